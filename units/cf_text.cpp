#include "units/cf_text.h"

#include "units/catalogue.h"
#include "units/catalogue_table.h"
#include "units/scales.h"
#include "units/unit_string.h"

namespace ufort::units {
namespace {

struct Translation {
  /// Separated by blanks.
  std::string_view ours;
  /// A long name, which can take a prefix. Empty if UDUNITS has none.
  std::string_view theirs;
};

// What UDUNITS lacks or reads otherwise, and what is not ASCII.
constexpr Translation translations[] = {
    {"gramme grammes", "gram"},
    {"\u03a9 \u2126", "ohm"},
    {"year years yr", "Julian_year"},
    {"deg ° arcdegree arcdegrees", "degree"},
    {"′", "arcmin"},
    {"″", "arcsec"},
    {"grad gradian gradians gon gons", "grade"},
    {"\u00c5 \u212b ångström ångströms", "angstrom"},
    {"nmi", "nautical_mile"},
    {"gal", "gallon"},
    {"t", "tonne"},
    {"oz ounce ounces", "avoirdupois_ounce"},
    {"dyn", "dyne"},
    {"Torr", "torr"},
    {"cal calorie calories", "thermochemical_calorie"},
    {"Wh watt_hour watt_hours", "watthour"},
    {"british_thermal_unit british_thermal_units", "Btu"},
    {"°C ℃", "degC"},
    {"°F ℉", "degF"},
    {"°R rankine delta_degF", "degR"},
    {"°K delta_degC", "K"},
    {"π", "pi"},
    {"Ba", "barye"},
    {"astronomical_unit_BIPM_2006", "ua"},
    {"P", "poise"},
    {"abA Bi", "abampere"},
    {"abV", "abvolt"},
    {"statC Fr esu franklin franklins", "statcoulomb"},
    {"statA", "statampere"},
    {"statV", "statvolt"},
    {"G", "gauss"},
    {"Mx", "maxwell"},
    {"mph c cP Gal galileo galileos Da dalton daltons E_h hartree hartrees month months eon eons footcandle "
     "footcandles",
     ""},
};

// UDUNITS has no dB alone, and gives a voltage or a pressure 10 dB in a decade where the field has 20.
constexpr std::pair<std::string_view, std::string_view> idioms[] = {
    {"dB", "0.1 lg(re 1)"},
    {"bel", "lg(re 1)"},
    {"Np", "ln(re 1)"},
    {"dBV", "0.05 lg(re 1 V)"},
    {"BV", "0.5 lg(re 1 V)"},
    {"dBv", "0.05 lg(re 0.775 V)"},
    {"Bv", "0.5 lg(re 0.775 V)"},
    {"dBuV", "0.05 lg(re 1e-6 V)"},
    {"B\u00b5V", "0.5 lg(re 1e-6 V)"},
    {"dB_SPL", "0.05 lg(re 20e-6 Pa)"},
    {"B_SPL", "0.5 lg(re 20e-6 Pa)"},
    {"′", "'"},
    {"″", "\""},
};

constexpr int allDigits = 17;

bool isLogarithmic(const Power& power) {
  const Unit alone(power.factor);
  return power.factor.kind == Factor::Kind::Level || alone == Unit::base(Base::Decibel) ||
         alone == Unit::base(Base::Reflectivity) || alone == Unit::base(Base::Neper);
}

// Empty if UDUNITS has no name for it.
std::string translate(std::string_view name) {
  const std::optional<NameParts> parts = splitName(name);
  if (!parts) return {};
  const auto* found = std::ranges::find_if(translations, [&](const Translation& translation) {
    return std::ranges::count(words(translation.ours), parts->stem) != 0;
  });
  const bool isForeign = found != std::end(translations);
  if (!parts->prefix) return std::string(isForeign ? found->theirs : parts->stem);
  constexpr int largestPrefix = 24;
  if (std::abs(parts->prefix->powerOfTen) > largestPrefix || (isForeign && found->theirs.empty())) return {};
  // The last of each is in ASCII, and is UDUNITS' own: `u`, `deka`.
  const std::string_view symbol = words(parts->prefix->symbols).back();
  const std::string_view stem = isForeign ? found->theirs : parts->stem;
  const bool wasSymbol = !isForeign && name.size() - stem.size() <= 2;
  // UDUNITS takes the start of `nanometer` for NaN, and that of `dampere` for deka.
  const bool usesSymbol = symbol == "n" || (wasSymbol && !(symbol == "d" && stem.starts_with('a')));
  return std::string(usesSymbol ? symbol : words(parts->prefix->names).back()).append(stem);
}

Result<std::string> product(const Number& size, const Spelling& names) {
  std::string text = size == 1 && !names.empty() ? "" : size.text(allDigits);
  for (const Spelling::Term& term : names.terms()) {
    if (!term.exponent.isWhole()) return TextError{"UDUNITS has only whole exponents"};
    text += (text.empty() ? "" : " ") + term.name;
    if (term.exponent != 1) text += (isDigit(term.name.back()) ? "^" : "") + term.exponent.text();
  }
  return text;
}

Result<std::string> logarithmicText(const Unit& unit) {
  for (const auto& [name, idiom] : idioms)
    if (findUnit(name) == unit) return std::string(idiom);
  for (const char* name : {"dBW", "dBm", "dBZ", "BW", "Bm", "BZ"})
    if (findUnit(name) == unit) return std::string(name);
  return TextError{"UDUNITS has no product of a logarithmic unit"};
}

} // namespace

Result<std::string> cfText(const Unit& unit, const Spelling& spelling, QuantityKind kind) {
  if (std::ranges::any_of(unit.powers(), isLogarithmic)) return logarithmicText(unit);
  if (!unit.isPoint() && differenceOf(unit) != unit)
    return TextError{"UDUNITS would take the reading among its factors for a difference"};
  if (const std::optional<Instant> epoch = epochOf(unit)) {
    constexpr std::pair<std::string_view, std::string_view> plurals[] = {
        {"ns", "ns"},       {"us", "microseconds"}, {"ms", "milliseconds"}, {"s", "seconds"},
        {"min", "minutes"}, {"h", "hours"},         {"d", "days"},          {"week", "weeks"}};
    const auto* step =
        std::ranges::find(plurals, stepName(unit.powers()[0].factor), [](auto pair) { return pair.first; });
    return withSince(std::string(step->second) + '@' + instantText(*epoch));
  }

  Number size = 1;
  Spelling names;
  for (const Spelling::Term& term : spelling.terms()) {
    if (const std::string name = term.isNumber() ? "" : translate(term.name); !name.empty()) {
      names = names * Spelling(name, term.exponent);
      continue;
    }
    const Unit factor = parseUnit(term.name)->unit.pow(term.exponent);
    size = size * factor.size();
    names = names * baseSpelling(factor);
  }
  Result<std::string> text = product(size, names);
  // The spelling has lost a ratio that cancels, which CF keeps.
  const char* ratio = kind == QuantityKind::MassRatio ? "kg kg-1" : "mol mol-1";
  if (text && *text == "1" && (kind == QuantityKind::MassRatio || kind == QuantityKind::MoleRatio))
    *text = ratio;
  return text;
}

Result<std::string> cfText(const Reduced& unit) {
  const auto isPlain = [](const Power& power) { return !isLogarithmic(power) && !power.factor.isScale(); };
  if (!std::ranges::all_of(unit.root.powers(), isPlain))
    return TextError{"it is converted from a level or from a time since an epoch"};
  const Result<std::string> text = product(unit.toRoot.scale, baseSpelling(unit.root));
  if (!text || !unit.toRoot.hasOffset()) return text;
  return '(' + *text + ") @ " + (unit.toRoot.offset / unit.toRoot.scale).text(allDigits);
}

std::string_view fromUdunitsIdiom(std::string_view text) {
  Cursor cursor{text};
  cursor.skipBlanks();
  for (const auto& [name, idiom] : idioms)
    if (cursor.rest() == idiom) return name;
  return text;
}

} // namespace ufort::units
