// The functions for the procedures that a file defines.
#pragma once

#include "codegen/core/context.h"

namespace ufort::codegen {

/// Creates the functions for it, its ENTRY points and its internal procedures, so that any can be called.
void declareProcedure(FileContext& file, const typed::Procedure& procedure);
/// Gives them their bodies.
void defineProcedure(FileContext& file, const typed::Procedure& procedure);

/// The function that stands for an intrinsic procedure where it is passed as an argument.
llvm::Function* defineStatementFunction(FileContext& file, const typed::Procedure& procedure);

} // namespace ufort::codegen
