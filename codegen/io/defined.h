// Items that a procedure of the program's transfers.
#pragma once

#include "codegen/core/context.h"
#include "sema/typed/io.h"

namespace ufort::codegen {

/// Gives the runtime::DefinedOutcome for a scalar.
llvm::Value* transferDefined(Context& context, llvm::Value* statement, const typed::DefinedTransfer& transfer,
                             const Variable& item);
/// For the namelist object or component that was described last.
void describeDefined(Context& context, llvm::Value* statement, const typed::DefinedTransfer& transfer,
                     const Variable& item);

} // namespace ufort::codegen
