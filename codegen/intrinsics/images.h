// Coarrays on one image: what the rest of codegen needs besides their intrinsics.
#pragma once

#include "codegen/core/context.h"

namespace ufort::codegen {

/// Evaluates a symbol's cobounds, if it has any, as its scope is entered.
void declareCobounds(Context& context, const typed::Symbol& symbol);
/// Stops the program if a Name or a Component has cosubscripts that select no image.
void checkImage(Context& context, const typed::Expr& part);

} // namespace ufort::codegen
