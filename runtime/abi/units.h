// UNIT_CONVERT_FROM. A `table` is as units/io_table.h describes one for input.
#pragma once

#include <cstdint>

extern "C" {

// Converts `count` contiguous numbers of `size` bytes each, or those for which `mask`, if not null, has a
// byte other than 0. Returns the STAT value. After a failure nothing has changed, and without `hasStatus` the
// program ends.
int32_t ufort_unit_convert_from(const char* table, const char* unit, int64_t unitLength, void* base,
                                int32_t type, int64_t size, int64_t count, const char* mask,
                                int32_t hasStatus, char* message, int64_t messageLength, const char* where);
}
