#include "driver/calculator/quantity.h"

#include "driver/calculator/cgs.h"
#include "units/catalogue.h"
#include "units/conversion.h"
#include "units/pitfalls.h"
#include "units/scales.h"

#include <algorithm>

namespace ufort::calculator {
namespace {

using units::CatalogueUnit;
using units::Number;
using units::Unit;
using Origin = Quantity::Origin;

// Times since an epoch and levels follow the rules of temperature readings.
bool isReading(const Quantity& x) { return x.unit.unit.isPoint(); }
bool isDifference(const Quantity& x) { return x.origin == Origin::Difference || x.unit.isDifference(); }

// The readings among a unit's factors: degC for the unit of `2 m * 20 degC`.
Unit readingsIn(const Unit& unit) {
  Unit readings;
  for (const auto& [factor, exponent] : unit.powers())
    if (Unit(factor).isPoint()) readings = readings * Unit(factor, exponent);
  return readings;
}

// A bare degC that becomes part of a larger unit is a difference, as it is in a unit string.
CatalogueUnit asFactor(const Quantity& x) { return x.isBareUnit() ? x.unit.inCompound() : x.unit; }

Quantity checked(Quantity x) {
  if (!x.value.isValid()) throw Mistake{"the result is undefined or out of range"};
  if (!x.unit.isValid()) throw Mistake{"the exponents of the result's unit are too large"};
  if (x.unit.unit.isUnitless()) x.unit = {.kind = x.unit.kind};
  return x;
}

Origin originOfProduct(const Quantity& a, const Quantity& b) {
  if (a.isBareUnit() && b.isBareUnit()) return Origin::BareUnit;
  if (!a.unit.spelling.empty() && !b.unit.spelling.empty()) return Origin::Product;
  const Origin scaled = a.unit.spelling.empty() ? b.origin : a.origin;
  return scaled == Origin::BareUnit ? Origin::Written : scaled;
}

// The 20 of `20 degC` is no weight.
Number weightOfProduct(const Quantity& a, const Quantity& b) {
  if (isReading(b) && a.unit.spelling.empty()) return b.isBareUnit() ? 1 : a.value * b.weight;
  return isReading(a) && b.unit.spelling.empty() ? weightOfProduct(b, a) : 1;
}

units::Conversion conversion(const Quantity& from, const Quantity& to, const std::string& failure) {
  const auto found = conversionBetween(from.unit.unit, to.unit.unit);
  if (!found)
    throw Mistake{failure + explainGaussian(from.unit, to.unit) +
                  units::explainUnrelated(from.unit.spelling.text()) +
                  units::explainUnrelated(to.unit.spelling.text())};
  const auto hasReadingFactor = [](const Quantity& x) {
    return !isReading(x) && !readingsIn(x.unit.unit).isUnitless();
  };
  if ((hasReadingFactor(from) || hasReadingFactor(to)) &&
      readingsIn(from.unit.unit) != readingsIn(to.unit.unit))
    throw Mistake{failure +
                  ": a temperature reading is one of the factors; give it in K, or as a difference"};
  return *found;
}

// The reading `a`, moved by `change`, which came from `b`.
Quantity shiftReading(const Quantity& a, const Quantity& b, const Number& change, Warnings& warnings) {
  if (a.unit.unit.isReading() && !isDifference(b) && b.origin != Origin::Product)
    warnings.push_back("the temperature in " + describe(b) + " is taken as a difference, not as a reading");
  return {.value = a.value + change, .unit = a.unit, .weight = a.weight};
}

Quantity sum(const Quantity& a, const Quantity& b, int sign, Warnings& warnings) {
  const std::string failure = sign > 0 ? "cannot add " + describe(b) + " to " + describe(a)
                                       : "cannot subtract " + describe(b) + " from " + describe(a);
  compareKinds(a, b, warnings);
  // Unlike a temperature's, the differences of these scales are not related to their points.
  const auto isOtherPoint = [](const Quantity& x) { return isReading(x) && !x.unit.unit.isReading(); };
  if (isOtherPoint(b) && !isReading(a) && sign > 0) return sum(b, a, sign, warnings);
  if (isOtherPoint(a) && !isReading(b)) {
    const Quantity step{1, {differenceOf(a.unit.unit), differenceSpelling(a.unit.unit)}};
    return shiftReading(a, b, sign * conversion(b, step, failure)(b.value), warnings);
  }
  const units::Conversion toFirst = conversion(b, a, failure);
  if (units::isLevel(a.unit.unit) && sign > 0)
    warnings.emplace_back(
        "adding two levels multiplies what they stand for; to add those, convert each first");
  if (isReading(a) && !isReading(b)) return shiftReading(a, b, sign * toFirst.scale * b.value, warnings);
  if (isReading(b) && !isReading(a) && isDifference(a)) {
    if (sign < 0) throw Mistake{failure + ": a difference minus a reading has no meaning"};
    return sum(b, a, sign, warnings);
  }

  Quantity result = a;
  if (isReading(a)) {
    result.value = a.value + sign * (toFirst.scale * b.value + b.weight * toFirst.offset);
    result.weight = a.weight + sign * b.weight;
    result.origin = Origin::Written;
    if (!result.weight.isZero()) return result;
    return {result.value, {differenceOf(a.unit.unit), differenceSpelling(a.unit.unit)}, Origin::Difference};
  }
  result.value = a.value + sign * toFirst(b.value);
  if (sign > 0) {
    if (a.isBareUnit() || (isDifference(a) && !isDifference(b))) result.origin = Origin::Written;
    return result;
  }
  // 300 K less a difference is still a reading.
  result.origin = isDifference(b) && !isDifference(a) ? Origin::Written : Origin::Difference;
  return result;
}

// Nothing unless one is a level, and the other in a unit of what that is a level of.
std::optional<Number> convertLevel(const Quantity& x, const Quantity& target, const std::string& failure) {
  if (const auto formula = levelFormula(x.unit.unit, reduce(target.unit.unit)))
    return formula->toLinear(x.value);
  const auto formula = levelFormula(target.unit.unit, reduce(x.unit.unit));
  if (formula && !(Number(0) < x.value)) throw Mistake{failure + ": only a positive value has a level"};
  return formula ? std::optional(formula->toLevel(x.value)) : std::nullopt;
}

} // namespace

std::string describe(const Quantity& x) {
  return x.unit.spelling.empty() ? "a plain number" : units::quote(units::withSince(x.unit.spelling.text()));
}

void compareKinds(const Quantity& a, const Quantity& b, Warnings& warnings) {
  if (areRivals(a.unit.kind, b.unit.kind))
    warnings.push_back(std::string(describe(a.unit.kind)) + " and " + std::string(describe(b.unit.kind)) +
                       " are different kinds of quantity");
}

Quantity bareUnit(const units::WrittenUnit& terms) {
  const bool hasNegativePowers =
      std::ranges::any_of(terms, &units::Rational::isNegative, &units::WrittenTerm::exponent) &&
      std::ranges::none_of(terms, &units::WrittenTerm::isDivisor);
  return {1, valueOrThrow(resolveUnit(terms)), Origin::BareUnit, hasNegativePowers};
}

Quantity add(const Quantity& a, const Quantity& b, Warnings& warnings) {
  return checked(sum(a, b, 1, warnings));
}

Quantity subtract(const Quantity& a, const Quantity& b, Warnings& warnings) {
  return checked(sum(a, b, -1, warnings));
}

Quantity multiply(const Quantity& a, const Quantity& b) {
  const bool isScaling = a.unit.spelling.empty() || b.unit.spelling.empty();
  CatalogueUnit unit = isScaling ? a.unit * b.unit : asFactor(a) * asFactor(b);
  if (b.isBareUnit() && a.unit.spelling.empty()) unit.kind = b.unit.kind;
  return checked({a.value * b.value, unit, originOfProduct(a, b), a.hasNegativePowers || b.hasNegativePowers,
                  weightOfProduct(a, b)});
}

Quantity divide(const Quantity& a, const Quantity& b) {
  if (b.value.isZero()) throw Mistake{"division by zero"};
  Quantity quotient = multiply(a, power(b, {-1}));
  quotient.hasNegativePowers = a.hasNegativePowers && b.unit.spelling.empty();
  return quotient;
}

Quantity negate(const Quantity& x) {
  Quantity negative = multiply({-1}, x);
  // `-5 degC` is a reading like any other.
  if (x.weight == 1) negative.weight = 1;
  return negative;
}

Quantity power(const Quantity& base, const Quantity& exponent) {
  const Number number = plainNumber(exponent, "an exponent");
  if (number == 1) return base;
  const std::optional<units::Rational> fraction = number.toRational();
  if (!fraction) return checked({pow(plainNumber(base, "the base of a power that is no fraction"), number)});
  return checked({pow(base.value, *fraction), asFactor(base).pow(*fraction),
                  base.isBareUnit() ? Origin::BareUnit : Origin::Product,
                  base.hasNegativePowers || fraction->isNegative()});
}

Quantity convert(const Quantity& x, const Quantity& target) {
  if (target.value != 1) throw Mistake{"expected a unit to convert to, without a number"};
  const std::string failure = "cannot convert " + describe(x) + " to " + describe(target);
  if (const std::optional<Number> value = convertLevel(x, target, failure))
    return checked({*value, target.unit, Origin::Written, target.hasNegativePowers});
  const units::Conversion formula = conversion(x, target, failure);
  if (isReading(target) && isDifference(x))
    throw Mistake{failure + ": a difference is not a reading; convert to " +
                  units::quote(differenceSpelling(target.unit.unit).text())};
  if (isReading(x) && target.unit.isDifference()) throw Mistake{failure + ": a reading is not a difference"};
  const Origin origin = isDifference(x) ? Origin::Difference : Origin::Written;
  return checked({formula(x.value), target.unit, origin, target.hasNegativePowers});
}

Quantity simplify(const Quantity& x) {
  if (x.unit.unit.dimension().isUnitless()) return convert(x, {});
  const std::optional<std::string_view> symbol = siSymbol(x.unit.unit);
  // Sv is not to become Gy, nor delta_degC K.
  if (!symbol || x.unit.spelling.isSingleName()) return x;
  return {x.value, {x.unit.unit, units::Spelling(std::string(*symbol))}, x.origin};
}

bool areCompatible(const Quantity& a, const Quantity& b) {
  return conversionBetween(a.unit.unit, b.unit.unit).has_value();
}

Dimension dimensionOf(const Quantity& x) { return x.unit.unit.siExponents().value_or(Dimension{}); }

Number plainNumber(const Quantity& x, const std::string& role) {
  return conversion(x, {}, role + " must be a plain number, not in " + describe(x))(x.value);
}

} // namespace ufort::calculator
