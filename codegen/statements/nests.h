// Lowers nests of DO loops in the better orders that analysis/loop_nests.h finds.
#pragma once

#include "codegen/core/context.h"

namespace ufort::codegen {

/// Whether the options let the trips of loops run in another order than they were written.
bool mayReorder(const LowerOptions& options);

/// False, with nothing emitted, if the loop is best lowered as it is written.
bool lowerReordered(Context& context, const typed::Do& outer);

} // namespace ufort::codegen
