#include "driver/calculator/uncertainty.h"

#include "units/conversion.h"

#include <cmath>

namespace ufort::calculator {
namespace {

using units::Number;

// Small enough that any function is linear, and large enough to leave a slope 200 of a Number's bits.
constexpr int nudgeExponent = -64;

Number inQuadrature(const Number& a, const Number& b) { return a.isZero() ? abs(b) : sqrt(a * a + b * b); }

Number powerOfTen(std::int64_t exponent) { return pow(Number(10), units::Rational(exponent)); }

// The place of the first digit.
std::int64_t decimalExponent(const Number& x) {
  return static_cast<std::int64_t>(std::floor(log10(abs(x)).toDouble() + 1e-14));
}

// With as many digits as reach that place, zeros included.
std::string textToPlace(const Number& x, std::int64_t place) {
  constexpr std::int64_t mostDigits = 30;
  const Number rounded = (x / powerOfTen(place)).rounded() * powerOfTen(place);
  const std::int64_t first = rounded.isZero() ? 0 : decimalExponent(rounded);
  const std::string text =
      rounded.text(static_cast<int>(std::clamp<std::int64_t>(first - place + 1, 15, mostDigits)));
  const std::size_t letter = std::min(text.find('e'), text.size());
  std::string digits = text.substr(0, letter);
  const std::int64_t wanted = std::min((letter == text.size() ? 0 : first) - place, mostDigits);
  if (wanted > 0 && digits.find('.') == digits.npos) digits += '.';
  while (wanted > 0 && static_cast<std::int64_t>(digits.size() - digits.find('.')) <= wanted) digits += '0';
  return digits + text.substr(letter);
}

} // namespace

Value propagate(std::span<const Quantity> operands, const Operation& operation) {
  std::vector<Quantity> exact(operands.begin(), operands.end());
  for (Quantity& operand : exact) operand.uncertainty = 0;
  Value value = operation(exact);
  auto* result = std::get_if<Quantity>(&value);
  for (std::size_t index = 0; result && index < exact.size(); ++index) {
    const Quantity& operand = operands[index];
    if (operand.uncertainty.isZero()) continue;
    const auto effect = [&](int side) {
      exact[index].value = operand.value + side * operand.uncertainty.scaled(nudgeExponent);
      const Number change = std::get<Quantity>(operation(exact)).value - result->value;
      exact[index].value = operand.value;
      return side * change.scaled(-nudgeExponent);
    };
    const Number above = effect(1);
    const Number below = effect(-1);
    if (abs(above + below).scaled(nudgeExponent / 4) < abs(above - below))
      throw Mistake{"the uncertainty cannot be carried through this, whose slope is zero or undefined here"};
    result->uncertainty = inQuadrature(result->uncertainty, (above + below) / 2);
  }
  return value;
}

Quantity plusOrMinus(const Quantity& x, const Quantity& margin) {
  if (margin.value.isNegative() || margin.isBareUnit() || x.isBareUnit() || !margin.uncertainty.isZero())
    throw Mistake{"expected a value, and then an uncertainty that is not negative"};
  Quantity result = x;
  Number amount = margin.value;
  const units::Unit difference = differenceOf(margin.unit.unit);
  if (x.unit.spelling.empty()) {
    result = multiply(x, {1, margin.unit, Quantity::Origin::BareUnit, margin.hasNegativePowers});
  } else if (const auto formula = conversionBetween(difference, differenceOf(x.unit.unit))) {
    amount = formula->scale * margin.value;
  } else if (difference.dimension().isUnitless() && !difference.isUnitless() && !x.unit.unit.isPoint()) {
    amount = abs(x.value) * difference.size() * margin.value;
  } else {
    throw Mistake{"the uncertainty of a value in " + describe(x) + " cannot be " +
                  (margin.unit.spelling.empty() ? "" : "in ") + describe(margin)};
  }
  result.uncertainty = inQuadrature(x.uncertainty, amount);
  return result;
}

RoundedText roundTogether(const Quantity& x) {
  const std::int64_t first = decimalExponent(x.uncertainty);
  const Number leading = x.uncertainty / powerOfTen(first);
  const bool isOneDigit = abs(leading - leading.rounded()) < powerOfTen(-12);
  const std::int64_t place = isOneDigit ? first : first - 1;
  return {textToPlace(x.value, place), textToPlace(x.uncertainty, place)};
}

} // namespace ufort::calculator
