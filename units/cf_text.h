// Units as the CF conventions write them, which is as UDUNITS-2 reads them: `kg m-2 s-1`.
#pragma once

#include "units/conversion.h"
#include "units/quantity_kind.h"
#include "units/result.h"
#include "units/spelling.h"

#include <string>
#include <string_view>

namespace ufort::units {

/// Keeps the spelling's names, except those that UDUNITS lacks or reads otherwise. An error gives the reason
/// why UDUNITS has no way to say it.
Result<std::string> cfText(const Unit& unit, const Spelling& spelling, QuantityKind kind);
/// The same in base units, for a unit that has no catalogue names. Its root has no declared factor.
Result<std::string> cfText(const Reduced& unit);

/// The catalogue's name for a text that only UDUNITS' grammar has, as `0.1 lg(re 1)` for dB. Any other text
/// comes back as it is.
std::string_view fromUdunitsIdiom(std::string_view text);

} // namespace ufort::units
