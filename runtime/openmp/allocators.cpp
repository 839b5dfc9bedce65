// OMP_INIT_ALLOCATOR. libomp's number for the default memory space depends on its release, so omp_lib has 0
// for it.
#include <cstdint>

// NOLINTBEGIN(readability-identifier-naming)
extern "C" {

extern const int64_t omp_default_mem_space;
int64_t omp_init_allocator(int64_t space, int32_t count, const void* traits);

int64_t omp_init_allocator_4_(const int64_t* space, const int32_t* count, const void* traits) {
  return omp_init_allocator(*space == 0 ? omp_default_mem_space : *space, *count, traits);
}

int64_t omp_init_allocator_8_(const int64_t* space, const int64_t* count, const void* traits) {
  const auto narrow = static_cast<int32_t>(*count);
  return omp_init_allocator_4_(space, &narrow, traits);
}
}
// NOLINTEND(readability-identifier-naming)
