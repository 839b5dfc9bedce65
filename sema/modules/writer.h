// Makes the text of module files.
#pragma once

#include "frontend/parse.h"
#include "sema/context.h"

namespace ufort::sema {

/// For a module of a file without errors, after those of the file that it uses. `parsing` says how the file
/// was read.
std::string moduleFileText(Context& context, const typed::Scope& module, const ParseOptions& parsing);

} // namespace ufort::sema
