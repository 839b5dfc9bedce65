// ALLOCATE and DEALLOCATE.
#pragma once

#include "codegen/core/context.h"

namespace ufort::codegen {

void lowerAllocate(Context& context, const typed::Allocate& stmt);
void lowerDeallocate(Context& context, const typed::Deallocate& stmt);

} // namespace ufort::codegen
