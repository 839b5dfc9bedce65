// Lowers executable statements.
#pragma once

#include "codegen/core/context.h"

namespace ufort::codegen {

void lowerStatement(Context& context, const typed::Stmt& stmt);
void lowerBlock(Context& context, typed::Block block);

} // namespace ufort::codegen
