// Heap memory for compiled code, all of which `free` can release.
#include "runtime/abi/program.h"

#include "runtime/program/program.h"

#include <atomic>
#include <cstdlib>
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

// The linker's names for the ends of the program's zeroed data.
extern "C" char edata[], end[];

namespace {

constexpr uintptr_t hugePage = 2 << 20;
/// The most that glibc allows. Anything larger gets a mapping of its own.
constexpr int64_t largestOnHeap = 32 << 20;

/// How far the heap has been offered huge pages; null if it has not been tuned.
std::atomic<char*> advisedEnd = nullptr;

/// Huge pages save most page faults and TLB misses. The system is free to refuse.
void adviseHugePages(const char* begin, const char* limit) {
  const uintptr_t first = (reinterpret_cast<uintptr_t>(begin) + hugePage - 1) & ~(hugePage - 1);
  const uintptr_t last = reinterpret_cast<uintptr_t>(limit) & ~(hugePage - 1);
  if (first < last) madvise(reinterpret_cast<void*>(first), last - first, MADV_HUGEPAGE);
}

/// Before a program's first large array, steps over the start of the heap, where no huge page fits.
void skipToHugePages() {
  static std::atomic<bool> hasSkipped;
  static void* volatile skipped;
  if (hasSkipped.exchange(true)) return;
  skipped = std::malloc(1);
  char* heapEnd = static_cast<char*>(sbrk(0));
  adviseHugePages(advisedEnd.exchange(heapEnd), heapEnd);
  skipped = std::realloc(skipped, hugePage);
}

void* allocateLarge(int64_t bytes) {
  constexpr int64_t cacheLine = 64;
  constexpr int64_t smallestForHugePages = 64 << 10;
  const bool wantsHugePages = bytes >= smallestForHugePages && advisedEnd;
  if (wantsHugePages) skipToHugePages();
  void* memory = nullptr;
  if (posix_memalign(&memory, cacheLine, bytes) != 0) return nullptr;
  if (!wantsHugePages) return memory;
  if (bytes >= largestOnHeap) adviseHugePages(static_cast<char*>(memory), static_cast<char*>(memory) + bytes);
  char* heapEnd = static_cast<char*>(sbrk(0));
  adviseHugePages(advisedEnd.exchange(heapEnd), heapEnd);
  return memory;
}

void* orStop(void* memory, int64_t bytes, const char* where) {
  if (memory) return memory;
  if (bytes < 0) ufort_error(where, "out of memory: the size of this array does not fit in 64 bits");
  ufort_error(where, "out of memory: cannot allocate %ld bytes", bytes);
}

} // namespace

// By default glibc hands a large block back to the system when it is freed, so that an automatic array or a
// temporary in a loop would fault all of its pages in again on every trip.
void ufort::runtime::tuneHeap() {
  mallopt(M_MMAP_THRESHOLD, largestOnHeap);
  mallopt(M_TOP_PAD, largestOnHeap);
  mallopt(M_TRIM_THRESHOLD, 8 * largestOnHeap);
  advisedEnd = static_cast<char*>(sbrk(0));
  adviseHugePages(edata, end);
}

void* ufort_try_allocate(int64_t bytes) {
  // A large array starts on a cache line, so that no vector load from it has to fetch two. For a small one
  // that is not worth the slower allocation.
  constexpr int64_t smallestAligned = 4096;
  if (bytes < 0) return nullptr;
  return bytes < smallestAligned ? std::malloc(bytes == 0 ? 1 : bytes) : allocateLarge(bytes);
}

void* ufort_allocate(int64_t bytes, const char* where) {
  return orStop(ufort_try_allocate(bytes), bytes, where);
}

void* ufort_reallocate(void* memory, int64_t bytes, const char* where) {
  return orStop(bytes < 0 ? nullptr : std::realloc(memory, bytes == 0 ? 1 : bytes), bytes, where);
}
