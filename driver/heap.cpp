#include "driver/heap.h"

#include <climits>
#include <cstdint>
#include <cstdlib>

#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

namespace ufort::driver {
namespace {

constexpr int heapStep = 16 << 20;

/// With small pages, faults are half of the time that checking a large file takes. The advice must come
/// before the memory is touched, so the heap is grown now; what is never used costs only address space. If a
/// limit refuses that, nothing changes.
void reserveHugePages() {
  constexpr int reserve = 1 << 30;
  char* before = static_cast<char*>(sbrk(0));
  mallopt(M_TOP_PAD, reserve);
  void* volatile probe = std::malloc(heapStep / 2);
  std::free(probe);
  char* after = static_cast<char*>(sbrk(0));
  char* start = before - reinterpret_cast<uintptr_t>(before) % static_cast<uintptr_t>(getpagesize());
  if (after > before) madvise(start, after - start, MADV_HUGEPAGE);
}

} // namespace

void prepareHeap() {
  // Grow in large steps, and never shrink.
  mallopt(M_TRIM_THRESHOLD, INT_MAX);
  mallopt(M_MMAP_THRESHOLD, heapStep);
  reserveHugePages();
  mallopt(M_TOP_PAD, heapStep);
}

} // namespace ufort::driver
