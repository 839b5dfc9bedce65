// Semantic analysis: from syntax trees to the typed tree.
#pragma once

#include "sema/context.h"
#include "sema/modules/loader.h"

namespace ufort::sema {

/// Checks the names and types of the files' program units, in the order given, which must put a module before
/// its users. Units are left to `checkUnits` or `analyzeUnits`. The result lives in the context's arena, and
/// is fit for codegen only if no error was reported. The loader must live as long as the context.
typed::Program check(Context& context, ModuleLoader& loader, llvm::ArrayRef<const ast::File*> files,
                     llvm::ArrayRef<const ast::ProgramUnit*> order);

/// The same for further files, which may use the modules that the context has checked.
typed::Program checkMore(Context& context, llvm::ArrayRef<const ast::File*> files,
                         llvm::ArrayRef<const ast::ProgramUnit*> order);

} // namespace ufort::sema
