#include "units/conversion.h"

#include "units/scales.h"

namespace ufort::units {

Reduced Reduced::pow(Rational exponent) const {
  if (exponent == 1) return *this;
  return {root.pow(exponent), {units::pow(toRoot.scale, exponent), 0}};
}

Reduced operator*(const Reduced& a, const Reduced& b) {
  return {a.root * b.root, {a.toRoot.scale * b.toRoot.scale, 0}};
}

Reduced reduce(const Unit& unit) {
  for (const auto& [factor, exponent] : unit.powers()) {
    if (!factor.isScale()) continue;
    const Unit rest = unit / Unit(factor, exponent);
    const Reduced scale = reduceScale(factor).pow(exponent);
    return rest.isUnitless() ? scale : scale * reduce(rest);
  }
  const Unit plain = differenceOf(unit);
  Reduced result{plain.dimension(), {plain.size(), 0}};
  if (unit.isReading()) {
    const bool isCelsius = unit == Unit::base(Base::CelsiusReading);
    result.toRoot.offset = result.toRoot.scale * Number::parse(isCelsius ? "273.15" : "459.67");
  }
  return result;
}

std::optional<Conversion> conversionBetween(const Reduced& from, const Reduced& to) {
  if (from.root != to.root) return std::nullopt;
  return from.toRoot.then(to.toRoot.inverse());
}

std::optional<Conversion> conversionBetween(const Unit& from, const Unit& to) {
  return conversionBetween(reduce(from), reduce(to));
}

} // namespace ufort::units
