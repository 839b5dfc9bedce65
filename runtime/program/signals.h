// What a program wrote before a signal ended it must not stay in a buffer: it is the best clue to a crash,
// and all that is left of a batch job that ran out of time.
#pragma once

#include "runtime/program/process_state.h"

namespace ufort::runtime {

// Makes the signals that would end the program flush its units first. A fault also says what happened.
void catchSignals();

// Replaces the plain message about a fault.
void reportFaultsWith(void (*report)(const char* fault));

// Flushes the units, and lets the signal end the program.
[[noreturn]] void endBySignal(int signal);

// Says, for as long as it lasts, whether a signal from outside has to wait because buffers are being changed.
class SignalDelay {
public:
  explicit SignalDelay(bool delays) : delayedBefore(isDelaying) { set(delays); }
  SignalDelay(const SignalDelay&) = delete;
  SignalDelay& operator=(const SignalDelay&) = delete;
  ~SignalDelay() { set(delayedBefore); }

private:
  static constinit inline thread_local bool isDelaying = false;
  bool delayedBefore;

  static void set(bool delays) {
    if (delays == isDelaying) return;
    isDelaying = delays;
    std::atomic<int>& count = process.threadsDelayingSignals;
    const int change = delays ? 1 : -1;
    std::atomic_signal_fence(std::memory_order_seq_cst);
    if (hasThreads()) [[unlikely]]
      count += change;
    else
      count.store(count.load(std::memory_order_relaxed) + change, std::memory_order_relaxed);
    std::atomic_signal_fence(std::memory_order_seq_cst);
    if (process.delayedSignal.load(std::memory_order_relaxed) != 0) [[unlikely]]
      endIfLast(delays);
  }

  // A signal is waiting. The last thread to leave the buffers alone lets it end the program.
  static void endIfLast(bool delays);
};

} // namespace ufort::runtime
