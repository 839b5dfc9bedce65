// External procedures, whose callers do not see their definitions.
#pragma once

#include "sema/context.h"

#include <llvm/ADT/StringMap.h>

namespace ufort::sema {

/// The external procedures and ENTRY points that a file defines, by their link names.
llvm::StringMap<const typed::Procedure*> externalDefinitions(const typed::Program& program);

/// Whether a dummy or the result has a unit. Calls to other procedures pass unchecked.
bool declaresUnits(const typed::Procedure& procedure);

/// Checks the file's calls through implicit interfaces against the definitions in the same file.
void checkExternalUnits(Context& context, const typed::Program& program);

} // namespace ufort::sema
