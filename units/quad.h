// The widest real, binary128, which holds every value of every real kind exactly.
//
// glibc's libm has all of its functions, but declares them only for GCC. So they are declared here, under the
// names that <cmath> gives those of the other types.
#pragma once

#include <cstddef>

namespace ufort::units {

#ifdef __SIZEOF_FLOAT128__
using Quad = __float128;
#else
using Quad = long double;
#endif

/// Passed and returned as C's complex type is.
struct ComplexQuad {
  Quad real = 0;
  Quad imaginary = 0;
};

inline constexpr int quadDigits = 113;
/// That of real(10), too.
inline constexpr int quadMinExponent = -16381;

namespace quad {

#define UFORT_REAL(name) Quad name(Quad) noexcept __asm__(#name "f128")
#define UFORT_BOTH(name)                                                                                     \
  UFORT_REAL(name);                                                                                          \
  ComplexQuad name(ComplexQuad) noexcept __asm__("c" #name "f128")
UFORT_BOTH(acos);
UFORT_BOTH(acosh);
UFORT_BOTH(asin);
UFORT_BOTH(asinh);
UFORT_BOTH(atan);
UFORT_BOTH(atanh);
UFORT_BOTH(cos);
UFORT_BOTH(cosh);
UFORT_BOTH(exp);
UFORT_BOTH(log);
UFORT_BOTH(sin);
UFORT_BOTH(sinh);
UFORT_BOTH(sqrt);
UFORT_BOTH(tan);
UFORT_BOTH(tanh);
UFORT_REAL(erf);
UFORT_REAL(erfc);
UFORT_REAL(fabs);
UFORT_REAL(j0);
UFORT_REAL(j1);
UFORT_REAL(lgamma);
UFORT_REAL(log10);
UFORT_REAL(tgamma);
UFORT_REAL(y0);
UFORT_REAL(y1);
#undef UFORT_BOTH
#undef UFORT_REAL

Quad atan2(Quad, Quad) noexcept __asm__("atan2f128");
Quad fma(Quad, Quad, Quad) noexcept __asm__("fmaf128");
Quad frexp(Quad, int*) noexcept __asm__("frexpf128");
Quad hypot(Quad, Quad) noexcept __asm__("hypotf128");
Quad jn(int, Quad) noexcept __asm__("jnf128");
Quad ldexp(Quad, int) noexcept __asm__("ldexpf128");
Quad pow(Quad, Quad) noexcept __asm__("powf128");
ComplexQuad pow(ComplexQuad, ComplexQuad) noexcept __asm__("cpowf128");
Quad remquo(Quad, Quad, int*) noexcept __asm__("remquof128");
Quad yn(int, Quad) noexcept __asm__("ynf128");

/// As strtod and strfromd.
Quad parse(const char* text, char** end) noexcept __asm__("strtof128");
int print(char* text, std::size_t size, const char* format, Quad value) noexcept __asm__("strfromf128");

/// The e for which 2^(e-1) <= |x| < 2^e, or 0 for zero.
inline int exponentOf(Quad x) {
  int exponent = 0;
  frexp(x, &exponent);
  return exponent;
}

} // namespace quad
} // namespace ufort::units
