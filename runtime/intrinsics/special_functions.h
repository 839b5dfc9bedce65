// The mathematical intrinsics that libm lacks. The compiler folds with the code that programs run.
#pragma once

#include <cmath>
#include <numbers>

namespace ufort::runtime {

template <typename Real> Real toDegrees(Real radians) { return radians * (180 / std::numbers::pi_v<Real>); }

/// The sine of `degrees + 90*quarters`. Whole quarter turns come off exactly, so `sind(180.0)` is zero.
template <typename Real> Real sineOfDegrees(Real degrees, int quarters = 0) {
  int quotient = 0;
  const Real radians = std::remquo(degrees, Real{90}, &quotient) * (std::numbers::pi_v<Real> / 180);
  const int quadrant = (quotient + quarters) & 3;
  const Real value = quadrant % 2 == 0 ? std::sin(radians) : std::cos(radians);
  return quadrant < 2 ? value : 0 - value;
}

template <typename Real> Real cosineOfDegrees(Real degrees) { return sineOfDegrees(degrees, 1); }

template <typename Real> Real tangentOfDegrees(Real degrees) {
  return sineOfDegrees(degrees) / cosineOfDegrees(degrees);
}

/// `exp(x**2)*erfc(x)`, which is of modest size where neither factor is.
inline long double scaledErfc(long double x) {
  if (x < 10) return std::exp(x * x) * std::erfc(x);
  // Laplace's continued fraction.
  long double tail = x;
  for (int term = 20; term > 0; --term) tail = x + term * 0.5L / tail;
  return std::numbers::inv_sqrtpi_v<long double> / tail;
}

} // namespace ufort::runtime
