#include "units/pitfalls.h"

#include "units/scales.h"
#include "units/unit_string.h"
#include "units/unit_syntax.h"

namespace ufort::units {
namespace {

struct Homonym {
  std::string_view symbol;
  std::string_view here;
  std::string_view who;
  std::string_view there;
};

constexpr Homonym homonyms[] = {
    {"kt", "kilotonne", "UDUNITS", "knot"},
    {"pt", "picotonne", "UDUNITS", "pint"},
    {"at", "attotonne", "UDUNITS", "technical_atmosphere"},
    {"nt", "nanotonne", "UDUNITS", "nit"},
    {"oz", "ounce", "UDUNITS", "floz"},
    {"gal", "gallon", "UDUNITS", "Gal"},
    {"a", "are", "many", "year"},
    {"ppt", "1e-12", "oceanographers", "g/kg"},
};

// After a degree, these name a scale or a direction, and no factor.
constexpr std::pair<std::string_view, std::string_view> afterDegree[] = {
    {"C celsius Celsius", "degC"}, {"F fahrenheit Fahrenheit", "degF"},
    {"K kelvin Kelvin", "K"},      {"R rankine Rankine", "degR"},
    {"N", "degrees_north"},        {"W", "degrees_west"},
    {"T", "degrees_true"},
};

bool isAmong(std::string_view word, std::string_view list) {
  return std::ranges::count(words(list), word) != 0;
}

std::optional<TextError> splitDegree(std::string_view text, const WrittenTerm& first,
                                     const WrittenTerm& next) {
  if (!isAmong(lowerCase(first.name), "deg degree degrees °") || first.isDivisor != next.isDivisor)
    return std::nullopt;
  const std::size_t end = next.begin + next.name.size();
  const std::string_view written = text.substr(first.begin, end - first.begin);
  for (const auto& [names, meant] : afterDegree)
    if (isAmong(next.name, names) && first.exponent == (first.isDivisor ? -1 : 1))
      return TextError{quote(written) + " is an angle times " + quote(next.name) + "; did you mean " +
                           quote(meant) + '?',
                       first.begin, end, std::string(meant)};
  return std::nullopt;
}

} // namespace

std::optional<TextError> findPitfall(std::string_view text) {
  const Result<WrittenUnit> terms = readUnitSyntax(text);
  if (!terms) return std::nullopt;
  for (const WrittenTerm& term : *terms) {
    for (const auto& [symbol, here, who, there] : homonyms)
      if (term.name == symbol)
        return TextError{quote(symbol) + " is " + quote(here) + " here, but " + quote(there) + " to " +
                             std::string(who) + "; write the one that is meant",
                         term.begin, term.begin + symbol.size()};
    if (&term != &terms->back())
      if (std::optional<TextError> split = splitDegree(text, term, (&term)[1])) return split;
  }
  const Result<CatalogueUnit> unit = resolveUnit(*terms);
  if (unit && epochOf(unit->unit).value_or(0) < gregorianReform)
    return TextError{
        "this date is in the proleptic Gregorian calendar, but UDUNITS and CF's standard calendar "
        "take one before 1582-10-15 as Julian",
        0, text.size()};
  return std::nullopt;
}

std::string explainUnrelated(std::string_view text) {
  if (text == "C") return "; 'C' is a coulomb, and a temperature is in 'degC'";
  if (text == "F") return "; 'F' is a farad, and a temperature is in 'degF'";
  const std::optional<TextError> pitfall = findPitfall(text);
  return pitfall ? "; " + pitfall->message : "";
}

} // namespace ufort::units
