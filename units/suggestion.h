// What to say about a name that is not in the catalogue.
#pragma once

#include "units/result.h"

#include <cstddef>
#include <string_view>

namespace ufort::units {

/// The error for the name that starts at byte `begin`, with what was probably meant.
TextError unknownUnit(std::string_view name, std::size_t begin);

} // namespace ufort::units
