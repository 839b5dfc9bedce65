// Constants that are arrays, or that are needed in memory.
#pragma once

#include "codegen/core/context.h"

namespace ufort::codegen {

/// In read-only data.
Variable constantInMemory(Context& context, const typed::Constant& constant);
/// Likewise, with its declared bounds.
Variable namedConstant(Context& context, const typed::Symbol& symbol);
/// Of any rank.
ArrayValue lowerConstantArray(Context& context, const typed::Constant& constant);

} // namespace ufort::codegen
