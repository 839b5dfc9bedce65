// What a unit found in data means for the item that is being read.
#pragma once

#include "runtime/units/table.h"
#include "units/conversion.h"
#include "units/result.h"

#include <string_view>

namespace ufort::runtime {

/// The conversion from `found` to the item's unit. An error's message is whole, and names both.
units::Result<units::Conversion> interpretUnit(UnitTable table, std::string_view found);

} // namespace ufort::runtime
