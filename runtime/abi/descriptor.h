// How compiled code and the runtime describe an array that may not be contiguous.
#pragma once

#include <cstdint>

namespace ufort::runtime {

inline constexpr int maximumRank = 15;

struct Dimension {
  int64_t lower;
  int64_t extent; // never negative
  int64_t stride; // in elements of `elementSize` bytes
};

// Only the first `rank` dimensions exist in memory, so a descriptor is never copied whole. The rank and the
// type are passed beside it.
struct Descriptor {
  void* base; // the first element; null if unallocated or disassociated
  int64_t elementSize;
  Dimension dims[maximumRank];
};

} // namespace ufort::runtime
