#include "runtime/abi/any_rank.h"

#include "runtime/abi/program.h"

#include <algorithm>
#include <cstdlib>
#include <cstring>

using namespace ufort::runtime;

namespace {

int64_t elementSizeOf(const CFI_cdesc_t& array) { return static_cast<int64_t>(array.elem_len); }

/// Visits each element in order, with its place in a packed copy.
template <typename Visit> void forEachElement(const CFI_cdesc_t& array, char* packed, const Visit& visit) {
  int64_t index[maximumRank] = {};
  char* element = static_cast<char*>(array.base_addr);
  for (int64_t left = ufort_element_count(&array); left > 0; --left, packed += array.elem_len) {
    visit(element, packed);
    for (int axis = 0; axis < array.rank; ++axis) {
      const CFI_dim_t& dimension = array.dim[axis];
      if (++index[axis] < dimension.extent) {
        element += dimension.sm;
        break;
      }
      element -= (dimension.extent - 1) * dimension.sm;
      index[axis] = 0;
    }
  }
}

CFI_type_t typeCodeOf(const GfortranDescriptor& array) {
  switch (array.type) {
  case GfortranType::Integer: return CFI_TYPE_OF_KIND(Integer, array.elementSize);
  case GfortranType::Logical: return CFI_TYPE_OF_KIND(Logical, array.elementSize);
  case GfortranType::Real: return CFI_TYPE_OF_KIND(Real, array.elementSize);
  case GfortranType::Complex: return CFI_TYPE_OF_KIND(Complex, array.elementSize / 2);
  case GfortranType::Character: return CFI_type_char;
  case GfortranType::Derived: return CFI_type_struct;
  case GfortranType::Address: return CFI_type_cptr;
  case GfortranType::Assumed: break;
  }
  return CFI_type_other;
}

} // namespace

int64_t ufort_element_count(const CFI_cdesc_t* array) {
  if (!array->base_addr) return 0;
  int64_t count = 1;
  for (int axis = 0; axis < array->rank; ++axis) count *= array->dim[axis].extent;
  return count;
}

int32_t ufort_is_contiguous(const CFI_cdesc_t* array) {
  if (ufort_element_count(array) <= 0) return true;
  int64_t expected = elementSizeOf(*array);
  for (int axis = 0; axis < array->rank; ++axis) {
    const CFI_dim_t& dimension = array->dim[axis];
    if (dimension.sm != expected && dimension.extent != 1) return false;
    expected *= dimension.extent;
  }
  return true;
}

int32_t ufort_has_whole_strides(const CFI_cdesc_t* array) {
  const int64_t size = elementSizeOf(*array);
  return size > 0 && std::all_of(array->dim, array->dim + array->rank,
                                 [&](const CFI_dim_t& dimension) { return dimension.sm % size == 0; });
}

int32_t ufort_are_same_elements(const CFI_cdesc_t* pointer, const CFI_cdesc_t* target) {
  if (ufort_element_count(pointer) == 0 || pointer->elem_len == 0) return false;
  return pointer->base_addr == target->base_addr && pointer->elem_len == target->elem_len &&
         std::equal(pointer->dim, pointer->dim + pointer->rank, target->dim, target->dim + target->rank,
                    [](const CFI_dim_t& a, const CFI_dim_t& b) {
                      return a.extent == b.extent && (a.extent == 1 || a.sm == b.sm);
                    });
}

void ufort_describe_again(CFI_cdesc_t* to, const CFI_cdesc_t* from, int32_t attribute) {
  std::memcpy(to, from, cDimensionOffset(from->rank));
  to->attribute = static_cast<CFI_attribute_t>(attribute);
  if (attribute != CFI_attribute_other && from->attribute != CFI_attribute_other) return;
  for (int axis = 0; axis < to->rank; ++axis)
    to->dim[axis].lower_bound = attribute == CFI_attribute_other ? 0 : 1;
}

void ufort_pack(CFI_cdesc_t* packed, const CFI_cdesc_t* array, const char* where) {
  ufort_describe_again(packed, array, CFI_attribute_other);
  if (ufort_is_contiguous(array)) return;
  int64_t bytes = elementSizeOf(*array);
  for (int axis = 0; axis < array->rank; ++axis) {
    packed->dim[axis].sm = bytes;
    bytes *= array->dim[axis].extent;
  }
  packed->base_addr = ufort_allocate(bytes, where);
  forEachElement(*array, static_cast<char*>(packed->base_addr),
                 [&](const char* element, char* copy) { std::memcpy(copy, element, array->elem_len); });
}

// The array may be a constant, in memory that cannot be written.
void ufort_unpack(const CFI_cdesc_t* packed, const CFI_cdesc_t* array, int32_t keepsChanges) {
  if (packed->base_addr == array->base_addr) return;
  if (keepsChanges)
    forEachElement(*array, static_cast<char*>(packed->base_addr), [&](char* element, const char* copy) {
      if (std::memcmp(element, copy, array->elem_len) != 0) std::memcpy(element, copy, array->elem_len);
    });
  std::free(packed->base_addr);
}

void ufort_describe_for_gfortran(GfortranDescriptor* to, const CFI_cdesc_t* from) {
  const int64_t size = elementSizeOf(*from);
  to->base = from->base_addr;
  to->offset = 0;
  to->elementSize = size;
  to->version = 0;
  to->rank = from->rank;
  to->type = gfortranTypeOf(from->type);
  to->attribute = 0;
  to->span = ufort_has_whole_strides(from) ? size : 1;
  for (int axis = 0; axis < from->rank; ++axis) {
    const CFI_dim_t& dimension = from->dim[axis];
    const int64_t lower = from->attribute == CFI_attribute_other ? 1 : dimension.lower_bound;
    to->dims[axis] = {dimension.sm / to->span, lower, lower + dimension.extent - 1};
    to->offset -= lower * to->dims[axis].stride;
  }
}

void ufort_describe_from_gfortran(CFI_cdesc_t* to, const GfortranDescriptor* from, int32_t attribute,
                                  int32_t type) {
  to->base_addr = from->base;
  to->elem_len = from->elementSize;
  to->version = CFI_VERSION;
  to->rank = from->rank;
  to->attribute = static_cast<CFI_attribute_t>(attribute);
  to->type = type == CFI_type_other ? typeCodeOf(*from) : static_cast<CFI_type_t>(type);
  const bool isPlain = attribute == CFI_attribute_other;
  // gfortran keeps the span only where the elements may lie within those of another array.
  const int64_t span = attribute == CFI_attribute_pointer ? from->span : from->elementSize;
  for (int axis = 0; axis < from->rank; ++axis) {
    const GfortranDimension& given = from->dims[axis];
    const int64_t extent = given.upper - given.lower + 1;
    const bool isOpen = isPlain && axis == from->rank - 1 && given.upper == -1 && extent < 0;
    to->dim[axis] = from->base ? CFI_dim_t{isPlain ? 0 : given.lower,
                                           isOpen ? -1 : std::max<int64_t>(extent, 0), given.stride * span}
                               : CFI_dim_t{};
  }
}
