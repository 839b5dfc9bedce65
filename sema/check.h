// Semantic analysis: from the syntax tree of a file to its typed tree.
#pragma once

#include "frontend/parse.h"
#include "sema/context.h"

namespace ufort::sema {

/// Checks names, types and units, and writes the file's module files if it has no errors. The
/// result lives in the context's arena, and is fit for codegen only if no error was reported. `parsing` says
/// how the file was read, which its module files record.
typed::Program check(Context& context, const ast::File& file, const ParseOptions& parsing = {});

} // namespace ufort::sema
