// Initial values in DATA's form: a list of objects, and a list of constants with repeat counts.
#pragma once

#include "sema/declarations/state.h"

namespace ufort::sema {

/// The extension `integer a(2) /1, 2/`.
void checkSlashedValues(Context& context, typed::Symbol& symbol, const ast::Entity& entity);

} // namespace ufort::sema
