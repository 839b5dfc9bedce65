#include "runtime/units/interpret.h"

#include "units/catalogue.h"
#include "units/io_table.h"
#include "units/latex.h"
#include "units/pitfalls.h"
#include "units/scales.h"
#include "units/unit_string.h"
#include "units/unit_syntax.h"

#include <algorithm>
#include <optional>
#include <string>

namespace ufort::runtime {
namespace {

using namespace units;

struct Meaning {
  Reduced unit;
  bool isDifference = false; // known to be one of temperature
};

std::string_view trimmed(std::string_view text) {
  Cursor cursor{text};
  cursor.skipBlanks();
  text = cursor.rest();
  return text.substr(0, text.find_last_not_of(" \t\r") + 1);
}

// Takes off one pair of quotes or brackets.
std::string_view unwrapped(std::string_view text) {
  text = trimmed(text);
  for (const std::string_view pair : {"''", "\"\"", "[]"})
    if (text.size() >= 2 && text.front() == pair[0] && text.find(pair[1], 1) == text.size() - 1)
      return trimmed(text.substr(1, text.size() - 2));
  return text;
}

const AccessibleUnit* findDeclared(const InputTable& table, std::string_view name) {
  const auto found = std::ranges::find_if(
      table.accessible, [&](const AccessibleUnit& unit) { return equalInAnyCase(unit.name, name); });
  return found == table.accessible.end() ? nullptr : &*found;
}

// Fortran would take `mHz` for a declared `MHz`, and be wrong by nine orders of magnitude.
std::optional<TextError> checkCase(std::string_view written, const AccessibleUnit& declared) {
  if (written == declared.name) return std::nullopt;
  const std::string& meant = declared.standsFor.empty() ? declared.name : declared.standsFor;
  // A program's own `a` or `R` is not meant to be an are or a roentgen.
  const bool isRare = !findUnit(meant, Vocabulary::Everyday) && findUnit(meant);
  const std::optional<Unit> asSymbol = findUnit(written, isRare ? Vocabulary::Whole : Vocabulary::Everyday);
  if (!asSymbol || (isRare && declared.standsFor.empty())) return std::nullopt;
  const Result<CatalogueUnit> symbol = parseUnit(meant);
  if (!symbol || symbol->unit == *asSymbol) return std::nullopt;
  return TextError{quote(written) + " differs only in case from the declared unit " + quote(declared.name) +
                   ", but is the symbol of another unit"};
}

Result<Meaning> meaningOf(const InputTable& table, WrittenTerm term) {
  if (const AccessibleUnit* declared = findDeclared(table, term.name)) {
    if (const std::optional<TextError> error = checkCase(term.name, *declared)) return *error;
    return Meaning{declared->meaning, isDifferenceName(declared->standsFor)};
  }
  term.exponent = 1;
  const Result<CatalogueUnit> unit = resolveUnit({&term, 1});
  if (!unit) return unit.error();
  return Meaning{reduce(unit->unit), unit->isDifference()};
}

// Outside brackets a number is what is left of the value, as in `1.234(5) m` or `1.2.5 km`, and must not
// become a factor. Only `1/s` and `L/(100 km)` and their like have one.
bool hasStrayNumber(std::string_view text, const WrittenUnit& terms) {
  return std::ranges::any_of(terms, [&](const WrittenTerm& term) {
    if (!term.isNumber()) return false;
    const std::string_view rest = trimmed(text.substr(term.begin + term.name.size()));
    if (term.name == "1" && (rest.empty() || rest.starts_with('/'))) return false;
    return &term == &terms.front() || !term.exponent.isNegative();
  });
}

bool isLatexGroup(std::string_view text) {
  Cursor cursor{text};
  return takeLatexUnit(cursor) == text;
}

Result<Meaning> meaningOf(const InputTable& table, std::string_view text, bool isEnclosed) {
  const bool isLatex = text.find('\\') != text.npos;
  const Result<std::string> plain = isLatex ? unitFromLatex(text) : std::string(text);
  if (!plain) return plain.error();
  const auto isDeclared = [&](std::string_view name) { return findDeclared(table, name) != nullptr; };
  const Result<WrittenUnit> terms =
      readUnitSyntax(*plain, {.slashTakesRest = isLatex, .isDeclared = isDeclared});
  if (!terms) return terms.error();
  if (!isEnclosed && !isLatexGroup(text) && hasStrayNumber(*plain, *terms))
    return TextError{"the value is not one number, or the unit has a number and lacks its brackets"};

  Meaning product;
  for (const WrittenTerm& term : *terms) {
    const Result<Meaning> factor = meaningOf(table, term);
    if (!factor || (terms->size() == 1 && term.exponent == 1)) return factor;
    if (factor->unit.root.isPoint()) return mustStandAlone(term);
    product.unit = product.unit * factor->unit.pow(term.exponent);
  }
  // A compound converts by scale alone, so it is no reading.
  product.isDifference = true;
  return product;
}

Result<Conversion> conversionFrom(UnitTable table, std::string_view text, bool isEnclosed) {
  const InputTable input = readInputTable(table);
  const Result<Meaning> found = meaningOf(input, text, isEnclosed);
  if (!found) return found.error();
  const std::optional<Conversion> conversion = conversionBetween(found->unit, input.item);
  if (!conversion) {
    const Result<CatalogueUnit> inCatalogue = parseUnit(text);
    const bool isHidden = inCatalogue && reduce(inCatalogue->unit).root == input.item.root;
    const bool isLogarithm =
        levelFormula(found->unit.root, input.item) || levelFormula(input.item.root, found->unit);
    if (isLogarithm) return TextError{"only UNIT_CONVERT takes a level to or from its linear unit"};
    return TextError{
        "the units are not related" +
        (isHidden ? ", as the program declares a unit that hides the catalogue's" : explainUnrelated(text))};
  }
  if (!conversion->scale.isValid()) return TextError{"the factor between them is out of range"};
  if (conversion->hasOffset() && found->isDifference) return TextError{"a difference is not a reading"};
  if (conversion->hasOffset() && isDifferenceName(unitText(table)))
    return TextError{"a reading is not a difference"};
  return *conversion;
}

} // namespace

std::string conversionFailure(UnitTable table, std::string_view found, const std::string& reason) {
  const std::string wanted = unitText(table).empty() ? "a plain number" : quote(unitText(table));
  return "cannot convert " + quote(toUtf8(found)) + " to " + wanted + ": " + reason;
}

Result<Conversion> interpretUnit(UnitTable table, std::string_view found, Setting setting) {
  const std::string utf8 = toUtf8(found);
  const std::string_view text = unwrapped(utf8);
  const std::string wanted = quote(unitText(table));
  if (text.empty() && !unitText(table).empty())
    return TextError{"the value has no unit, where " + wanted + " or a related unit is wanted"};
  const bool isEnclosed = setting == Setting::Alone || text != trimmed(utf8);
  // The item's own text may have names that are not accessible here, or that mean something else.
  if ((isEnclosed ? text == unwrapped(unitText(table)) : text == unitText(table)) || text == unitLatex(table))
    return Conversion{};
  const Result<Conversion> conversion = conversionFrom(table, text, isEnclosed);
  if (conversion) return conversion;
  return TextError{conversionFailure(table, text, conversion.error().message)};
}

} // namespace ufort::runtime
