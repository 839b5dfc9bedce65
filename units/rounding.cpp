#include "units/rounding.h"

#include <algorithm>

namespace ufort::units {

Quad roundToDigits(const Number& x, int digits, Direction direction) {
  if (!x.isValid()) return __builtin_nan("");
  // The exponent of the last place, which stays put among the subnormal numbers.
  const std::int64_t last = std::max<std::int64_t>(x.binaryExponent(), quadMinExponent) - digits;
  const Number scaled = abs(x).scaled(-last);
  Int128 whole = *scaled.toInteger();
  const Number excess = Number::fromInteger(whole) - scaled;
  if (direction == Direction::Nearest)
    whole -= whole % 2 != 0 && excess == Number(1).scaled(-1);
  else if (direction == (x.isNegative() ? Direction::Down : Direction::Up))
    whole += excess.isNegative();
  else
    whole -= 0 < excess;
  const Quad size = quad::ldexp(static_cast<Quad>(whole), static_cast<int>(last));
  return x.isNegative() ? -size : size;
}

Number exactly(Quad value) {
  const int last = quad::exponentOf(value) - quadDigits;
  return Number::fromInteger(static_cast<Int128>(quad::ldexp(value, -last))).scaled(last);
}

} // namespace ufort::units
