// Turns actual arguments into what the calling convention passes.
#pragma once

#include "codegen/procedures/signature.h"

namespace ufort::codegen {

/// Fills in the values for one dummy of `interface`. A null actual is absent. Any copy is written back, and
/// released, when the innermost CleanupScope closes.
void passArgument(Context& context, const typed::Procedure& interface, const typed::Symbol& dummy,
                  const Parameter& parameter, const typed::Expr* actual,
                  llvm::MutableArrayRef<llvm::Value*> values);

} // namespace ufort::codegen
