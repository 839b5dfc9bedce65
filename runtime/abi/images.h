// The cobounds of allocatable coarrays. They go by the address of the data, so that a coarray is held and
// passed as any allocatable is.
#pragma once

#include <cstdint>

extern "C" {

// Takes the lower and the upper cobound of each codimension, but not the last upper one.
void ufort_set_cobounds(const void* data, const int64_t* cobounds, int64_t count);
// One of those, counted from 0.
int64_t ufort_cobound(const void* data, int64_t index);
}
