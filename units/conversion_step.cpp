// Chooses the cheapest instructions that are accurate enough for a conversion.
#include "units/conversion_step.h"

#include "units/conversion.h"
#include "units/rounding.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdlib>

namespace ufort::units {
namespace {

using Scaling = RealStep::Scaling;

// Leaves the tail of a split factor a normal number.
constexpr int largestBinaryExponent = 964;

bool isInRange(const Number& x) {
  return x.isValid() && std::abs(x.binaryExponent()) <= largestBinaryExponent;
}

// The binary digits of each kind.
constexpr int singleDigits = 24;
constexpr int doubleDigits = 53;
constexpr int extendedDigits = 64;

Quad nearest(const Number& x, int digits) {
  if (digits == singleDigits) return x.toFloat();
  return digits == doubleDigits ? x.toDouble() : roundToDigits(x, digits);
}

bool isExact(const Number& x, int digits) {
  const Quad rounded = nearest(x, digits);
  return __builtin_isfinite(rounded) && exactly(rounded) == x;
}

template <class Real> Real highHalf(Real x) {
  using Bits = std::conditional_t<sizeof(Real) == 8, std::uint64_t, unsigned __int128>;
  return std::bit_cast<Real>(std::bit_cast<Bits>(x) & ~Bits{0} << RealStep::splitBits(sizeof(Real)));
}

// One multiplication or division by an exact constant is correctly rounded. Nothing if there is no such.
std::optional<RealStep> exactScaling(const Number& scale, int digits) {
  if (scale == 1) return RealStep{};
  if (isExact(scale, digits)) return RealStep{.scaling = Scaling::Multiply, .factor = nearest(scale, digits)};
  if (const Number divisor = 1 / scale; isExact(divisor, digits))
    return RealStep{.scaling = Scaling::Divide, .factor = nearest(divisor, digits)};
  return std::nullopt;
}

RealStep splitScaling(const Number& scale, int digits) {
  const Quad factor = nearest(scale, digits);
  // The head is short of the scale, so that head and tail have one sign and overflow together.
  const Quad head = digits == doubleDigits ? highHalf(std::nextafter(static_cast<double>(factor), 0.0))
                                           : highHalf(roundToDigits(scale, digits, Direction::TowardZero));
  return {.scaling = Scaling::Split,
          .factor = factor,
          .head = head,
          .tail = nearest(scale - exactly(head), digits)};
}

// Puts the offset where it is exact, as in `(f - 32)*5/9` and `c*9/5 + 32`, so that the fixed points of a
// scale land exactly. If it is exact on neither side, a whole number goes before and the small rest after.
RealStep withOffset(RealStep step, const Conversion& conversion, int digits) {
  if (!conversion.hasOffset()) return step;
  Number before = conversion.offset / conversion.scale;
  if (step.scaling == Scaling::None)
    before = 0;
  else if (!isExact(before, digits))
    before = isExact(conversion.offset, digits) ? 0 : exactly(nearest(before.rounded(), digits));
  step.before = nearest(before, digits);
  step.after = nearest(conversion.offset - before * conversion.scale, digits);
  return step;
}

// For a kind that has no wider one at hand.
RealStep splittingStep(const Conversion& conversion, int digits) {
  const std::optional<RealStep> exact = exactScaling(conversion.scale, digits);
  return withOffset(exact ? *exact : splitScaling(conversion.scale, digits), conversion, digits);
}

// About twice the precision does what splitting does.
RealStep wideningStep(const Conversion& conversion, int digits, int widerDigits) {
  const std::optional<RealStep> exact = exactScaling(conversion.scale, digits);
  if (exact && !conversion.hasOffset()) return *exact;
  // A shift is done in the kind itself, with the offset rounded as a literal is: 273.15 K is 0 degC.
  if (conversion.scale == 1 && (digits != singleDigits || std::isnormal(conversion.offset.toFloat())))
    return {.after = nearest(conversion.offset, digits)};
  return withOffset(
      {.scaling = Scaling::Multiply, .widen = true, .factor = nearest(conversion.scale, widerDigits)},
      conversion, widerDigits);
}

// A scale that is no fraction of this size, such as pi/180, gets the nearest one, whose error is far below
// the rounding of any result that fits.
IntegerStep integerStep(const Conversion& conversion) {
  constexpr Int128 numeratorLimit = (Int128{1} << 63) + 1; // times any integer but 0, too large for a result
  constexpr Int128 otherLimit = Int128{1} << 125;
  const auto [numerator, denominator] = conversion.scale.nearestFraction(numeratorLimit, otherLimit);
  const auto isFraction = [](const Number& x, Int128 top, Int128 bottom) {
    return x * Number::fromInteger(bottom) == Number::fromInteger(top);
  };
  const bool hasExactScale = isFraction(conversion.scale, numerator, denominator);
  if (!conversion.hasOffset()) return {numerator, 0, denominator, hasExactScale};

  const Number addend = conversion.offset * Number::fromInteger(denominator);
  const Int128 room =
      std::min(numeratorLimit / std::max({numerator, -numerator, Int128{1}}), otherLimit / denominator);
  const Number::Fraction fraction = addend.nearestFraction(otherLimit, room);
  return {numerator * fraction.denominator, fraction.numerator, denominator * fraction.denominator,
          hasExactScale && isFraction(addend, fraction.numerator, fraction.denominator)};
}

template <class Real> Real plus(Real x, Quad constant) {
  return constant == 0 ? x : x + static_cast<Real>(constant);
}

template <class Real> Real applySplit(const RealStep& step, Real t) {
  const auto head = static_cast<Real>(step.head);
  const Real product = t * static_cast<Real>(step.factor);
  if (!__builtin_isnormal(product)) return plus(product, step.after);
  const Real high = highHalf(t);
  return high * head + plus((t - high) * head + t * static_cast<Real>(step.tail), step.after);
}

template <class Real> Real applyIn(const RealStep& step, Real value) {
  const Real t = plus(value, step.before);
  switch (step.scaling) {
  case Scaling::None: break;
  case Scaling::Multiply: return plus(t * static_cast<Real>(step.factor), step.after);
  case Scaling::Divide: return plus(t / static_cast<Real>(step.factor), step.after);
  case Scaling::Split:
    if constexpr (sizeof(Real) > sizeof(float)) return applySplit(step, t);
    break;
  }
  return plus(t, step.after);
}

} // namespace

std::optional<ConversionStep> makeStep(const Conversion& conversion) {
  if (!isInRange(conversion.scale) || !isInRange(conversion.offset) ||
      !isInRange(conversion.offset / conversion.scale))
    return std::nullopt;
  const Conversion scaling = conversion.withoutOffset();
  return ConversionStep{wideningStep(conversion, singleDigits, doubleDigits),
                        splittingStep(conversion, doubleDigits),
                        wideningStep(conversion, extendedDigits, quadDigits),
                        splittingStep(conversion, quadDigits),
                        wideningStep(scaling, singleDigits, doubleDigits),
                        splittingStep(scaling, doubleDigits),
                        wideningStep(scaling, extendedDigits, quadDigits),
                        splittingStep(scaling, quadDigits),
                        integerStep(conversion)};
}

float apply(const RealStep& step, float value) {
  return step.widen ? static_cast<float>(applyIn<double>(step, value)) : applyIn(step, value);
}

double apply(const RealStep& step, double value) { return applyIn(step, value); }

Quad apply(const RealStep& step, Quad value) { return applyIn(step, value); }

std::optional<std::int64_t> apply(const IntegerStep& step, std::int64_t value, int bits) {
  const Int128 n = value * step.numerator + step.addend;
  const Int128 result = (n + (n < 0 ? -1 : 1) * (step.denominator / 2)) / step.denominator;
  const Int128 limit = Int128{1} << (bits - 1);
  if (result < -limit || result >= limit) return std::nullopt;
  return static_cast<std::int64_t>(result);
}

} // namespace ufort::units
