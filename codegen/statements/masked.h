// WHERE and FORALL, in which each assignment reads all that it needs before it stores anything.
#pragma once

#include "codegen/core/context.h"

namespace ufort::codegen {

void lowerWhere(Context& context, const typed::Where& stmt);
void lowerForall(Context& context, const typed::Forall& stmt);

} // namespace ufort::codegen
