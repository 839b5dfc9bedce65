// The weights of the readings in a sum decide what it is. If they add up to 1, as in `1.5*a - 0.5*b`, it is a
// reading; if to 0, as in `-b + a`, a difference. Any other total decides nothing: in `total/3 - a` a
// variable holds a sum of its own.
#pragma once

#include "sema/units/rules/checker.h"

namespace ufort::sema {

/// Corrects the unit that the rules have given an expression from its operands alone.
const Measure* weighReadings(UnitChecker& checker, const typed::Expr& expr, const Measure* unit);

/// Whether taking a reading from what counts as a difference is right all the same, as in `3*a - b - c`.
bool maySubtractReading(UnitChecker& checker, const typed::Binary& difference);
/// Lets the `a - b - c` of `a - b - c + d` pass as a reading. Comes before the operands' units are asked for.
void anticipateSum(UnitChecker& checker, const typed::Binary& sum);

/// Whether a sum is a difference, if its weights tell. It may be on a scale that has no unit for one, such as
/// K.
std::optional<bool> isDifferenceByWeight(UnitChecker& checker, const typed::Expr& sum);

} // namespace ufort::sema
