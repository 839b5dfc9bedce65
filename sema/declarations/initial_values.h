// The values of named constants and enumerators, components' defaults, and variables' initial values.
#pragma once

#include "sema/declarations/state.h"

namespace ufort::sema {

/// For a symbol whose type, shape and unit are known. `entity` is null if it is given no value.
void resolveInitialValue(Context& context, typed::Symbol& symbol, const ast::Entity* entity);
void resolveEnumerator(Context& context, typed::Symbol& symbol);

/// The constant for `type`, which is the entity's or that of a part of it. Null, reported, if there is none.
const typed::Constant* initialConstant(Context& context, const typed::Symbol& entity, typed::Type type,
                                       const typed::Expr* value);

/// Checks what a pointer starts out associated with. Null for NULL(), and after an error.
const typed::Expr* checkInitialTarget(Context& context, const typed::Symbol& pointer,
                                      const ast::Expr& target);

} // namespace ufort::sema
