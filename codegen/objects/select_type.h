// SELECT TYPE.
#pragma once

#include "codegen/core/context.h"

namespace ufort::codegen {

void lowerSelectType(Context& context, const typed::SelectType& stmt);

} // namespace ufort::codegen
