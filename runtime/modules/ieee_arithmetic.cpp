// The operators of ieee_class_type, which ieee_arithmetic.f90 declares as external functions.
#include <cstdint>

extern "C" {

int32_t ufort_same_ieee_class_(const int32_t* x, const int32_t* y) { return *x == *y; }
int32_t ufort_other_ieee_class_(const int32_t* x, const int32_t* y) { return *x != *y; }
}
