#include "driver/calculator/functions.h"

#include "driver/calculator/uncertainty.h"
#include "units/conversion.h"

#include <algorithm>
#include <limits>

namespace ufort::calculator {
namespace {

using units::Number;

Number argumentOf(const Call& call, std::size_t index = 0) {
  return plainNumber(call[index], "the argument of " + std::string(call.name));
}

Quantity defined(const Number& result, const Call& call) {
  if (!result.isValid())
    throw Mistake{std::string(call.name) + " is undefined or out of range for this argument"};
  return {result};
}

template <Number (*function)(const Number&)> Value ofNumber(const Call& call) {
  return defined(function(argumentOf(call)), call);
}

template <Number (*function)(const Number&)> Value ofAngle(const Call& call) {
  const auto toRadians = conversionBetween(call[0].unit.unit, units::Unit::base(units::Base::Radian));
  const std::string role = "unless it is an angle, the argument of " + std::string(call.name);
  return defined(function(toRadians ? (*toRadians)(call[0].value) : plainNumber(call[0], role)), call);
}

Value sum(const Call& call) {
  Quantity total = call[0];
  for (const Quantity& term : call.arguments.subspan(1)) total = add(total, term, call.warnings);
  return total;
}

Value difference(const Call& call) {
  return call.arguments.size() == 1 ? negate(call[0]) : subtract(call[0], call[1], call.warnings);
}

Value product(const Call& call) {
  Quantity total = call[0];
  for (const Quantity& factor : call.arguments.subspan(1)) total = multiply(total, factor);
  return total;
}

Value root(const Call& call) {
  const Quantity degree = call.arguments.size() == 1 ? Quantity{2} : call[1];
  return power(call[0], divide({1}, degree));
}

Value magnitude(const Call& call) {
  Quantity result = call[0];
  result.value = abs(result.value);
  return result;
}

Value logarithm(const Call& call) {
  return defined(log(argumentOf(call)) / log(call.arguments.size() == 1 ? 10 : argumentOf(call, 1)), call);
}

Value angleOfPoint(const Call& call) {
  const Quantity x = convert(call[1], {1, call[0].unit});
  return defined(atan2(call[0].value, x.value), call);
}

Value quantity(const Call& call) {
  return multiply({plainNumber(call[0], "the value of a Quantity")}, call[1]);
}

Value conversion(const Call& call) {
  compareKinds(call[0], call[1], call.warnings);
  return convert(call[0], call[1]);
}

Value unitOf(const Call& call) {
  return Quantity{1, call[0].unit, Quantity::Origin::BareUnit, call[0].hasNegativePowers};
}

constexpr std::size_t any = std::numeric_limits<std::size_t>::max();

constexpr Function functions[] = {
    {"Add", "", 1, any, sum},
    {"Subtract", "", 1, 2, difference},
    {"Negate", "", 1, 1, difference},
    {"Multiply", "", 1, any, product},
    {"Divide", "Rational", 2, 2, [](const Call& call) -> Value { return divide(call[0], call[1]); }},
    {"Power", "", 2, 2, [](const Call& call) -> Value { return power(call[0], call[1]); }},
    {"Square", "", 1, 1, [](const Call& call) -> Value { return power(call[0], {2}); }},
    {"Sqrt", "sqrt", 1, 1, root},
    {"Root", "", 2, 2, root},
    {"Abs", "abs", 1, 1, magnitude},
    {"Sin", "sin", 1, 1, ofAngle<units::sin>},
    {"Cos", "cos", 1, 1, ofAngle<units::cos>},
    {"Tan", "tan", 1, 1, ofAngle<units::tan>},
    {"Arcsin", "asin arcsin", 1, 1, ofNumber<units::asin>},
    {"Arccos", "acos arccos", 1, 1, ofNumber<units::acos>},
    {"Arctan", "atan arctan", 1, 1, ofNumber<units::atan>},
    {"Arctan2", "atan2", 2, 2, angleOfPoint},
    {"Exp", "exp", 1, 1, ofNumber<units::exp>},
    {"Ln", "log ln", 1, 1, ofNumber<units::log>},
    {"Log", "log10", 1, 2, logarithm},
    {"Quantity", "", 2, 2, quantity},
    {"QuantityMagnitude", "", 1, 1, [](const Call& call) -> Value { return Quantity{call[0].value}; }},
    {"QuantityUnit", "", 1, 1, unitOf},
    {"UnitConvert", "", 2, 2, conversion},
    {"Around", "PlusMinus", 2, 2, [](const Call& call) -> Value { return plusOrMinus(call[0], call[1]); }},
    {"UnitSimplify", "", 1, 1, [](const Call& call) -> Value { return simplify(call[0]); }},
    {"CompatibleUnitQ", "", 2, 2, [](const Call& call) -> Value { return areCompatible(call[0], call[1]); }},
    {"UnitDimension", "", 1, 1, [](const Call& call) -> Value { return dimensionOf(call[0]); }},
};

} // namespace

const Function* findFunction(std::string_view name) {
  for (const Function& function : functions)
    if (function.mathJsonName == name || std::ranges::count(units::words(function.otherNames), name) != 0)
      return &function;
  return nullptr;
}

Value apply(const Function& function, const Call& call) {
  const std::size_t count = call.arguments.size();
  if (count >= function.fewestArguments && count <= function.mostArguments)
    return propagate(call.arguments,
                     [&](auto exact) { return function.compute({call.name, exact, call.warnings}); });
  const std::size_t bound = std::clamp(count, function.fewestArguments, function.mostArguments);
  const char* const side = function.fewestArguments == function.mostArguments ? ""
                           : count < bound                                    ? "at least "
                                                                              : "at most ";
  throw Mistake{std::string(call.name) + " takes " + side + std::to_string(bound) +
                (bound == 1 ? " argument, not " : " arguments, not ") + std::to_string(count)};
}

Quantity asQuantity(const Value& value) {
  if (const auto* quantity = std::get_if<Quantity>(&value)) return *quantity;
  throw Mistake{std::string("expected a quantity, not ") +
                (std::holds_alternative<bool>(value)        ? "a truth value"
                 : std::holds_alternative<Dimension>(value) ? "a dimension"
                                                            : "mixed units")};
}

} // namespace ufort::calculator
