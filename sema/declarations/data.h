// Initial values in DATA's form: a list of objects, and a list of constants with repeat counts.
#pragma once

#include "sema/declarations/state.h"

namespace ufort::sema {

/// The extension `integer a(2) /1, 2/`.
void checkSlashedValues(Context& context, typed::Symbol& symbol, const ast::Entity& entity);

/// Once the whole file is checked: lets storage that is initialized twice keep its first value, as gfortran
/// does.
void finishData(Context& context);

} // namespace ufort::sema
