#include "units/unit_string.h"

#include "units/catalogue.h"
#include "units/decimal.h"
#include "units/scales.h"
#include "units/suggestion.h"
#include "units/unit_syntax.h"

#include <algorithm>

namespace ufort::units {
namespace {

CatalogueUnit numberAsUnit(std::string_view text) {
  const Decimal number = scanDecimal(text, ExponentStyle::Plain);
  const Unit unit = Unit::decimal(number.digits, number.exponent);
  if (unit.isUnitless()) return {};
  return {unit, Spelling((text.front() == '.' ? "0" : "") + std::string(text))};
}

// Its text has an `@` in place of `since`, because unit text has no blanks.
Result<CatalogueUnit> resolveTimeSince(const WrittenTerm& term) {
  const std::string_view step = term.name.substr(0, term.stepLength);
  const std::optional<Unit> stepUnit = findUnit(step);
  if (!stepUnit) return unknownUnit(step, term.begin);
  const std::optional<Unit> unit = timeSince(*stepUnit, *term.epoch);
  if (unit) return CatalogueUnit{*unit, Spelling(std::string(step) + '@' + instantText(*term.epoch))};
  const bool isTime = stepUnit->dimension() == Unit::base(Base::Second);
  return TextError{std::string("a time since an epoch is in weeks, days, hours, minutes, s, ms, us or ns") +
                       (isTime ? "; a calendar's months and years have no fixed length" : ""),
                   term.begin, term.begin + step.size()};
}

Result<CatalogueUnit> resolveTerm(const WrittenTerm& term, bool isAlone) {
  if (term.isNumber()) return numberAsUnit(term.name);
  if (term.epoch) return isAlone ? resolveTimeSince(term) : mustStandAlone(term);
  const std::optional<Unit> unit = findUnit(term.name);
  if (!unit) return unknownUnit(term.name, term.begin);
  if (isLevel(*unit) && !isAlone) return mustStandAlone(term);
  const CatalogueUnit named{*unit, Spelling(std::string(term.name))};
  return isAlone ? named : named.inCompound();
}

} // namespace

bool CatalogueUnit::hasNumber() const {
  return std::ranges::any_of(spelling.terms(), &Spelling::Term::isNumber);
}

bool CatalogueUnit::isDifference() const {
  return spelling.isSingleName() && isDifferenceName(spelling.terms().front().name);
}

bool CatalogueUnit::isValid() const {
  return unit.isValid() &&
         std::ranges::all_of(spelling.terms(), &Rational::isValid, &Spelling::Term::exponent);
}

CatalogueUnit CatalogueUnit::inCompound() const {
  if (!unit.isReading()) return *this;
  Spelling::Term difference = differenceSpelling(unit).terms().front();
  difference.nameInCompound = spelling.text();
  return {differenceOf(unit), Spelling(difference)};
}

TextError mustStandAlone(const WrittenTerm& term) {
  return {quote(term.name) + " is a scale with a zero of its own, and cannot be a factor of a unit",
          term.begin, term.begin + term.name.size()};
}

Spelling differenceSpelling(const Unit& point) {
  if (!point.isReading()) return Spelling(std::string(stepName(point.powers()[0].factor)));
  return Spelling(point == Unit::base(Base::CelsiusReading) ? "delta_degC" : "delta_degF");
}

bool isDifferenceName(std::string_view name) { return name == "delta_degC" || name == "delta_degF"; }

Result<CatalogueUnit> resolveUnit(std::span<const WrittenTerm> terms) {
  const auto matters = [](const WrittenTerm& term) { return term.name != "1"; };
  const bool hasOneTerm = std::ranges::count_if(terms, matters) == 1;
  CatalogueUnit result;
  for (const WrittenTerm& term : terms) {
    const Result<CatalogueUnit> factor = resolveTerm(term, hasOneTerm && term.exponent == 1);
    if (!factor) return factor;
    result = result * factor->pow(term.exponent);
    if (!result.isValid())
      return TextError{"the exponents of this unit are too large", term.begin, term.begin + term.name.size()};
  }
  result.kind = kindOf(terms);
  return result;
}

Result<CatalogueUnit> parseUnit(std::string_view text) {
  const Result<WrittenUnit> terms = readUnitSyntax(text);
  if (!terms) return terms.error();
  return resolveUnit(*terms);
}

} // namespace ufort::units
