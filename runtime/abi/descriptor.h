// The three ways to describe an array that may not be contiguous: ufort's own, C's and gfortran's. Sema,
// codegen, the debug information and the runtime all take the layouts from here. Only the dimensions of an
// array's rank exist in memory, so a descriptor is never copied whole.
#pragma once

#include "runtime/include/ISO_Fortran_binding.h"

#include <cstddef>
#include <cstdint>

namespace ufort::runtime {

inline constexpr int maximumRank = CFI_MAX_RANK;

struct Dimension {
  int64_t lower;
  int64_t extent; // never negative
  int64_t stride; // in elements of `elementSize` bytes
};

// The rank and the type are passed beside it.
struct Descriptor {
  void* base; // the first element; null if unallocated or disassociated
  int64_t elementSize;
  Dimension dims[maximumRank];
};

struct GfortranDimension {
  int64_t stride; // in steps of `span` bytes
  int64_t lower;
  int64_t upper; // -1 at the end of an assumed-size array
};

enum class GfortranType : int8_t {
  Integer = 1,
  Logical,
  Real,
  Complex,
  Derived,
  Character,
  Address = 10,
  Assumed
};

// As in GCC 8 and later.
struct GfortranDescriptor {
  void* base;
  int64_t offset; // minus the sum of each lower bound times its stride
  int64_t elementSize;
  int32_t version;
  int8_t rank;
  GfortranType type;
  int16_t attribute;
  int64_t span;
  GfortranDimension dims[maximumRank];
};

// Where a dimension starts, counted from zero. For the rank, that is the size of the descriptor.
constexpr size_t dimensionOffset(size_t dimension) {
  return offsetof(Descriptor, dims) + dimension * sizeof(Dimension);
}
constexpr size_t cDimensionOffset(size_t dimension) {
  return offsetof(CFI_cdesc_t, dim) + dimension * sizeof(CFI_dim_t);
}
constexpr size_t gfortranDimensionOffset(size_t dimension) {
  return offsetof(GfortranDescriptor, dims) + dimension * sizeof(GfortranDimension);
}

constexpr GfortranType gfortranTypeOf(CFI_type_t code) {
  switch (code & CFI_type_mask) {
  case CFI_type_Integer: return GfortranType::Integer;
  case CFI_type_Logical: return GfortranType::Logical;
  case CFI_type_Real: return GfortranType::Real;
  case CFI_type_Complex: return GfortranType::Complex;
  case CFI_type_Character: return GfortranType::Character;
  case CFI_type_struct: return GfortranType::Derived;
  case CFI_type_cptr:
  case CFI_type_cfunptr: return GfortranType::Address;
  default: return GfortranType::Assumed;
  }
}

} // namespace ufort::runtime
