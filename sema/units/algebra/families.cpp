#include "sema/units/algebra/families.h"

namespace ufort::sema {
namespace {

using units::Factor;
using units::Reduced;
using units::Unit;

bool isSingleFactor(const Unit& unit) { return unit.powers().size() == 1 && unit.powers()[0].exponent == 1; }

} // namespace

void Families::addConversion(const Word& unit, const units::Conversion& formula) {
  const Unit& definition = *unit.definition->unit;
  const Reduced base = reduce(definition);
  const Reduced reduced{base.root, formula.inverse().then(base.toRoot)};
  members[unit.alone->unit->powers()[0].factor.id] = {reduced, formula.hasOffset() ? zeroOf(reduced)
                                                                                   : zerosOf(definition)};
}

bool Families::addRelation(const Unit& ratio, Factor derived) {
  if (!zerosOf(ratio).isUnitless()) return false;
  const Reduced whole = reduce(ratio);
  const units::Rational exponent = whole.root.exponentOf(derived);
  // The conversions alone decide this ratio, as in `km*mm = m**2`.
  if (exponent.isZero()) return whole.root.isUnitless() && whole.toRoot.scale == 1;
  const Reduced rest{whole.root / Unit(derived, exponent), whole.toRoot.withoutOffset()};
  members[derived.id] = {rest.pow(-1 / exponent), {}};
  return true;
}

Reduced Families::reduceFactor(Factor factor) {
  const auto found = factor.kind == Factor::Kind::Declared ? members.find(factor.id) : members.end();
  if (found == members.end()) return units::reduce(Unit(factor));
  Reduced& reduced = found->second.reduced;
  const Reduced root = reduce(reduced.root);
  return reduced = {root.root, reduced.toRoot.then(root.toRoot)};
}

Reduced Families::reduce(const Unit& unit) {
  if (isSingleFactor(unit)) return reduceFactor(unit.powers()[0].factor);
  Reduced result;
  for (const auto& [factor, exponent] : unit.powers()) result = result * reduceFactor(factor).pow(exponent);
  return result;
}

Unit Families::zeroOf(const Reduced& scale) {
  if (!scale.toRoot.hasOffset()) return {};
  const std::pair zero{scale.root.hash(), scale.toRoot.offset.toDouble()};
  return Unit::declared(zeroNumbers.try_emplace(zero, zeroNumbers.size()).first->second);
}

/// A product with a factor for each zero other than a root's, to the power that the unit has it. Kelvin and
/// millikelvin count from the same zero, whatever their root is; Celsius counts from another.
Unit Families::zerosOf(const Unit& unit) {
  Unit zeros;
  for (const auto& [factor, exponent] : unit.powers()) {
    if (Unit(factor).isPoint()) zeros = zeros * zeroOf(reduceFactor(factor)).pow(exponent);
    if (factor.kind != Factor::Kind::Declared) continue;
    if (const auto found = members.find(factor.id); found != members.end())
      zeros = zeros * found->second.zeros.pow(exponent);
  }
  return zeros;
}

std::optional<Route> Families::route(const Measure* from, const Measure* to) {
  if (from->unit == to->unit) return Route{};
  const Reduced source = reduce(*from->unit);
  const Reduced target = reduce(*to->unit);
  const std::optional<units::Conversion> conversion = units::conversionBetween(source, target);
  if (!conversion) return std::nullopt;

  // The reduced form of a product has lost the offsets of its factors.
  const Unit sourceZeros = zerosOf(*from->unit);
  const Unit targetZeros = zerosOf(*to->unit);
  if (sourceZeros == zeroOf(source) && targetZeros == zeroOf(target)) return Route{*conversion};
  return Route{conversion->withoutOffset(), sourceZeros != targetZeros};
}

std::optional<units::LevelFormula> Families::levelFormula(const Measure* first, const Measure* second) {
  if (!units::isLevel(*first->unit)) std::swap(first, second);
  if (!units::isLevel(*first->unit)) return std::nullopt;
  return units::levelFormula(*first->unit, reduce(*second->unit));
}

std::optional<units::Number> Families::hiddenFactor(const Measure* measure) {
  if (measure->isUnitless()) return std::nullopt;
  const Reduced reduced = reduce(*measure->unit);
  if (!reduced.root.isUnitless() || reduced.toRoot.scale == 1) return std::nullopt;
  return reduced.toRoot.scale;
}

} // namespace ufort::sema
