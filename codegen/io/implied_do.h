// An implied DO that only steps along one subscript, `(a(i, j), i = 1, n)`, is transferred in one call as the
// section `a(1:n, j)`.
#pragma once

#include "codegen/core/context.h"

namespace ufort::codegen {

bool isSection(const typed::ImpliedDo& loop, bool isInput);

/// Passes on the section that such a loop is, and leaves its variable as the loop would.
void withSection(Context& context, const typed::ImpliedDo& loop,
                 llvm::function_ref<void(const typed::Expr&)> transfer);

} // namespace ufort::codegen
