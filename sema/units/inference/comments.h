// CamFort's `!= unit` comments, which declare units under -finfer-units.
#pragma once

#include "frontend/ast/declaration.h"
#include "sema/context.h"

namespace ufort::sema {

/// Reads the comments of the current scope, and gives their units to the names that are declared so far.
void applyComments(Context& context, ast::Block statements, llvm::ArrayRef<const ast::UnitComment*> leading);

/// Once the file's names are all known and typed, reports the comments that have found no number to apply to.
void finishComments(Context& context);

} // namespace ufort::sema
