// What compiled code does with data whose rank or type it does not know, which stays in a C descriptor. A
// descriptor that one of these functions fills has room for every rank.
#pragma once

#include "runtime/abi/descriptor.h"

extern "C" {

// The product of the extents, which is negative for an assumed-size array; zero if there is no data.
int64_t ufort_element_count(const CFI_cdesc_t* array);
int32_t ufort_is_contiguous(const CFI_cdesc_t* array);
// Whether each stride is a number of elements.
int32_t ufort_has_whole_strides(const CFI_cdesc_t* array);
// ASSOCIATED with a target.
int32_t ufort_are_same_elements(const CFI_cdesc_t* pointer, const CFI_cdesc_t* target);

// Describes the same data for a dummy with this attribute. A pointer's lower bounds are those of `from`, or 1
// if that is no pointer or allocatable.
void ufort_describe_again(CFI_cdesc_t* to, const CFI_cdesc_t* from, int32_t attribute);

// Describes the elements end to end: where they are if they lie so, and otherwise in a copy.
void ufort_pack(CFI_cdesc_t* packed, const CFI_cdesc_t* array, const char* where);
// Releases any copy. With `keepsChanges`, the elements that differ are first stored back.
void ufort_unpack(const CFI_cdesc_t* packed, const CFI_cdesc_t* array, int32_t keepsChanges);

void ufort_describe_for_gfortran(ufort::runtime::GfortranDescriptor* to, const CFI_cdesc_t* from);
// With CFI_type_other, the type is the one that gfortran gives.
void ufort_describe_from_gfortran(CFI_cdesc_t* to, const ufort::runtime::GfortranDescriptor* from,
                                  int32_t attribute, int32_t type);
}
