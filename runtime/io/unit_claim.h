// Threads take turns at a unit, a whole statement at a time, in the order in which they came. What is claimed
// is the number, so that a claim outlasts the connection that its statement opens or closes.
#pragma once

#include "runtime/support/lock.h"

#include <cstdint>

namespace ufort::runtime {

class UnitClaim {
public:
  // Waits until no other thread has the unit. A statement within a statement shares the outer one's claim.
  void take(int64_t unit) {
    if (hasThreads() && !isQueued) [[unlikely]]
      wait(unit, nullptr);
  }

  // Gives up after a second, since the holder may be waiting for input, or may have been stopped.
  bool tryTake(int64_t unit);

  // Returns false at once if any thread has the unit or waits for it.
  bool takeIfFree(int64_t unit);

  void release() {
    if (isQueued) [[unlikely]]
      leaveQueue();
  }

private:
  int64_t number = 0;
  pthread_t thread{};
  UnitClaim* next = nullptr;
  pthread_cond_t turn{};
  bool isQueued = false;

  static UnitClaim* firstFor(int64_t unit);
  void joinQueue(int64_t unit);
  void leaveQueue();
  bool wait(int64_t unit, const timespec* deadline);
};

} // namespace ufort::runtime
