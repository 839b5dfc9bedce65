// OpenMP's plain locks. Programs mostly have one for each element of an array, and seldom wait, so what
// counts is the cost of taking a free lock. In libomp that is several times the cost of the one atomic
// exchange.
#include <atomic>
#include <cstdint>

#include <sched.h>
#include <unistd.h>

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
}
// NOLINTEND(readability-identifier-naming)
