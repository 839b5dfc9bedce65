// The functions of ISO_Fortran_binding.h (F2018 18.5.5). One that fails leaves its descriptor as it was.
#include "runtime/abi/any_rank.h"
#include "runtime/abi/program.h"

#include <algorithm>
#include <cstdlib>

using ufort::runtime::maximumRank;

namespace {

bool isCharacter(CFI_type_t type) { return (type & CFI_type_mask) == CFI_type_Character; }

bool isAssumedSize(const CFI_cdesc_t& array) {
  return array.rank > 0 && array.dim[array.rank - 1].extent == -1;
}

/// The bytes in one element: `given`, unless the type decides. Negative if there is no such type.
int64_t elementSizeOf(CFI_type_t type, size_t given) {
  if (type == CFI_type_other || type == CFI_type_struct) return static_cast<int64_t>(given);
  if (type == CFI_type_cptr || type == CFI_type_cfunptr) return sizeof(void*);
  const int kind = type >> CFI_type_kind_shift;
  const bool isPowerOfTwo = kind == 1 || kind == 2 || kind == 4 || kind == 8 || kind == 16;
  const int64_t realSize = kind == 10 ? 16 : isPowerOfTwo && kind >= 4 ? kind : -1;
  switch (type & CFI_type_mask) {
  case CFI_type_Integer:
  case CFI_type_Logical: return isPowerOfTwo ? kind : -1;
  case CFI_type_Real: return realSize;
  case CFI_type_Complex: return 2 * realSize;
  case CFI_type_Character: return kind == 1 || kind == 4 ? static_cast<int64_t>(given) : -1;
  default: return -1;
  }
}

bool holds(const CFI_dim_t& dimension, CFI_index_t subscript) {
  return subscript >= dimension.lower_bound &&
         (dimension.extent == -1 || subscript - dimension.lower_bound < dimension.extent);
}

/// What CFI_section and CFI_select_part both ask.
int checkPart(const CFI_cdesc_t* result, const CFI_cdesc_t* source) {
  if (!result || !source) return CFI_INVALID_DESCRIPTOR;
  if (result->attribute == CFI_attribute_allocatable) return CFI_INVALID_ATTRIBUTE;
  if (!source->base_addr) return CFI_ERROR_BASE_ADDR_NULL;
  return source->rank > 0 ? CFI_SUCCESS : CFI_INVALID_RANK;
}

} // namespace

// NOLINTBEGIN(readability-identifier-naming): the standard gives the names.

void* CFI_address(const CFI_cdesc_t* dv, const CFI_index_t subscripts[]) {
  if (!dv || !dv->base_addr) return nullptr;
  char* address = static_cast<char*>(dv->base_addr);
  for (int axis = 0; axis < dv->rank; ++axis) {
    if (!holds(dv->dim[axis], subscripts[axis])) return nullptr;
    address += (subscripts[axis] - dv->dim[axis].lower_bound) * dv->dim[axis].sm;
  }
  return address;
}

int CFI_allocate(CFI_cdesc_t* dv, const CFI_index_t lower_bounds[], const CFI_index_t upper_bounds[],
                 size_t elem_len) {
  if (!dv) return CFI_INVALID_DESCRIPTOR;
  if (dv->attribute == CFI_attribute_other) return CFI_INVALID_ATTRIBUTE;
  if (dv->base_addr) return CFI_ERROR_BASE_ADDR_NOT_NULL;
  if (dv->rank > 0 && (!lower_bounds || !upper_bounds)) return CFI_INVALID_EXTENT;
  const size_t size = isCharacter(dv->type) ? elem_len : dv->elem_len;
  CFI_dim_t dimensions[maximumRank];
  auto bytes = static_cast<int64_t>(size);
  for (int axis = 0; axis < dv->rank; ++axis) {
    const CFI_index_t extent = std::max<CFI_index_t>(upper_bounds[axis] - lower_bounds[axis] + 1, 0);
    dimensions[axis] = {lower_bounds[axis], extent, bytes};
    if (__builtin_mul_overflow(bytes, extent, &bytes)) return CFI_ERROR_MEM_ALLOCATION;
  }
  dv->base_addr = ufort_try_allocate(bytes);
  if (!dv->base_addr) return CFI_ERROR_MEM_ALLOCATION;
  dv->elem_len = size;
  std::copy_n(dimensions, dv->rank, dv->dim);
  return CFI_SUCCESS;
}

int CFI_deallocate(CFI_cdesc_t* dv) {
  if (!dv) return CFI_INVALID_DESCRIPTOR;
  if (dv->attribute == CFI_attribute_other) return CFI_INVALID_ATTRIBUTE;
  if (!dv->base_addr) return CFI_ERROR_BASE_ADDR_NULL;
  std::free(dv->base_addr);
  dv->base_addr = nullptr;
  return CFI_SUCCESS;
}

int CFI_establish(CFI_cdesc_t* dv, void* base_addr, CFI_attribute_t attribute, CFI_type_t type,
                  size_t elem_len, CFI_rank_t rank, const CFI_index_t extents[]) {
  if (!dv) return CFI_INVALID_DESCRIPTOR;
  if (rank < 0 || rank > maximumRank) return CFI_INVALID_RANK;
  if (attribute < CFI_attribute_pointer || attribute > CFI_attribute_other) return CFI_INVALID_ATTRIBUTE;
  if (base_addr && attribute == CFI_attribute_allocatable) return CFI_ERROR_BASE_ADDR_NOT_NULL;
  if (elementSizeOf(type, 1) < 0) return CFI_INVALID_TYPE;
  int64_t bytes = elementSizeOf(type, elem_len);
  if (bytes <= 0) return CFI_INVALID_ELEM_LEN;
  if (base_addr && rank > 0 &&
      (!extents || std::any_of(extents, extents + rank, [](CFI_index_t extent) { return extent < 0; })))
    return CFI_INVALID_EXTENT;

  dv->base_addr = base_addr;
  dv->elem_len = bytes;
  dv->version = CFI_VERSION;
  dv->rank = rank;
  dv->attribute = attribute;
  dv->type = type;
  for (int axis = 0; axis < rank; ++axis) {
    dv->dim[axis] = {0, base_addr ? extents[axis] : 0, bytes};
    bytes *= dv->dim[axis].extent;
  }
  return CFI_SUCCESS;
}

int CFI_is_contiguous(const CFI_cdesc_t* dv) { return dv && dv->base_addr && ufort_is_contiguous(dv); }

int CFI_section(CFI_cdesc_t* result, const CFI_cdesc_t* source, const CFI_index_t lower_bounds[],
                const CFI_index_t upper_bounds[], const CFI_index_t strides[]) {
  if (const int problem = checkPart(result, source)) return problem;
  if (result->type != source->type) return CFI_INVALID_TYPE;
  if (result->elem_len != source->elem_len) return CFI_INVALID_ELEM_LEN;
  if (!upper_bounds && isAssumedSize(*source)) return CFI_INVALID_EXTENT;

  CFI_dim_t dimensions[maximumRank];
  int rank = 0;
  CFI_index_t offset = 0;
  for (int axis = 0; axis < source->rank; ++axis) {
    const CFI_dim_t& whole = source->dim[axis];
    const CFI_index_t first = lower_bounds ? lower_bounds[axis] : whole.lower_bound;
    const CFI_index_t last = upper_bounds ? upper_bounds[axis] : whole.lower_bound + whole.extent - 1;
    const CFI_index_t step = strides ? strides[axis] : 1;
    // A step of zero makes it a subscript.
    if (step == 0 && first != last) return CFI_INVALID_STRIDE;
    const CFI_index_t extent = step == 0 ? 1 : std::max<CFI_index_t>((last - first + step) / step, 0);
    if (extent > 0 && !(holds(whole, first) && holds(whole, first + (extent - 1) * step)))
      return CFI_ERROR_OUT_OF_BOUNDS;
    if (extent > 0) offset += (first - whole.lower_bound) * whole.sm;
    if (step != 0)
      dimensions[rank++] = {result->attribute == CFI_attribute_pointer ? first : 0, extent, step * whole.sm};
  }
  if (rank != result->rank) return CFI_INVALID_RANK;
  result->base_addr = static_cast<char*>(source->base_addr) + offset;
  std::copy_n(dimensions, rank, result->dim);
  return CFI_SUCCESS;
}

int CFI_select_part(CFI_cdesc_t* result, const CFI_cdesc_t* source, size_t displacement, size_t elem_len) {
  if (const int problem = checkPart(result, source)) return problem;
  if (result->rank != source->rank) return CFI_INVALID_RANK;
  if (isAssumedSize(*source)) return CFI_INVALID_DESCRIPTOR;
  const size_t size = isCharacter(result->type) ? elem_len : result->elem_len;
  if (displacement >= source->elem_len) return CFI_ERROR_OUT_OF_BOUNDS;
  if (size > source->elem_len - displacement) return CFI_INVALID_ELEM_LEN;
  result->base_addr = static_cast<char*>(source->base_addr) + displacement;
  result->elem_len = size;
  for (int axis = 0; axis < source->rank; ++axis) {
    result->dim[axis] = source->dim[axis];
    if (result->attribute == CFI_attribute_other) result->dim[axis].lower_bound = 0;
  }
  return CFI_SUCCESS;
}

int CFI_setpointer(CFI_cdesc_t* result, CFI_cdesc_t* source, const CFI_index_t lower_bounds[]) {
  if (!result) return CFI_INVALID_DESCRIPTOR;
  if (result->attribute != CFI_attribute_pointer) return CFI_INVALID_ATTRIBUTE;
  if (!source) {
    result->base_addr = nullptr;
    return CFI_SUCCESS;
  }
  if (result->rank != source->rank) return CFI_INVALID_RANK;
  if (result->type != source->type) return CFI_INVALID_TYPE;
  if (result->elem_len != source->elem_len) return CFI_INVALID_ELEM_LEN;
  if (!source->base_addr && source->attribute != CFI_attribute_pointer) return CFI_ERROR_BASE_ADDR_NULL;
  if (source->base_addr && isAssumedSize(*source)) return CFI_INVALID_EXTENT;
  result->base_addr = source->base_addr;
  for (int axis = 0; axis < source->rank && source->base_addr; ++axis) {
    result->dim[axis] = source->dim[axis];
    if (lower_bounds) result->dim[axis].lower_bound = lower_bounds[axis];
  }
  return CFI_SUCCESS;
}

// NOLINTEND(readability-identifier-naming)
