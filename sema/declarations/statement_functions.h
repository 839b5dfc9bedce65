// Statement functions, `f(x) = x*x`, which only declarations tell from assignments to array elements.
#pragma once

#include "sema/declarations/state.h"

namespace ufort::sema {

/// Declares the function if the statement defines one, and returns whether it does.
bool collectStatementFunction(Context& context, const ast::Stmt& statement);
void resolveStatementFunction(Context& context, typed::Symbol& symbol);

} // namespace ufort::sema
