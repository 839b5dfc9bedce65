// A result in several units at once: `5 ft 11 in`.
#pragma once

#include "driver/calculator/quantity.h"

#include <string_view>

namespace ufort::calculator {

/// The units of `ft + in`, `ft, in` or `ft in`; none if the text is one unit that `x` converts to, or no
/// list.
std::vector<Quantity> readUnitList(std::string_view text, const Quantity& x);

/// Whole numbers of each unit but the last, which takes the rest and any uncertainty.
MixedQuantity splitAmong(const Quantity& x, const std::vector<Quantity>& units);

} // namespace ufort::calculator
