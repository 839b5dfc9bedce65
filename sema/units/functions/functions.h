// Putting a value into a unit: what unit functions, UNIT_CONVERT and initial values share.
#pragma once

#include "sema/units/state.h"

namespace ufort::sema {

struct ConversionRequest {
  Range range;
  const typed::Expr* operand;
  const Measure* target;
  /// The DIFFERENCE argument, if there is one.
  std::optional<bool> difference = std::nullopt;
};

/// The same number, in that unit.
const typed::Expr* relabel(Context& context, Range range, const typed::Expr* operand, const Measure* unit);
/// Converts along a route from the operand's unit to the target, with the rules for offsets and integers.
const typed::Expr* convertAlong(Context& context, const ConversionRequest& request, Route route);
/// Converts a level to its linear unit, or back. Null if the two units are not such a pair.
const typed::Expr* convertLevel(Context& context, const ConversionRequest& request);
/// `u(x)`.
const typed::Expr* applyUnitFunction(Context& context, const ConversionRequest& request,
                                     llvm::StringRef name);

} // namespace ufort::sema
