// Heap memory for compiled code, all of which `free` can release.
#include "runtime/abi/program.h"

#include <cstdlib>

namespace {

void* orStop(void* memory, int64_t bytes, const char* where) {
  if (memory) return memory;
  if (bytes < 0) ufort_error(where, "out of memory: the size of this array does not fit in 64 bits");
  ufort_error(where, "out of memory: cannot allocate %ld bytes", bytes);
}

} // namespace

void* ufort_try_allocate(int64_t bytes) {
  // A large array starts on a cache line, so that no vector load from it has to fetch two. For a small one
  // that is not worth the slower allocation.
  constexpr int64_t cacheLine = 64;
  constexpr int64_t smallestAligned = 4096;
  if (bytes < 0) return nullptr;
  if (bytes < smallestAligned) return std::malloc(bytes == 0 ? 1 : bytes);
  void* memory = nullptr;
  return posix_memalign(&memory, cacheLine, bytes) == 0 ? memory : nullptr;
}

void* ufort_allocate(int64_t bytes, const char* where) {
  return orStop(ufort_try_allocate(bytes), bytes, where);
}

void* ufort_reallocate(void* memory, int64_t bytes, const char* where) {
  return orStop(bytes < 0 ? nullptr : std::realloc(memory, bytes == 0 ? 1 : bytes), bytes, where);
}
