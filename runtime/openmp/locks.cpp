// OpenMP's locks. Programs mostly have one for each element of an array, and seldom wait, so what
// counts is the cost of taking a free lock. In libomp that is several times the cost of the one atomic
// exchange.
//
// A nestable lock belongs to a task, where libomp's belongs to a thread.
#include "runtime/abi/program.h"

#include <atomic>
#include <cstdint>
#include <cstdlib>
#include <new>

#include <sched.h>
#include <unistd.h>

// NOLINTBEGIN(readability-identifier-naming, bugprone-reserved-identifier)
extern "C" {
int32_t __kmpc_global_thread_num(void* location);
void** __kmpc_omp_get_target_async_handle_ptr(int32_t thread);
}
// NOLINTEND(readability-identifier-naming, bugprone-reserved-identifier)

namespace {

/// An INTEGER(omp_lock_kind).
using Lock = std::atomic<int32_t>;
static_assert(sizeof(Lock) == sizeof(int32_t) && Lock::is_always_lock_free);

bool tryToTake(Lock& lock) { return lock.exchange(1, std::memory_order_acquire) == 0; }

/// Spins at first. Then it lets the holder have the processor, and at last it sleeps between looks.
[[gnu::noinline]] void waitToTake(Lock& lock) {
  constexpr int64_t spins = 2000;
  constexpr int64_t yields = 1000;
  constexpr useconds_t nap = 50;
  for (int64_t looks = 0; lock.load(std::memory_order_relaxed) != 0 || !tryToTake(lock); ++looks) {
    if (looks > spins + yields)
      usleep(nap);
    else if (looks > spins)
      sched_yield();
  }
}

/// An INTEGER(omp_nest_lock_kind) holds its address.
struct NestLock {
  Lock lock{0};
  int32_t depth = 0;
  std::atomic<const void*> owner{nullptr};
};

/// libomp has no name for a task, but it gives the address of a field in its record.
const void* currentTask() {
  return static_cast<const void*>(__kmpc_omp_get_target_async_handle_ptr(__kmpc_global_thread_num(nullptr)));
}

/// The new depth, or 0 if another task holds the lock and this one is not to wait.
int32_t takeNested(NestLock& nest, bool waits) {
  const void* task = currentTask();
  if (nest.owner.load(std::memory_order_relaxed) != task && !tryToTake(nest.lock)) {
    if (!waits) return 0;
    waitToTake(nest.lock);
  }
  nest.owner.store(task, std::memory_order_relaxed);
  return ++nest.depth;
}

} // namespace

// NOLINTBEGIN(readability-identifier-naming)
extern "C" {

void omp_init_lock_(Lock* lock) { lock->store(0, std::memory_order_relaxed); }
void omp_init_lock_with_hint_(Lock* lock, const int32_t* /*hint*/) { omp_init_lock_(lock); }
void omp_destroy_lock_(Lock* /*lock*/) {}

void omp_set_lock_(Lock* lock) {
  if (!tryToTake(*lock)) waitToTake(*lock);
}

int32_t omp_test_lock_(Lock* lock) { return tryToTake(*lock) ? 1 : 0; }
void omp_unset_lock_(Lock* lock) { lock->store(0, std::memory_order_release); }

void omp_init_nest_lock_(NestLock** nest) {
  *nest = new (ufort_allocate(sizeof(NestLock), "omp_init_nest_lock")) NestLock;
}
void omp_init_nest_lock_with_hint_(NestLock** nest, const int32_t* /*hint*/) { omp_init_nest_lock_(nest); }
void omp_destroy_nest_lock_(NestLock** nest) { std::free(*nest); }
void omp_set_nest_lock_(NestLock** nest) { takeNested(**nest, true); }
int32_t omp_test_nest_lock_(NestLock** nest) { return takeNested(**nest, false); }

void omp_unset_nest_lock_(NestLock** nest) {
  NestLock& held = **nest;
  if (--held.depth > 0) return;
  held.owner.store(nullptr, std::memory_order_relaxed);
  omp_unset_lock_(&held.lock);
}
}
// NOLINTEND(readability-identifier-naming)
