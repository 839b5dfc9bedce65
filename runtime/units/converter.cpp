#include "runtime/units/converter.h"

#include "units/rounding.h"

#include <cmath>

namespace ufort::runtime {
namespace {

using Exact = units::Number;
using units::Int128;

bool fits(Int128 value, int64_t bytes) {
  if (bytes == sizeof value) return true;
  const Int128 limit = Int128{1} << (8 * bytes - 1);
  return value >= -limit && value < limit;
}

// An exponent beyond these makes any value zero or too large.
Exact powerOfTen(int64_t exponent) {
  return pow(Exact(10), units::Rational(std::clamp<int64_t>(exponent, -100'000'000, 100'000'000)));
}

} // namespace

[[gnu::noinline]] DecimalConverter::Rule DecimalConverter::makeRule(int64_t exponent) const {
  Rule rule{.exponent = exponent, .factor = formula.scale * powerOfTen(exponent)};
  if (formula.hasOffset()) {
    constexpr int64_t limit = std::numeric_limits<int64_t>::max();
    const Exact before = formula.offset / rule.factor;
    const auto [numerator, denominator] = before.nearestFraction(limit, limit);
    const bool isFraction = before * Exact::fromInteger(denominator) == Exact::fromInteger(numerator);
    rule.multiplier = isFraction ? static_cast<int64_t>(denominator) : 0;
    rule.addend = static_cast<int64_t>(numerator);
    rule.factor = rule.factor / Exact::fromInteger(denominator);
  }
  if (const std::optional<Int128> whole = rule.factor.toInteger();
      whole && fits(*whole, 8) && rule.factor.isWhole())
    rule.wholeFactor = static_cast<int64_t>(*whole);
  constexpr int64_t largestExact = int64_t{1} << std::numeric_limits<double>::digits;
  if (const auto [top, bottom] = rule.factor.nearestFraction(largestExact, largestExact);
      top > 0 && rule.factor * Exact::fromInteger(bottom) == Exact::fromInteger(top)) {
    rule.numerator = static_cast<double>(top);
    rule.denominator = static_cast<double>(bottom);
    rule.exactUpTo = static_cast<uint64_t>(largestExact / top);
  }
  return rule;
}

inline const DecimalConverter::Rule& DecimalConverter::ruleFor(int64_t exponent) {
  Rule& rule = slotFor(exponent);
  if (rule.exponent != exponent) [[unlikely]]
    rule = makeRule(exponent);
  return rule;
}

// The whole number that the rule's factor multiplies, if that fits.
inline bool DecimalConverter::shift(const Number& number, const Rule& rule, int64_t& shifted) {
  const int64_t multiplier = rule.multiplier * (1 - 2 * int64_t{number.isNegative});
  return number.kind == Number::Kind::Finite && !number.isLong && multiplier != 0 &&
         static_cast<int64_t>(number.mantissa) >= 0 &&
         !__builtin_mul_overflow(static_cast<int64_t>(number.mantissa), multiplier, &shifted) &&
         !__builtin_add_overflow(shifted, rule.addend, &shifted);
}

Exact DecimalConverter::exactly(const Number& number) {
  Exact digits = 0;
  for (const char digit : number.digits)
    if (isDigit(digit)) digits = digits * 10 + (digit - '0');
  return formula((number.isNegative ? -digits : digits) * powerOfTen(number.exponent));
}

template <class Real>
[[gnu::noinline]] Real DecimalConverter::convertSlowly(const Number& number, Round mode) {
  constexpr Real infinity = std::numeric_limits<Real>::infinity();
  if (number.kind == Number::Kind::NaN) return std::numeric_limits<Real>::quiet_NaN();
  if (number.kind == Number::Kind::Infinity)
    return number.isNegative != formula.scale.isNegative() ? -infinity : infinity;
  const Exact exact = exactly(number);
  const Real nearest = exact.times<Real>(1);
  const Exact error = Exact::fromDouble(nearest) - exact;
  if (mode <= Round::Compatible || error.isZero() || !error.isValid()) return nearest;
  const bool goesUp = mode == Round::Up || (mode == Round::Zero && exact.isNegative());
  return goesUp == error.isNegative() ? std::nextafter(nearest, goesUp ? infinity : -infinity) : nearest;
}

// The common case, which calls nothing: the rule is at hand, and the result is clear from 64 bits of the
// factor.
template <class Real>
inline DecimalConverter::Outcome DecimalConverter::storeAs(const Number& number, void* address, Round mode) {
  const Rule& rule = slotFor(number.exponent);
  int64_t shifted = 0;
  if (rule.exponent == number.exponent && mode <= Round::Compatible && shift(number, rule, shifted)) {
    // One division of exact operands is correctly rounded.
    const uint64_t size = shifted < 0 ? 0 - static_cast<uint64_t>(shifted) : shifted;
    if (std::is_same_v<Real, double> && size - 1 < rule.exactUpTo) {
      runtime::store(address, static_cast<double>(shifted) * rule.numerator / rule.denominator);
      return Outcome::Stored;
    }
    if (const std::optional<Real> value = rule.factor.timesQuickly<Real>(shifted);
        value && std::isfinite(*value)) {
      runtime::store(address, *value);
      return Outcome::Stored;
    }
  }
  return storeCarefully<Real>(number, address, mode);
}

template <class Real>
[[gnu::noinline]] DecimalConverter::Outcome DecimalConverter::storeCarefully(const Number& number,
                                                                             void* address, Round mode) {
  const Rule& rule = ruleFor(number.exponent);
  int64_t shifted = 0;
  Real value = mode <= Round::Compatible && shift(number, rule, shifted) ? rule.factor.times<Real>(shifted)
                                                                         : convertSlowly<Real>(number, mode);
  if (!std::isfinite(value) && number.kind == Number::Kind::Finite) return Outcome::TooLarge;
  if (number.mantissa == 0 && value == 0 && !formula.hasOffset())
    value = number.isNegative != formula.scale.isNegative() ? -Real{0} : Real{0};
  runtime::store(address, value);
  return Outcome::Stored;
}

[[gnu::noinline]] DecimalConverter::Outcome DecimalConverter::storeWhole(const Number& number,
                                                                         const Item& item) {
  if (number.kind != Number::Kind::Finite) return Outcome::TooLarge;
  const Rule& rule = ruleFor(number.exponent);
  int64_t shifted = 0;
  const bool isShifted = shift(number, rule, shifted);
  std::optional<Int128> whole = Int128{shifted} * rule.wholeFactor;
  if (!isShifted || rule.wholeFactor == 0) {
    const Exact exact = isShifted ? rule.factor * shifted : exactly(number);
    whole = exact.toInteger();
    if (whole && Exact::fromInteger(*whole) != exact) return Outcome::NotWhole;
  }
  if (!whole || !fits(*whole, item.size)) return Outcome::TooLarge;
  storeInteger(item.address, item.size, *whole);
  return Outcome::Stored;
}

[[gnu::noinline]] DecimalConverter::Outcome DecimalConverter::storeWide(const Number& number,
                                                                        const Item& item, Round mode) {
  using units::Direction;
  const int kind = item.realKind();
  // What does not depend on the kind: an infinity, a NaN, or the sign of a zero.
  double plain = 0;
  const bool isPlain = number.kind != Number::Kind::Finite || exactly(number).isZero();
  if (isPlain) storeCarefully<double>(number, &plain, mode);
  const Direction direction = mode == Round::Up     ? Direction::Up
                              : mode == Round::Down ? Direction::Down
                              : mode == Round::Zero ? Direction::TowardZero
                                                    : Direction::Nearest;
  const int digits = kind == 10 ? std::numeric_limits<long double>::digits : units::quadDigits;
  const units::Quad value = isPlain ? plain : roundToDigits(exactly(number), digits, direction);
  if (!isPlain && !__builtin_isfinite(value)) return Outcome::TooLarge;
  storeWideReal(item.address, kind, value);
  return Outcome::Stored;
}

DecimalConverter::Outcome DecimalConverter::store(const Number& number, const Item& item, Round mode) {
  if (item.type == ItemType::Integer) return storeWhole(number, item);
  if (item.size > 8) return storeWide(number, item, mode);
  return item.size == sizeof(float) ? storeAs<float>(number, item.address, mode)
                                    : storeAs<double>(number, item.address, mode);
}

} // namespace ufort::runtime
