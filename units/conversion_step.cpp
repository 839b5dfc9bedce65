// Chooses the cheapest instructions that are accurate enough for a conversion.
#include "units/conversion_step.h"

#include "units/conversion.h"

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
bool isDouble(const Number& x) { return Number::fromDouble(x.toDouble()) == x; }
bool isFloat(const Number& x) { return Number::fromDouble(x.toFloat()) == x; }

double highHalf(double x) {
  return std::bit_cast<double>(std::bit_cast<std::uint64_t>(x) & RealStep::splitMask);
}

// One multiplication or division by an exact constant is correctly rounded. Failing that, the step
// multiplies by the nearest double, and is Split.
RealStep scalingStep(const Number& scale, bool (*isExact)(const Number&)) {
  if (scale == 1) return {};
  if (isExact(scale)) return {.scaling = Scaling::Multiply, .factor = scale.toDouble()};
  if (const Number divisor = 1 / scale; isExact(divisor))
    return {.scaling = Scaling::Divide, .factor = divisor.toDouble()};
  // The head is short of the scale, so that head and tail have one sign and overflow together.
  const double head = highHalf(std::nextafter(scale.toDouble(), 0.0));
  const double tail = (scale - Number::fromDouble(head)).toDouble();
  return {.scaling = Scaling::Split, .factor = scale.toDouble(), .head = head, .tail = tail};
}

// Puts the offset where it is exact, as in `(f - 32)*5/9` and `c*9/5 + 32`, so that the fixed points of a
// scale land exactly. If it is exact on neither side, a whole number goes before and the small rest after.
void placeOffset(const Conversion& conversion, RealStep& step) {
  if (!conversion.hasOffset()) return;
  Number before = conversion.offset / conversion.scale;
  if (step.scaling == Scaling::None)
    before = 0;
  else if (!isDouble(before))
    before = isDouble(conversion.offset) ? 0 : Number::fromDouble(before.rounded().toDouble());
  step.before = before.toDouble();
  step.after = (conversion.offset - before * conversion.scale).toDouble();
}

RealStep doubleStep(const Conversion& conversion) {
  RealStep step = scalingStep(conversion.scale, isDouble);
  placeOffset(conversion, step);
  return step;
}

RealStep floatStep(const Conversion& conversion) {
  RealStep step = scalingStep(conversion.scale, isFloat);
  if (step.scaling != Scaling::Split && !conversion.hasOffset()) return step;
  // A shift is done in the kind itself, with the offset rounded as a literal is: 273.15 K is 0 degC.
  if (step.scaling == Scaling::None && std::isnormal(conversion.offset.toFloat()))
    return {.after = conversion.offset.toFloat()};
  // Twice the precision does what splitting does for a double.
  step = {.scaling = Scaling::Multiply, .widen = true, .factor = conversion.scale.toDouble()};
  placeOffset(conversion, step);
  return step;
}

// A scale that is no fraction of this size, such as pi/180, gets the nearest one, whose error is far below
// the rounding of any result that fits.
IntegerStep integerStep(const Conversion& conversion) {
  constexpr Int128 numeratorLimit = (Int128{1} << 63) + 1; // times any integer but 0, too large for a result
  constexpr Int128 otherLimit = Int128{1} << 125;
  const auto [numerator, denominator] = conversion.scale.nearestFraction(numeratorLimit, otherLimit);
  if (!conversion.hasOffset()) return {numerator, 0, denominator};

  const Number addend = conversion.offset * Number::fromInteger(denominator);
  const Int128 room =
      std::min(numeratorLimit / std::max({numerator, -numerator, Int128{1}}), otherLimit / denominator);
  const Number::Fraction fraction = addend.nearestFraction(otherLimit, room);
  return {numerator * fraction.denominator, fraction.numerator, denominator * fraction.denominator};
}

template <class Real> Real plus(Real x, double constant) {
  return constant == 0 ? x : x + static_cast<Real>(constant);
}

double applySplit(const RealStep& step, double t) {
  const double product = t * step.factor;
  if (!std::isnormal(product)) return plus(product, step.after);
  const double high = highHalf(t);
  return high * step.head + plus((t - high) * step.head + t * step.tail, step.after);
}

template <class Real> Real applyIn(const RealStep& step, Real value) {
  const Real t = plus(value, step.before);
  switch (step.scaling) {
  case Scaling::None: break;
  case Scaling::Multiply: return plus(t * static_cast<Real>(step.factor), step.after);
  case Scaling::Divide: return plus(t / static_cast<Real>(step.factor), step.after);
  case Scaling::Split: return static_cast<Real>(applySplit(step, t));
  }
  return plus(t, step.after);
}

} // namespace

std::optional<ConversionStep> makeStep(const Conversion& conversion) {
  if (!isInRange(conversion.scale) || !isInRange(conversion.offset) ||
      !isInRange(conversion.offset / conversion.scale))
    return std::nullopt;
  const Conversion scaling = conversion.withoutOffset();
  return ConversionStep{floatStep(conversion), doubleStep(conversion), floatStep(scaling),
                        doubleStep(scaling), integerStep(conversion)};
}

float apply(const RealStep& step, float value) {
  return step.widen ? static_cast<float>(applyIn<double>(step, value)) : applyIn(step, value);
}

double apply(const RealStep& step, double value) { return applyIn(step, value); }

std::optional<std::int64_t> apply(const IntegerStep& step, std::int64_t value, int bits) {
  const Int128 n = value * step.numerator + step.addend;
  const Int128 result = (n + (n < 0 ? -1 : 1) * (step.denominator / 2)) / step.denominator;
  const Int128 limit = Int128{1} << (bits - 1);
  if (result < -limit || result >= limit) return std::nullopt;
  return static_cast<std::int64_t>(result);
}

} // namespace ufort::units
