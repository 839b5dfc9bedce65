// The two ends of a reduction, for a variable that has data, with its copy in place.
#pragma once

#include "codegen/core/context.h"
#include "sema/typed/directive.h"

namespace ufort::codegen {

void startReduction(Context& context, const typed::PrivateCopy& reduction);
void finishReduction(Context& context, const typed::PrivateCopy& reduction);

} // namespace ufort::codegen
