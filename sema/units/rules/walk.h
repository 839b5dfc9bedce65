// Visits everything in a part of the program, for the checks that do not follow the rules' own order.
#pragma once

#include "sema/typed/stmt.h"

namespace ufort::sema {

/// Any of these may be left out. Each thing comes before what it holds.
struct Visitor {
  llvm::function_ref<void(const typed::Scope&)> scope = nullptr;
  llvm::function_ref<void(const typed::Stmt&)> statement = nullptr;
  llvm::function_ref<void(const typed::Expr&)> expression = nullptr;
};

void walk(const typed::Program& program, const Visitor& visitor);
/// A scope's declarations, statements and contained procedures.
void walk(const typed::Scope& scope, typed::Block body, const Visitor& visitor);

} // namespace ufort::sema
