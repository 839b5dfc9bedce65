// The numbers that conversion formulas are evaluated in, before anything is rounded to a Fortran kind.
#pragma once

#include "units/rational.h"

#include <array>
#include <bit>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>

namespace ufort::units {

using Int128 = __int128;

/// A real number of 384 bits, of which the last 84 only absorb rounding errors: numbers that agree to 300
/// bits are equal, and their difference is zero. So `5/9*9`, `0.1*10` and `4*atan(1)/pi` are whole, as in
/// exact arithmetic, yet every operation takes constant time however long a chain of conversions is.
///
/// Division by zero, a domain error or an absurd exponent gives an invalid number, which spreads like a
/// NaN and is equal to nothing.
class Number {
public:
  struct Fraction {
    Int128 numerator;
    Int128 denominator; // positive
  };

  constexpr Number() = default;
  Number(std::int64_t whole);
  Number(int whole) : Number(std::int64_t{whole}) {}
  Number(double) = delete; // say which is meant: `parse` for a decimal, `fromDouble` for a binary value
  explicit Number(Rational fraction);
  static Number fromInteger(Int128 whole);
  /// The exact binary value; invalid for an infinity or a NaN.
  static Number fromDouble(double value);
  /// A whole decimal literal, without a kind: `-4.4482216152605`, `1d-3`, `.5E+2`. Invalid if it is not one.
  static Number parse(std::string_view text);
  static Number pi();
  static Number invalid();

  bool isValid() const { return valid; }
  bool isZero() const { return valid && limbs.back() == 0; }
  bool isNegative() const { return negative; }
  bool isWhole() const;
  /// The e for which 2^(e-1) <= |x| < 2^e.
  std::int64_t binaryExponent() const { return exponent; }

  /// Rounded to nearest, ties to even.
  double toDouble() const { return times<double>(1); }
  float toFloat() const { return times<float>(1); }
  /// The product, rounded likewise to float or double. Unit input does this for every value.
  template <class Real> Real times(std::int64_t n) const;
  /// The same, if it is not zero and the leading 64 bits decide it.
  template <class Real> std::optional<Real> timesQuickly(std::int64_t n) const;
  /// Rounded to nearest, ties away from zero; nothing if that needs more than 126 bits.
  std::optional<Int128> toInteger() const;
  /// The last convergent of the continued fraction with terms within the limits.
  Fraction nearestFraction(Int128 numeratorLimit, Int128 denominatorLimit) const;
  /// The exponent that this number is equal to, if there is one.
  std::optional<Rational> toRational() const;
  /// At most `digits` (up to 36) significant digits, with no trailing zeros: `1000`, `4.44822`, `1e-10`.
  std::string text(int digits = 15) const;

  /// The number times 2^power.
  Number scaled(std::int64_t power) const;
  /// The nearest whole number, ties away from zero.
  Number rounded() const;

  friend Number operator-(Number a);
  friend Number operator+(const Number& a, const Number& b);
  friend Number operator-(const Number& a, const Number& b) { return a + -b; }
  friend Number operator*(const Number& a, const Number& b);
  friend Number operator/(const Number& a, const Number& b);
  friend bool operator==(const Number& a, const Number& b) { return (a - b).isZero(); }
  friend bool operator<(const Number& a, const Number& b) { return (a - b).isNegative(); }

private:
  static constexpr int limbCount = 6;
  using Limbs = std::array<std::uint64_t, limbCount>;

  static Number normalized(Limbs limbs, std::int64_t exponent, bool negative);
  template <class Real> Real timesCarefully(std::uint64_t n) const;

  Limbs limbs{}; // a fraction in [1/2, 1) or zero, least significant limb first
  std::int32_t exponent = 0;
  bool negative = false;
  bool valid = true;
  std::uint16_t padding = 0; // so that equal objects have equal bytes in a unit table
};

// The first 64 bits of the product decide the rounding, unless they are next to a tie or the result is
// extreme.
template <class Real> Real Number::times(std::int64_t n) const {
  if (const std::optional<Real> product = timesQuickly<Real>(n)) return *product;
  return n < 0 ? -timesCarefully<Real>(0 - static_cast<std::uint64_t>(n)) : timesCarefully<Real>(n);
}

template <class Real> inline std::optional<Real> Number::timesQuickly(std::int64_t n) const {
  const std::uint64_t size = n < 0 ? 0 - static_cast<std::uint64_t>(n) : n;
  const int zeros = std::countl_zero(size | 1);
  // The top bit is 61 or 62. The true value is less than 2 above this.
  const auto top =
      static_cast<std::int64_t>(static_cast<unsigned __int128>(limbs.back()) * (size << zeros) >> 65);
  const std::int64_t power = std::int64_t{exponent} + 1 - zeros;
  const auto rounded = static_cast<Real>(top - 1);
  const bool isModerate = power > std::numeric_limits<Real>::min_exponent && power < 900;
  if (top == 0 || !isModerate || rounded != static_cast<Real>(top + 2)) [[unlikely]]
    return std::nullopt;
  const std::uint64_t sign = std::uint64_t{(n < 0) != negative} << 63;
  return static_cast<Real>(rounded *
                           std::bit_cast<double>(static_cast<std::uint64_t>(1023 + power) << 52 | sign));
}

Number operator-(Number a);
Number abs(const Number& x);
Number pow(const Number& base, Rational exponent);
Number pow(const Number& base, const Number& exponent);
inline Number pow(const Number& base, int exponent) { return pow(base, Rational(exponent)); }
Number sqrt(const Number& x);
Number exp(const Number& x);
Number log(const Number& x);
Number log10(const Number& x);
Number sin(const Number& x);
Number cos(const Number& x);
Number tan(const Number& x);
Number asin(const Number& x);
Number acos(const Number& x);
Number atan(const Number& x);
Number atan2(const Number& y, const Number& x);

} // namespace ufort::units
