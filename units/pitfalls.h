// Unit strings that have a meaning here, and often another where they were written.
#pragma once

#include "units/result.h"

#include <optional>
#include <string>
#include <string_view>

namespace ufort::units {

/// What UDUNITS or most writers would mean by the text, if that is another quantity than it is here.
std::optional<TextError> findPitfall(std::string_view text);

/// The same as a clause, from its semicolon on, for a text that has just failed to convert; or nothing. This
/// also doubts what is no reason for a warning, such as C.
std::string explainUnrelated(std::string_view text);

} // namespace ufort::units
