// Lowers neighbouring array assignments as one loop, where analysis/fusion.h allows.
#pragma once

#include "codegen/core/context.h"

namespace ufort::codegen {

/// Returns how many statements from the start of the block it has lowered; none if they cannot be fused.
size_t lowerFused(Context& context, typed::Block block);

} // namespace ufort::codegen
