// Resolves the definitions of derived types, and lays out their components.
#pragma once

#include "sema/declarations/state.h"

namespace ufort::sema {

void resolveDerivedType(Context& context, typed::Symbol& symbol);
/// The interface of a procedure-pointer component often mentions the type, so it waits until that is
/// complete.
void resolveProcedureComponents(Context& context, typed::DerivedType& type);

} // namespace ufort::sema
