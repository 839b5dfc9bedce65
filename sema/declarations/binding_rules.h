// What a type's bindings, final subroutines and passed objects must be like (F2018 7.5.4.5 to 7.5.7).
#pragma once

#include "sema/context.h"

namespace ufort::sema {

/// Checks the types that a scope defines, once its procedures have been checked.
void checkBindings(Context& context, typed::Scope& scope);

} // namespace ufort::sema
