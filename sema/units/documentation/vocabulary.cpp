#include "sema/units/documentation/vocabulary.h"

#include "units/catalogue.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/ADT/StringMap.h>

namespace ufort::sema {
namespace {

using llvm::StringRef;

struct Row {
  /// With blanks between them.
  StringRef spellings;
  /// With `|` between them. Empty if each spelling is the catalogue's own.
  StringRef meanings;
};

/// Where case matters.
constexpr Row exactRows[] = {
    {"m g s K W J N A V Hz Pa mm cm km um nm µm μm mg ug ng µg μg Tg Pg Gt us L mL mW kW MW GW kJ MJ", ""},
    {"kN MPa GPa h d % ft lb lbf psi mph eV keV MeV GeV dB dBZ sr mV kV mA kHz MHz GHz", ""},
    {"k", "K"},
    {"w", "W"},
    {"j", "J"},
    {"n", "N|1"},
    {"l", "L"},
    {"y", "year"},
    {"C c", "degC|C"},
    {"F", "degF|F"},
    {"Sv", "1e6 m3 s-1|Sv"},
    {"mM", "mmol L-1"},
    {"uM", "umol L-1"},
    {"nM", "nmol L-1"},
    {"Bq kBq MBq Gy mGy mSv uSv dBm dBW dBV", ""},
    {"DU", "0.4462 mmol m-2"},
};

/// In lower case, for words in any case.
constexpr Row looseRows[] = {
    {"kg kgs", "kg"},
    {"gm gms", "g"},
    {"km", "km"},
    {"cm", "cm"},
    {"mm", "mm"},
    {"micron microns", "um"},
    {"cc", "cm3"},
    {"ha", "ha"},
    {"sec secs", "s"},
    {"msec", "ms"},
    {"min mins", "min"},
    {"hr hrs", "h"},
    {"day days", "day"},
    {"yr yrs year years", "year"},
    {"pa", "Pa"},
    {"hpa", "hPa"},
    {"kpa cb cbar", "kPa"},
    {"mb mbar", "mbar"},
    {"dbar", "dbar"},
    {"kbar", "kbar"},
    {"bar bars", "bar"},
    {"atm", "atm"},
    {"uatm", "1e-6 atm"},
    {"watt", "W"},
    {"erg ergs", "erg"},
    {"dyn dyne", "dyn"},
    {"cal", "cal"},
    {"kcal", "kcal"},
    {"mol mols mole", "mol"},
    {"kmol kmole", "kmol"},
    {"mmol", "mmol"},
    {"umol µmol μmol micromol", "umol"},
    {"nmol", "nmol"},
    {"degk deg_k degree_k degrees_k °k", "K"},
    {"degc deg_c degree_c degrees_c °c oc centigrade celcius", "degC"},
    {"degf deg_f °f", "degF"},
    {"deg degs degree degrees °", "deg|degC"},
    {"degree_north degrees_north degree_east degrees_east degrees_n degrees_e degree_n degree_e", "deg"},
    {"rad rads", "rad"},
    {"knot knots kts", "knot"},
    {"pct", "%"},
    {"ppm ppmv", "ppm"},
    {"ppb ppbv", "1e-9"},
    {"pptv", "1e-12"},
    {"ppt", "g/kg|1e-12"},
    {"permil", "g/kg"},
    {"# no num number count particles molec molecule molecules frac fraction nondim", "1"},
    // An amount in each step of the model is just that amount.
    {"step timestep", "1"},
};

llvm::StringMap<StringRef> indexOf(llvm::ArrayRef<Row> rows) {
  llvm::StringMap<StringRef> index;
  for (const Row& row : rows)
    for (const StringRef spelling : llvm::split(row.spellings, ' '))
      index[spelling] = row.meanings.empty() ? spelling : row.meanings;
  return index;
}

bool isAmong(StringRef word, StringRef list) { return llvm::is_contained(llvm::split(list, ' '), word); }

} // namespace

llvm::SmallVector<std::string, 2> meaningsOf(StringRef word) {
  static const llvm::StringMap<StringRef> exact = indexOf(exactRows);
  static const llvm::StringMap<StringRef> loose = indexOf(looseRows);
  const std::string lower = word.lower();
  const StringRef listed = exact.contains(word) ? exact.lookup(word) : loose.lookup(lower);
  llvm::SmallVector<std::string, 2> meanings;
  if (!listed.empty()) {
    for (const StringRef meaning : llvm::split(listed, '|')) meanings.emplace_back(meaning);
    return meanings;
  }
  constexpr size_t shortestLongName = 4;
  if (lower.size() >= shortestLongName && !isAmong(lower, "grad turn turns slug gray grays revolution") &&
      units::findUnit(lower, units::Vocabulary::Everyday))
    meanings.push_back(units::symbolFor(lower));
  return meanings;
}

bool meansPlainNumber(StringRef text) {
  std::string word = text.lower();
  llvm::erase(word, ' ');
  return isAmong(word, "- -- 1 nondim nondimensional non-dimensional non-dim dimensionless unitless nounits "
                       "nounit fraction fractional frac frc ratio 0-1 0to1 0~1 0..1 0:1 0.-1. 0.0-1.0 0-1.0 "
                       "fraction,0-1");
}

bool isSubstance(StringRef word) {
  return isAmong(word.lower(),
                 "c n p s si fe o2 o3 n2 co2 ch4 h2o ch2o so2 so4 no3 nh4 chl chla water air ice "
                 "snow soil dry moist vapor vapour liquid salt photon photons carbon leaf bio "
                 "biomass dm of");
}

} // namespace ufort::sema
