// The units that ufort knows by name. The table itself is in catalogue_table.cpp.
#pragma once

#include "units/spelling.h"
#include "units/unit.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ufort::units {

/// The unit with this symbol or long name, prefixed or not, exactly as spelled: `km`, `µs`, `kilometres`.
/// `degC` and `degF` are the readings.
std::optional<Unit> findUnit(std::string_view name);

/// What a Fortran name may stand for: the match as spelled, failing that in lower case, failing that
/// every match in any case (`MHZ` is `MHz` and `mHz`).
std::vector<Unit> findUnitsLoosely(std::string_view name);

/// The symbols and long names that differ from `name` at most in case, likeliest first.
std::vector<std::string> namesInAnyCase(std::string_view name);

/// The symbol of the unprefixed SI unit that is equivalent to `unit`: `N` for `kg m s-2`.
std::optional<std::string_view> siSymbol(const Unit& unit);

/// The bases of a catalogue unit, without its size: `m*kg/s^2` for lbf.
Spelling baseSpelling(const Unit& unit);

/// The symbol for a long name, prefixed or not: `km` for `kilometres`. Anything else comes back as it is.
std::string symbolFor(std::string_view name);

} // namespace ufort::units
