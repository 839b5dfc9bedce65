// The names that the linker sees. They are gfortran's, so that objects from both compilers link together.
#pragma once

#include "sema/declarations/state.h"

namespace ufort::sema {

/// `name_`, for an external procedure or a COMMON block.
llvm::StringRef externalLinkName(Context& context, llvm::StringRef name);
/// `__module_MOD_name`.
llvm::StringRef moduleLinkName(Context& context, const typed::Symbol& symbol);
/// The NAME= of a BIND(C), or without one the name itself. Empty if NAME= is blank or wrong.
llvm::StringRef bindingLabel(Context& context, llvm::StringRef name, const ast::Expr* label);

} // namespace ufort::sema
