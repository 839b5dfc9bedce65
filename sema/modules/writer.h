// Writes module files.
#pragma once

#include "frontend/parse.h"
#include "sema/modules/modules.h"

namespace ufort::sema {

/// Replaces the file in one step, and only if it would change, so that make does not rebuild the module's
/// users. The modules that it uses must already have been read or written.
void writeModuleFile(Context& context, Module& module, const ParseOptions& parsing);

} // namespace ufort::sema
