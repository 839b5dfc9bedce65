// Standard uncertainties, carried to first order. An expression has no variables, so every value that is
// written with an uncertainty is used once, and they add in quadrature.
#pragma once

#include "driver/calculator/quantity.h"

#include <functional>
#include <span>

namespace ufort::calculator {

using Operation = std::function<Value(std::span<const Quantity>)>;

/// Applies an operation that knows nothing of uncertainties, and gives its result the one that follows.
Value propagate(std::span<const Quantity> operands, const Operation& operation);

/// `x ± margin`. The unit may be on the margin alone, and a margin in % of anything else is relative.
Quantity plusOrMinus(const Quantity& x, const Quantity& margin);

struct RoundedText {
  std::string value;
  std::string uncertainty;
};

/// The uncertainty to two digits, or to one if that is exact, and the value to the same place.
RoundedText roundTogether(const Quantity& x);

} // namespace ufort::calculator
