// What a procedure needs that reads or sets the floating-point flags or modes.
//
// F2018 17.3 to 17.6 ask it of every procedure that has access to the IEEE modules. But only one that calls
// their subroutines can tell, so no other pays for it.
#pragma once

#include "codegen/core/context.h"

namespace ufort::codegen {

/// Lowers the flags until the innermost CleanupScope closes, which then restores them and the modes.
void openIeeeScope(Context& context);

/// Ties the arithmetic of each such function to its place among the calls, so that the optimizer neither
/// moves, folds nor drops an operation that might raise a flag or depend on a mode.
/// An option such as -ffpe-trap= makes every function such a one.
void pinArithmetic(FileContext& file);

} // namespace ufort::codegen
