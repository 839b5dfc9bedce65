// OpenMP's routines for a device's memory, which libomp leaves to the library for offloading. Here the host
// is the only device, and its number is 0.
#include <cerrno>
#include <cstdint>
#include <cstdlib>
#include <cstring>

namespace {

bool isHost(int32_t device) { return device == 0; }

/// One side of a copy of part of an array. As in C, the last dimension varies fastest.
struct Part {
  char* data;
  const int64_t* offsets;
  const int64_t* dimensions;

  /// The same for the dimensions after the first, at this position in that.
  Part at(int64_t position, int64_t elementBytes, int32_t rank) const {
    int64_t stride = elementBytes;
    for (int32_t axis = 1; axis < rank; ++axis) stride *= dimensions[axis];
    return {data + (offsets[0] + position) * stride, offsets + 1, dimensions + 1};
  }
};

void copy(Part to, Part from, int64_t elementBytes, int32_t rank, const int64_t* volume) {
  if (rank == 1) {
    std::memmove(to.at(0, elementBytes, 1).data, from.at(0, elementBytes, 1).data, volume[0] * elementBytes);
    return;
  }
  for (int64_t position = 0; position < volume[0]; ++position)
    copy(to.at(position, elementBytes, rank), from.at(position, elementBytes, rank), elementBytes, rank - 1,
         volume + 1);
}

} // namespace

// NOLINTBEGIN(readability-identifier-naming)
extern "C" {

void* omp_target_alloc(int64_t bytes, int32_t device) {
  return isHost(device) && bytes > 0 ? std::malloc(bytes) : nullptr;
}

void omp_target_free(void* data, int32_t device) {
  if (isHost(device)) std::free(data);
}

int32_t omp_target_is_present(const void* /*data*/, int32_t device) { return isHost(device); }

int32_t omp_target_memcpy(char* to, const char* from, int64_t bytes, int64_t toOffset, int64_t fromOffset,
                          int32_t toDevice, int32_t fromDevice) {
  if (!isHost(toDevice) || !isHost(fromDevice)) return EINVAL;
  std::memmove(to + toOffset, from + fromOffset, bytes);
  return 0;
}

/// With no arrays, it gives the highest rank that it takes.
int32_t omp_target_memcpy_rect(char* to, char* from, int64_t elementBytes, int32_t rank,
                               const int64_t* volume, const int64_t* toOffsets, const int64_t* fromOffsets,
                               const int64_t* toDimensions, const int64_t* fromDimensions, int32_t toDevice,
                               int32_t fromDevice) {
  if (!to && !from) return INT32_MAX;
  if (!to || !from || rank < 1 || !isHost(toDevice) || !isHost(fromDevice)) return EINVAL;
  copy({to, toOffsets, toDimensions}, {from, fromOffsets, fromDimensions}, elementBytes, rank, volume);
  return 0;
}

// The host's storage stands for itself, and for nothing else.
int32_t omp_target_associate_ptr(const void*, const void*, int64_t, int64_t, int32_t) { return EINVAL; }
int32_t omp_target_disassociate_ptr(const void*, int32_t) { return EINVAL; }
}
// NOLINTEND(readability-identifier-naming)
