// Between exact numbers and the reals that are wider than a double.
#pragma once

#include "units/number.h"
#include "units/quad.h"

namespace ufort::units {

enum class Direction : std::uint8_t { Nearest, Up, Down, TowardZero };

/// A value with at most so many binary digits, and an infinity if it is too large. Ties go to even.
Quad roundToDigits(const Number& x, int digits, Direction direction = Direction::Nearest);
/// Of a finite value.
Number exactly(Quad value);

} // namespace ufort::units
