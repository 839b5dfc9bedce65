// The operators of ieee_class_type and ieee_round_type, each of which holds one integer.
#include <cstdint>

extern "C" {

int32_t ufort_ieee_same(const int32_t* x, const int32_t* y) { return *x == *y; }
int32_t ufort_ieee_other(const int32_t* x, const int32_t* y) { return *x != *y; }
}
