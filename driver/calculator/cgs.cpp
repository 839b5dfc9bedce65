#include "driver/calculator/cgs.h"

#include "units/catalogue.h"
#include "units/catalogue_table.h"

namespace ufort::calculator {
namespace {

using units::CatalogueUnit;
using units::Rational;
using units::Unit;

Unit unitNamed(std::string_view text) { return units::parseUnit(text)->unit; }

Rational exponentOf(const Unit& unit, units::Base base) {
  return unit.exponentOf(Unit::base(base).powers()[0].factor);
}

bool isElectrical(const Unit& unit) { return !exponentOf(unit, units::Base::Ampere).isZero(); }

bool hasCgsName(const CatalogueUnit& unit) {
  return std::ranges::any_of(unit.spelling.terms(), [](const units::Spelling::Term& term) {
    const std::optional<units::NameParts> parts = units::splitName(term.name);
    return term.name == "cm" || (parts && (parts->row->remark == "CGS" || parts->row->firstName() == "dyn" ||
                                           parts->row->firstName() == "erg"));
  });
}

} // namespace

Quantity inCgs(const Quantity& x) {
  if (isElectrical(x.unit.unit))
    throw Mistake{describe(x) +
                  " is electrical, and has other dimensions in the Gaussian system than in the SI; "
                  "convert it to a unit that corresponds, such as statC, statV, G or Oe"};
  if (x.unit.unit.isPoint()) return x;
  const units::Spelling bases = units::baseSpelling(x.unit.unit);
  CatalogueUnit unit;
  for (const units::Spelling::Term& term : bases.terms()) {
    const std::string name = term.name == "m" ? "cm" : term.name == "kg" ? "g" : term.name;
    unit = unit * units::parseUnit(name)->pow(term.exponent);
  }
  for (const char* name : {"dyn", "erg", "erg/s", "dyn/cm^2", "P"})
    if (unitNamed(name) == unit.unit) unit = *units::parseUnit(name);
  return convert(x, {1, unit});
}

std::string explainGaussian(const CatalogueUnit& a, const CatalogueUnit& b) {
  if ((!isElectrical(a.unit) && !isElectrical(b.unit)) || (!hasCgsName(a) && !hasCgsName(b))) return {};
  // The CGS systems make a current mechanical, and differ from each other by powers of the speed of light.
  const Unit ratio = (a.unit / b.unit).dimension();
  const Unit rest = ratio * unitNamed("N^(1/2)/A").pow(exponentOf(ratio, units::Base::Ampere));
  if (rest != unitNamed("m/s").pow(exponentOf(rest, units::Base::Metre))) return {};
  return ": they can be alike in the Gaussian system, but have different dimensions in the SI, where the "
         "formula "
         "needs eps0, mu0 or c";
}

} // namespace ufort::calculator
