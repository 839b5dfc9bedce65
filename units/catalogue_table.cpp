// The SI and the units in wide use. A new row goes in catalogue_udunits.cpp, where it can hide no other.
#include "units/catalogue_table.h"

#include "units/text.h"

namespace ufort::units {
namespace {

using enum Family;

// Of equivalent SI units, UNIT_SIMPLIFY takes the first.
constexpr CatalogueRow rows[] = {
    // The SI.
    {"m", "metre meter", Base::Metre, Si},
    {"kg", "", Base::Kilogram, Unprefixed, "prefixes go on g"},
    {"g", "gram gramme", "0.001 kg", Si},
    {"s", "second", Base::Second, Si},
    {"A", "ampere", Base::Ampere, Si},
    {"K", "kelvin", Base::Kelvin, Si},
    {"mol", "mole", Base::Mole, Si},
    {"cd", "candela", Base::Candela, Si},
    {"rad", "radian", Base::Radian, Si, "the intrinsic unit RADIAN"},
    {"sr", "steradian", "rad^2", Si},
    {"Hz", "hertz/hertz", "s^-1", Si},
    {"N", "newton", "kg m / s^2", Si},
    {"Pa", "pascal", "N / m^2", Si},
    {"J", "joule", "N m", Si},
    {"W", "watt", "J / s", Si},
    {"C", "coulomb", "A s", Si},
    {"V", "volt", "W / A", Si},
    {"F", "farad", "C / V", Si},
    {"\u03a9 \u2126 ohm", "ohm", "V / A", Si, "U+03A9 or U+2126"},
    {"S", "siemens/siemens", "A / V", Si},
    {"Wb", "weber", "V s", Si},
    {"T", "tesla", "Wb / m^2", Si},
    {"H", "henry/henries", "Wb / A", Si},
    {"lm", "lumen", "cd sr", Si},
    {"lx", "lux/lux", "lm / m^2", Si},
    {"Bq", "becquerel", "s^-1", Si},
    {"Gy", "gray", "J / kg", Si},
    {"Sv", "sievert", "J / kg", Si},
    {"kat", "katal", "mol / s", Si},

    // Time.
    {"min", "minute", "60 s"},
    {"h", "hour", "60 min"},
    {"d", "day", "24 h"},
    {"week", "week", "7 d"},
    {"year", "year", "365.25 d", Unprefixed, "Julian"},

    // Angles.
    {"deg °", "degree arcdegree", "pi rad / 180"},
    {"degree_east", "degree_east/degrees_east", "deg", Unprefixed, "CF's longitude"},
    {"degree_north", "degree_north/degrees_north", "deg", Unprefixed, "CF's latitude"},
    {"arcmin ′", "arcminute", "deg / 60"},
    {"arcsec ″", "arcsecond", "arcmin / 60"},
    {"grad", "gradian gon", "pi rad / 200"},
    {"turn", "turn revolution", "2 pi rad"},
    {"rpm", "", "turn / min", Unprefixed, "converts to rad/s, and not to Hz"},

    // Length, area, volume and speed.
    {"\u00c5 \u212b", "angstrom ångström", "1e-10 m", Unprefixed, "U+00C5 or U+212B"},
    {"au", "astronomical_unit", "149597870700 m"},
    {"in", "inch/inches", "0.0254 m"},
    {"ft", "foot/feet", "12 in"},
    {"yd", "yard", "3 ft"},
    {"mi", "mile", "5280 ft"},
    {"nmi", "nautical_mile", "1852 m"},
    {"ha", "hectare", "10000 m^2"},
    {"L l", "litre liter", "dm^3", Prefixed},
    {"gal", "gallon", "231 in^3", Unprefixed, "US"},
    {"knot", "knot", "nmi / h"},
    {"mph", "", "mi / h"},
    {"c", "", "299792458 m / s", Unprefixed, "the speed of light, as in MeV/c"},

    // Mass and force.
    {"t", "tonne metric_ton", "1000 kg", Prefixed},
    {"Da", "dalton", "1.66053906892e-27 kg", Prefixed, "CODATA 2022"},
    {"u", "atomic_mass_unit", "Da"},
    {"lb", "pound", "0.45359237 kg", Unprefixed, "avoirdupois"},
    {"oz", "ounce", "lb / 16", Unprefixed, "avoirdupois"},
    {"lbf", "pound_force/pounds_force", "9.80665 lb m / s^2"},
    {"slug", "slug", "lbf s^2 / ft"},
    {"dyn", "dyne", "1e-5 N"},

    // Pressure.
    {"bar", "bar", "100000 Pa", Prefixed},
    {"atm", "atmosphere", "101325 Pa"},
    {"Torr", "torr/torr", "atm / 760"},
    {"mmHg", "", "133.322387415 Pa", Unprefixed, "conventional"},
    {"psi", "", "lbf / in^2"},

    // Energy and power.
    {"eV", "electronvolt electron_volt", "1.602176634e-19 J", Prefixed},
    {"E_h", "hartree", "4.3597447222060e-18 J", Unprefixed, "CODATA 2022"},
    {"cal", "calorie", "4.184 J", Prefixed, "thermochemical"},
    {"Wh", "watt_hour", "W h", Prefixed},
    {"Btu", "british_thermal_unit", "1055.05585262 J", Unprefixed, "International Table"},
    {"erg", "erg", "1e-7 J"},
    {"hp", "horsepower/horsepower", "550 ft lbf / s", Unprefixed, "mechanical"},

    // Temperature.
    {"degC °C ℃", "celsius/celsius degree_Celsius/degrees_Celsius degree_C/degrees_C", Base::CelsiusReading,
     Unprefixed, "a reading: 0 degC is 273.15 K"},
    {"degF °F ℉", "fahrenheit/fahrenheit degree_Fahrenheit/degrees_Fahrenheit degree_F/degrees_F",
     Base::FahrenheitReading, Unprefixed, "a reading: 0 degF is 459.67 degR"},
    {"degR °R", "rankine/rankine degree_Rankine/degrees_Rankine", "5 K / 9"},
    {"delta_degC", "", "K", Unprefixed, "a difference"},
    {"delta_degF", "", "degR", Unprefixed, "a difference"},

    // Ratios and levels.
    {"%", "percent/percent", "0.01"},
    {"ppm", "", "1e-6"},
    {"dB", "decibel", Base::Decibel, Unprefixed, "converts to nothing else"},
    {"dBZ", "", Base::Reflectivity, Unprefixed, "converts to nothing else"},
    {"Np", "neper", Base::Neper, Unprefixed, "converts to nothing else"},
};

constexpr PrefixRow prefixes[] = {
    {"Q", "quetta", 30}, {"R", "ronna", 27},  {"Y", "yotta", 24},  {"Z", "zetta", 21},
    {"E", "exa", 18},    {"P", "peta", 15},   {"T", "tera", 12},   {"G", "giga", 9},
    {"M", "mega", 6},    {"k", "kilo", 3},    {"h", "hecto", 2},   {"da", "deca deka", 1},
    {"d", "deci", -1},   {"c", "centi", -2},  {"m", "milli", -3},  {"\u00b5 \u03bc u", "micro", -6},
    {"n", "nano", -9},   {"p", "pico", -12},  {"f", "femto", -15}, {"a", "atto", -18},
    {"z", "zepto", -21}, {"y", "yocto", -24}, {"r", "ronto", -27}, {"q", "quecto", -30},
};

std::string regularPlural(const std::string& singular) {
  for (const std::string_view hiss : {"s", "x", "z", "ch", "sh"})
    if (singular.ends_with(hiss)) return singular + "es";
  const bool changesY = singular.ends_with('y') && !singular.ends_with("ay") && !singular.ends_with("ey");
  return changesY ? singular.substr(0, singular.size() - 1) + "ies" : singular + 's';
}

} // namespace

std::string_view CatalogueRow::firstName() const {
  const std::string_view list = symbols.empty() ? names : symbols;
  return list.substr(0, list.find_first_of(" /"));
}

std::vector<std::string> CatalogueRow::longNames() const {
  std::vector<std::string> result;
  for (const std::string_view word : words(names)) {
    const std::size_t slash = word.find('/');
    const std::string singular(word.substr(0, slash));
    const std::string plural =
        slash == word.npos ? regularPlural(singular) : std::string(word.substr(slash + 1));
    result.push_back(singular);
    if (plural != singular) result.push_back(plural);
  }
  return result;
}

std::span<const CatalogueRow> catalogueRows() { return rows; }
std::span<const PrefixRow> prefixRows() { return prefixes; }

} // namespace ufort::units
