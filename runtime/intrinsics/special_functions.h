// The mathematical intrinsics that libm lacks. The compiler folds with the code that programs run.
// `Real` is long double or Quad.
#pragma once

#include "units/quad.h"

#include <cmath>

namespace ufort::runtime {
namespace math {
using std::cos, units::quad::cos;
using std::erfc, units::quad::erfc;
using std::exp, units::quad::exp;
using std::fabs, units::quad::fabs;
using std::fma, units::quad::fma;
using std::remquo, units::quad::remquo;
using std::sin, units::quad::sin;
using std::sqrt, units::quad::sqrt;
} // namespace math

/// Three doubles have digits enough for any kind.
template <typename Real>
constexpr Real pi = Real{0x1.921fb54442d18p+1} + (Real{0x1.1a62633145c07p-53} - Real{0x1.f1976b7ed8fbcp-109});

template <typename Real> Real toDegrees(Real radians) { return radians * (180 / pi<Real>); }

/// The sine of `degrees + 90*quarters`. Whole quarter turns come off exactly, so `sind(180.0)` is zero. The
/// widest kind has no digits to spare, so the other angles with exact results are special too.
template <typename Real> Real sineOfDegrees(Real degrees, int quarters = 0) {
  int quotient = 0;
  const Real rest = math::remquo(degrees, Real{90}, &quotient);
  const Real radians = rest * (pi<Real> / 180);
  const int quadrant = (quotient + quarters) & 3;
  Real value = 0;
  if (math::fabs(rest) == 45)
    value = math::sqrt(Real{0.5}) * (quadrant % 2 == 0 ? rest / 45 : 1);
  else if (quadrant % 2 != 0)
    value = math::cos(radians);
  else
    value = math::fabs(rest) == 30 ? rest / 60 : math::sin(radians);
  return quadrant < 2 ? value : 0 - value;
}

template <typename Real> Real cosineOfDegrees(Real degrees) { return sineOfDegrees(degrees, 1); }

template <typename Real> Real tangentOfDegrees(Real degrees) {
  return sineOfDegrees(degrees) / cosineOfDegrees(degrees);
}

/// `exp(x**2)*erfc(x)`, which is of modest size where neither factor is.
template <typename Real> Real scaledErfc(Real x) {
  if (x < 50) {
    const Real square = x * x;
    const Real product = math::exp(square) * math::erfc(x);
    // The exponential magnifies the square's rounding error.
    return x < -1000 ? product : product * (1 + math::fma(x, x, -square));
  }
  // Laplace's continued fraction.
  Real tail = x;
  for (int term = 20; term > 0; --term) tail = x + term * Real{0.5} / tail;
  return 1 / math::sqrt(pi<Real>) / tail;
}

} // namespace ufort::runtime
