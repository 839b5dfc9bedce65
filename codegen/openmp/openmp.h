// OpenMP's constructs, as calls to LLVM's libomp.
#pragma once

#include "codegen/core/context.h"

namespace ufort::typed {
struct Directive;
} // namespace ufort::typed

namespace ufort::codegen {

void lowerDirective(Context& context, const typed::Directive& directive);

/// Takes back, from a finished module, what the optimizer has been told of dummies that holds only for one
/// thread.
void allowForOtherThreads(llvm::Module& module);

} // namespace ufort::codegen
