// Expressions in MathJSON, such as `["Quantity", 9.8, ["Divide", "m", ["Power", "s", 2]]]`.
#pragma once

#include "driver/calculator/quantity.h"

#include <string>
#include <string_view>

namespace ufort::calculator {

/// Tells MathJSON from the other notations, in which `[m/s]` and `{2}` also start with a bracket.
bool isMathJson(std::string_view text);

Value evaluateMathJson(std::string_view text, Warnings& warnings);

std::string toMathJson(const Quantity& quantity);
std::string toMathJson(const MixedQuantity& mixed);

} // namespace ufort::calculator
