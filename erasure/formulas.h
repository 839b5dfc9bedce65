// A conversion written as standard Fortran, with the same operations as in units/conversion_step.h, so that
// another compiler gets the same result.
#pragma once

#include "erasure/literals.h"
#include "units/conversion_step.h"

#include <optional>

namespace ufort::erasure {

/// What goes around the operand, which must be a primary.
struct Formula {
  std::string before;
  std::string after;
  /// Whether it calls REAL and DBLE. The result is then a primary too, and the operand need not be one.
  bool widens = false;
};

/// Nothing if the step must name its operand more than once.
std::optional<Formula> formulaFor(const units::RealStep& step, int kind, const Literals& literals);

/// The lines of an elemental function, after its FUNCTION statement, that converts `x` to `y`.
std::string functionBody(const units::ConversionStep& step, const typed::Type& type,
                         const Literals& literals);

} // namespace ufort::erasure
