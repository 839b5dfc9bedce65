// What a unit found in data means for the item that is being read.
#pragma once

#include "runtime/units/table.h"
#include "units/conversion.h"
#include "units/result.h"

#include <string_view>

namespace ufort::runtime {

enum class Setting : uint8_t {
  /// In a value, where a further number needs brackets.
  AfterNumber,
  /// In a header or an attribute.
  Alone,
};

/// The conversion from `found` to the item's unit. An error's message is whole, and names both.
units::Result<units::Conversion> interpretUnit(UnitTable table, std::string_view found,
                                               Setting setting = Setting::AfterNumber);

/// "cannot convert FOUND to WANTED: REASON".
std::string conversionFailure(UnitTable table, std::string_view found, const std::string& reason);

} // namespace ufort::runtime
