// libomp's usual lock is a queue, which is fair but takes several times as long as a test-and-set when nobody
// waits. Programs that ask for no other kind mostly have a lock for each element of an array, and seldom
// wait.
#include <cstdint>

// NOLINTBEGIN(readability-identifier-naming)
extern "C" {

void omp_init_lock_with_hint(void* lock, uintptr_t hint);

void omp_init_lock_(void* lock) {
  constexpr uintptr_t uncontended = 1;
  omp_init_lock_with_hint(lock, uncontended);
}
}
// NOLINTEND(readability-identifier-naming)
