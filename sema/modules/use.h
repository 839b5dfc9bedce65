// Use association: brings modules' names into a scope.
#pragma once

#include "frontend/ast/stmt.h"
#include "sema/context.h"

namespace ufort::sema {

/// Carries out the USE statements among those of the current scope.
void collectUses(Context& context, ast::Block statements);

} // namespace ufort::sema
