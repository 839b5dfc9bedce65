// The exponents of units: small fractions whose arithmetic notices overflow.
#pragma once

#include <cstdint>
#include <limits>
#include <numeric>
#include <string>

namespace ufort::units {

/// A fraction in lowest terms. Overflow and division by zero give an invalid value, which spreads like
/// a NaN, so that one check after a whole calculation is enough.
class Rational {
public:
  /// The largest numerator or denominator.
  static constexpr std::int64_t limit = std::numeric_limits<std::int32_t>::max();

  constexpr Rational() = default;
  constexpr Rational(std::int64_t numerator, std::int64_t denominator = 1) : bottom(0) {
    constexpr std::int64_t lowest = std::numeric_limits<std::int64_t>::min();
    if (denominator == 0 || numerator == lowest || denominator == lowest) return;
    if (denominator != 1) {
      const std::int64_t common = std::gcd(numerator, denominator) * (denominator < 0 ? -1 : 1);
      numerator /= common;
      denominator /= common;
    }
    if (numerator < -limit || numerator > limit || denominator > limit) return;
    top = static_cast<std::int32_t>(numerator);
    bottom = static_cast<std::int32_t>(denominator);
  }

  constexpr std::int64_t numerator() const { return top; }
  constexpr std::int64_t denominator() const { return bottom; }
  constexpr bool isValid() const { return bottom != 0; }
  constexpr bool isZero() const { return top == 0 && isValid(); }
  constexpr bool isWhole() const { return bottom == 1; }
  constexpr bool isNegative() const { return top < 0; }

  /// `2`, `-1` or `1/2`.
  std::string text() const {
    return isWhole() ? std::to_string(top) : std::to_string(top) + '/' + std::to_string(bottom);
  }

  friend constexpr Rational operator-(Rational a) { return {-a.numerator(), a.denominator()}; }
  friend constexpr Rational operator+(Rational a, Rational b) {
    return {a.numerator() * b.denominator() + b.numerator() * a.denominator(),
            a.denominator() * b.denominator()};
  }
  friend constexpr Rational operator-(Rational a, Rational b) { return a + -b; }
  friend constexpr Rational operator*(Rational a, Rational b) {
    return {a.numerator() * b.numerator(), a.denominator() * b.denominator()};
  }
  friend constexpr Rational operator/(Rational a, Rational b) {
    return {a.numerator() * b.denominator(), a.denominator() * b.numerator()};
  }
  friend constexpr bool operator==(Rational, Rational) = default;
  friend constexpr bool operator<(Rational a, Rational b) {
    return a.numerator() * b.denominator() < b.numerator() * a.denominator();
  }

private:
  std::int32_t top = 0;
  std::int32_t bottom = 1;
};

} // namespace ufort::units
