// Implicit typing: the IMPLICIT statement, and names that no statement declares.
#pragma once

#include "sema/declarations/state.h"

namespace ufort::sema {

void collectImplicit(Context& context, const ast::Implicit& statement);

bool hasImplicitType(typed::Scope& scope, llvm::StringRef name);

/// Gives a construct's own variable the type and unit that its name has outside the construct.
void inheritType(Context& context, typed::Symbol& symbol);

} // namespace ufort::sema
