// Compares calls through an implicit interface with the definitions in the same file.
#pragma once

#include "sema/context.h"

#include <llvm/ADT/StringMap.h>

namespace ufort::sema {

/// The external procedures, ENTRY points and separate module procedures that a file defines, by their link
/// names.
llvm::StringMap<const typed::Procedure*> externalDefinitions(const typed::Program& program);

/// Checks the types and ranks in each of `context.externalCalls`.
void checkExternalCalls(Context& context, const typed::Program& program);

} // namespace ufort::sema
