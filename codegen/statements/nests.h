// Lowers nests of DO loops in the better orders that analysis/loop_nests.h finds.
#pragma once

#include "codegen/core/context.h"

namespace ufort::codegen {

/// False, with nothing emitted, if the loop is best lowered as it is written.
bool lowerReordered(Context& context, const typed::Do& outer);

} // namespace ufort::codegen
