// The units that ufort knows by name. The tables are in catalogue_table.cpp and catalogue_udunits.cpp.
#pragma once

#include "units/spelling.h"
#include "units/unit.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ufort::units {

struct CatalogueRow;
struct PrefixRow;

enum class Vocabulary : std::uint8_t {
  /// For a text that is sure to be a unit. Long names match in any case, as in UDUNITS.
  Whole,
  /// For a word that may as well be something else: the well-known names, exactly as spelled.
  Everyday,
};

/// The unit with this symbol or long name, prefixed or not: `km`, `µs`, `kilometres`. `degC` and `degF` are
/// the readings.
std::optional<Unit> findUnit(std::string_view name, Vocabulary vocabulary = Vocabulary::Whole);

struct NameParts {
  const PrefixRow* prefix; // or null
  const CatalogueRow* row;
  std::string_view stem; // the name less its prefix, as the row spells it
};

std::optional<NameParts> splitName(std::string_view name);

/// What a Fortran name may stand for: the match as spelled, failing that in lower case, failing that
/// every match in any case (`MHZ` is `MHz` and `mHz`).
std::vector<Unit> findUnitsLoosely(std::string_view name);

/// The symbols and long names that differ from `name` at most in case, likeliest first.
std::vector<std::string> namesInAnyCase(std::string_view name, Vocabulary vocabulary);

/// The symbol of the unprefixed SI unit that is equivalent to `unit`: `N` for `kg m s-2`.
std::optional<std::string_view> siSymbol(const Unit& unit);

/// The bases of a catalogue unit, without its size: `m*kg/s^2` for lbf.
Spelling baseSpelling(const Unit& unit);

/// The unit text for an epoch's or a level's factor: `d@2000-01-01`, `dBm`.
std::string scaleName(Factor scale);

/// The symbol for a long name, prefixed or not: `km` for `kilometres`. Anything else comes back as it is.
std::string symbolFor(std::string_view name);

} // namespace ufort::units
