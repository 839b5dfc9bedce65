// Semantic analysis: from the syntax tree of a file to its typed tree.
#pragma once

#include "sema/context.h"

namespace ufort::ast {
struct File;
} // namespace ufort::ast

namespace ufort::sema {

/// Checks names, types and units, and writes the file's module files if it has no errors. The
/// result lives in the context's arena, and is fit for codegen only if no error was reported.
typed::Program check(Context& context, const ast::File& file);

} // namespace ufort::sema
