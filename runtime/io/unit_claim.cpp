#include "runtime/io/unit_claim.h"

#include "runtime/program/process_state.h"
#include "runtime/program/signals.h"

#include <ctime>

namespace ufort::runtime {

// All claims are in one queue, in which the first for each unit is its holder.
UnitClaim* UnitClaim::firstFor(int64_t unit) {
  UnitClaim* claim = process.claims;
  while (claim && claim->number != unit) claim = claim->next;
  return claim;
}

void UnitClaim::joinQueue(int64_t unit) {
  number = unit;
  thread = pthread_self();
  next = nullptr;
  isQueued = true;
  UnitClaim** end = &process.claims;
  while (*end) end = &(*end)->next;
  *end = this;
}

void UnitClaim::leaveQueue() {
  const Lock lock(process.claimsMutex);
  UnitClaim** link = &process.claims;
  while (*link != this) link = &(*link)->next;
  *link = next;
  isQueued = false;
  if (UnitClaim* heir = firstFor(number)) pthread_cond_signal(&heir->turn);
}

bool UnitClaim::wait(int64_t unit, const timespec* deadline) {
  const SignalDelay none(false);
  const Lock lock(process.claimsMutex);
  if (const UnitClaim* holder = firstFor(unit); holder && pthread_equal(holder->thread, pthread_self()))
    return true;
  joinQueue(unit);
  while (firstFor(unit) != this) {
    if (!deadline)
      pthread_cond_wait(&turn, &process.claimsMutex);
    else if (pthread_cond_timedwait(&turn, &process.claimsMutex, deadline) != 0)
      return false;
  }
  return true;
}

bool UnitClaim::tryTake(int64_t unit) {
  timespec deadline;
  clock_gettime(CLOCK_REALTIME, &deadline);
  ++deadline.tv_sec;
  return wait(unit, &deadline);
}

bool UnitClaim::takeIfFree(int64_t unit) {
  if (!hasThreads()) return true;
  const Lock lock(process.claimsMutex);
  if (firstFor(unit)) return false;
  joinQueue(unit);
  return true;
}

} // namespace ufort::runtime
