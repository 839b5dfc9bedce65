#include "units/quantity_kind.h"

#include "units/catalogue.h"
#include "units/catalogue_table.h"
#include "units/unit_syntax.h"

namespace ufort::units {
namespace {

using enum QuantityKind;

// By the first name of the row.
constexpr std::pair<std::string_view, QuantityKind> namedKinds[] = {
    {"Hz", Frequency},      {"Bq", Activity},        {"Ci", Activity},    {"Gy", AbsorbedDose},
    {"Sv", DoseEquivalent}, {"rem", DoseEquivalent}, {"ppmv", MoleRatio}, {"ppbv", MoleRatio},
    {"pptv", MoleRatio},    {"ppqv", MoleRatio},     {"ppv", MoleRatio},
};

bool hasRatioOf(std::span<const WrittenTerm> terms, Base base) {
  const auto has = [&](Rational exponent) {
    return std::ranges::any_of(terms, [&](const WrittenTerm& term) {
      const std::optional<Unit> unit = term.exponent == exponent ? findUnit(term.name) : std::nullopt;
      return unit && unit->dimension() == Unit::base(base);
    });
  };
  return has(-1) && has(1);
}

} // namespace

QuantityKind kindOf(std::span<const WrittenTerm> terms) {
  for (const WrittenTerm& term : terms) {
    const std::optional<NameParts> parts =
        term.exponent == 1 && !term.isNumber() ? splitName(term.name) : std::nullopt;
    for (const auto& [name, kind] : namedKinds)
      if (parts && parts->row->firstName() == name) return kind;
  }
  if (terms.size() < 2) return None;
  return hasRatioOf(terms, Base::Kilogram) ? MassRatio : hasRatioOf(terms, Base::Mole) ? MoleRatio : None;
}

std::string_view describe(QuantityKind kind) {
  switch (kind) {
  case None: break;
  case Frequency: return "a frequency";
  case Activity: return "an activity";
  case AbsorbedDose: return "an absorbed dose";
  case DoseEquivalent: return "a dose equivalent";
  case MassRatio: return "a ratio of masses";
  case MoleRatio: return "a ratio of moles";
  }
  return "a quantity";
}

} // namespace ufort::units
