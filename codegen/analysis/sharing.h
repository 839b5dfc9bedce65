// Which variables may be the same storage under different names.
#pragma once

#include "sema/typed/expr.h"

namespace ufort::codegen {

/// Of two variables. It is true for any two parts of one variable.
bool mayShareStorage(const typed::Expr& a, const typed::Expr& b);

/// Whether the procedure may get at the variable other than through its own arguments.
bool calleeMayAccess(const typed::Call& call, const typed::Expr& variable);

} // namespace ufort::codegen
