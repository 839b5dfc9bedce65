// One calculation, from the text of an expression to the text of its result.
#pragma once

#include "driver/calculator/quantity.h"

#include <cstdint>
#include <string>
#include <string_view>

namespace ufort::calculator {

enum class Notation : std::uint8_t { Plain, Latex, MathJson };

/// Reads UTF-8 text in any of the notations.
Value evaluate(std::string_view text, Warnings& warnings);
Quantity evaluateUnit(std::string_view text);
/// The target is a unit, or a list such as `ft + in`.
Value convertTo(const Quantity& x, std::string_view target, Warnings& warnings);

/// Numbers have up to 15 significant digits.
std::string write(const Value& value, Notation notation);

} // namespace ufort::calculator
