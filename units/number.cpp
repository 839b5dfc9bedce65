// The arithmetic of Number, and its rounding to machine types.
#include "units/number.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <type_traits>
#include <utility>

namespace ufort::units {
namespace {

using Word = std::uint64_t;
using Wide = unsigned __int128;

constexpr int precision = 384;
constexpr int trustedBits = 300;
constexpr std::int64_t exponentLimit = std::int64_t{1} << 30;

// Shifts towards the high end, or the other way if `bits` is negative.
template <std::size_t size>
std::array<Word, size> shifted(const std::array<Word, size>& limbs, std::int64_t bits) {
  const std::int64_t whole = bits >> 6;
  const int part = static_cast<int>(bits & 63);
  const auto limb = [&](std::int64_t i) { return static_cast<std::size_t>(i) < size ? limbs[i] : 0; };
  std::array<Word, size> result;
  for (std::int64_t i = 0; i < std::int64_t{size}; ++i)
    result[i] = limb(i - whole) << part | limb(i - whole - 1) >> 1 >> (63 - part);
  return result;
}

// The magnitude `fraction / 2^128 * 2^exponent`, where the fraction's top bit is set and its last few bits
// are uncertain. What is that close to a tie is taken to be one.
template <class Real> Real roundToReal(Wide fraction, std::int64_t exponent) {
  using Limits = std::numeric_limits<Real>;
  using Bits = std::conditional_t<sizeof(Real) == 8, std::uint64_t, std::uint32_t>;
  if (exponent > Limits::max_exponent) return Limits::infinity();
  const std::int64_t aboveSubnormal = exponent - Limits::min_exponent;
  const std::int64_t kept = Limits::digits + std::min<std::int64_t>(aboveSubnormal, 0);
  if (kept < 0) return 0;
  Bits bits = kept == 0 ? 0 : static_cast<Bits>(static_cast<Word>(fraction >> 64) >> (64 - kept));
  const Wide rest = fraction << kept;
  const Wide half = Wide{1} << 127;
  const Wide slack = Wide{16} << kept;
  bits += rest > half + slack || (rest >= half - slack && bits % 2 != 0);
  // The leading bit of a normal number adds one to the exponent field, as does a carry.
  bits += static_cast<Bits>(std::max<std::int64_t>(aboveSubnormal, 0)) << (Limits::digits - 1);
  return std::bit_cast<Real>(bits);
}

} // namespace

Number::Number(std::int64_t whole) : Number(fromInteger(whole)) {}

Number::Number(Rational fraction) : Number(Number(fraction.numerator()) / Number(fraction.denominator())) {}

Number Number::fromInteger(Int128 whole) {
  const Wide size = whole < 0 ? -static_cast<Wide>(whole) : static_cast<Wide>(whole);
  return normalized({0, 0, 0, 0, static_cast<Word>(size), static_cast<Word>(size >> 64)}, 128, whole < 0);
}

Number Number::fromDouble(double value) {
  if (!std::isfinite(value)) return invalid();
  int exponent = 0;
  const double fraction = std::frexp(value, &exponent);
  return Number(static_cast<std::int64_t>(fraction * 0x1p53)).scaled(exponent - 53);
}

Number Number::pi() {
  return normalized({0xef9519b3cd3a431b, 0x514a08798e3404dd, 0x020bbea63b139b22, 0x29024e088a67cc74,
                     0xc4c6628b80dc1cd1, 0xc90fdaa22168c234},
                    2, false);
}

Number Number::invalid() {
  Number result;
  result.valid = false;
  return result;
}

Number Number::normalized(Limbs limbs, std::int64_t exponent, bool negative) {
  int top = limbCount - 1;
  while (top >= 0 && limbs[top] == 0) --top;
  if (top < 0) return {};
  const int zeros = (limbCount - 1 - top) * 64 + std::countl_zero(limbs[top]);
  exponent -= zeros;
  if (exponent < -exponentLimit || exponent > exponentLimit) return invalid();
  Number result;
  result.limbs = zeros == 0 ? limbs : shifted(limbs, zeros);
  result.exponent = static_cast<std::int32_t>(exponent);
  result.negative = negative;
  return result;
}

Number Number::scaled(std::int64_t power) const {
  return valid ? normalized(limbs, exponent + power, negative) : *this;
}

Number operator-(Number a) {
  a.negative = !a.negative && a.limbs.back() != 0;
  return a;
}

Number operator+(const Number& a, const Number& b) {
  if (!a.valid || b.isZero()) return a;
  if (!b.valid || a.isZero()) return b;
  const bool secondIsLarger =
      a.exponent != b.exponent
          ? a.exponent < b.exponent
          : std::lexicographical_compare(a.limbs.rbegin(), a.limbs.rend(), b.limbs.rbegin(), b.limbs.rend());
  const Number& large = secondIsLarger ? b : a;
  const Number& small = secondIsLarger ? a : b;

  // Both move down a bit, to leave room for the carry.
  Number::Limbs sum = shifted(large.limbs, -1);
  const Number::Limbs other = shifted(small.limbs, std::int64_t{small.exponent} - large.exponent - 1);
  Int128 carry = 0;
  for (int i = 0; i < Number::limbCount; ++i) {
    carry += a.negative == b.negative ? Int128{sum[i]} + other[i] : Int128{sum[i]} - other[i];
    sum[i] = static_cast<Word>(carry);
    carry >>= 64;
  }
  const Number result = Number::normalized(sum, large.exponent + 1, large.negative);
  return result.valid && result.exponent < large.exponent - trustedBits ? Number() : result;
}

Number operator*(const Number& a, const Number& b) {
  if (!a.valid || !b.valid) return Number::invalid();
  constexpr int count = Number::limbCount;
  Word product[2 * count] = {};
  const Word* const right = b.limbs.data();
  for (int i = 0; i < count; ++i) {
    const Word left = a.limbs[i];
    if (left == 0) continue;
    Wide carry = 0;
    for (int j = 0; j < count; ++j) {
      carry += Wide{left} * right[j] + product[i + j];
      product[i + j] = static_cast<Word>(carry);
      carry >>= 64;
    }
    product[i + count] = static_cast<Word>(carry);
  }
  Number::Limbs high;
  std::copy_n(product + count, count, high.begin());
  return Number::normalized(high, std::int64_t{a.exponent} + b.exponent, a.negative != b.negative);
}

Number operator/(const Number& a, const Number& b) {
  if (!b.valid || b.isZero()) return Number::invalid();
  // Each step of Newton's method doubles the 53 good bits of the reciprocal.
  const Number divisor = b.scaled(-b.exponent);
  const Number two = 2;
  Number reciprocal = Number::fromDouble(1 / divisor.toDouble());
  for (int step = 0; step < 3; ++step) reciprocal = reciprocal * (two - divisor * reciprocal);
  return (a * reciprocal).scaled(-b.exponent);
}

Number Number::rounded() const {
  if (!valid || exponent >= trustedBits) return *this;
  // A tie may have come out a rounding error short.
  const Number raised = *this + scaled(-trustedBits - 8) + Number(negative ? -1 : 1).scaled(-1);
  if (raised.exponent <= 0) return {};
  const int fractionBits = precision - raised.exponent;
  return normalized(shifted(raised.limbs, -fractionBits), precision, negative);
}

bool Number::isWhole() const { return *this == rounded(); }

template <class Real> Real Number::timesCarefully(std::uint64_t n) const {
  if (!valid) return std::numeric_limits<Real>::quiet_NaN();
  if (n == 0 || limbs.back() == 0) return negative ? -Real{0} : Real{0};
  const int zeros = std::countl_zero(n);
  n <<= zeros;
  const Wide product = Wide{limbs[limbCount - 1]} * n + (Wide{limbs[limbCount - 2]} * n >> 64);
  const int isShort = static_cast<int>(product >> 127 ^ 1);
  const Real size = roundToReal<Real>(product << isShort, std::int64_t{exponent} + 64 - zeros - isShort);
  return negative ? -size : size;
}

template float Number::timesCarefully(std::uint64_t) const;
template double Number::timesCarefully(std::uint64_t) const;

std::optional<Int128> Number::toInteger() const {
  const Number whole = rounded();
  if (!whole.valid || whole.exponent > 126) return std::nullopt;
  const Limbs low = shifted(whole.limbs, whole.exponent - precision);
  const Int128 size = Int128{low[1]} << 64 | low[0];
  return negative ? -size : size;
}

Number::Fraction Number::nearestFraction(Int128 numeratorLimit, Int128 denominatorLimit) const {
  const Number size = abs(*this);
  Fraction older{0, 1};
  Fraction newer{1, 0};
  for (Number rest = size;;) {
    Number floor = rest.rounded();
    if (rest < floor) floor = floor - 1;
    const std::optional<Int128> term = floor.toInteger();
    const auto fits = [&](Int128 last, Int128 beforeLast, Int128 limit) {
      return last == 0 || *term <= (limit - beforeLast) / last;
    };
    if (!term || !fits(newer.numerator, older.numerator, numeratorLimit) ||
        !fits(newer.denominator, older.denominator, denominatorLimit))
      break;
    older = std::exchange(
        newer, {*term * newer.numerator + older.numerator, *term * newer.denominator + older.denominator});
    if (size * fromInteger(newer.denominator) == fromInteger(newer.numerator)) break;
    rest = 1 / (rest - floor);
  }
  if (newer.denominator == 0) newer = {numeratorLimit, 1};
  return {negative ? -newer.numerator : newer.numerator, newer.denominator};
}

std::optional<Rational> Number::toRational() const {
  const auto [numerator, denominator] = nearestFraction(Rational::limit, Rational::limit);
  const Rational result(static_cast<std::int64_t>(numerator), static_cast<std::int64_t>(denominator));
  return Number(result) == *this ? std::optional(result) : std::nullopt;
}

} // namespace ufort::units
