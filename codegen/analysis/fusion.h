// Finds neighbouring array assignments that can share one loop, and so pass over their arrays once.
#pragma once

#include "sema/typed/stmt.h"

namespace ufort::codegen {

/// The assignments at the start of the block that have arrays in common, and give the same result element by
/// element as one after another, if their shapes turn out to agree. Empty unless there are at least two.
typed::Block findFusion(typed::Block block);

} // namespace ufort::codegen
