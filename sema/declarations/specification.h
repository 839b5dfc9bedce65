// Checks a specification part, and resolves single names on demand.
#pragma once

#include "sema/declarations/state.h"

namespace ufort::sema {

/// Checks the specification part of a module or procedure, unless that has been done or begun.
void specify(Context& context, typed::Scope& scope);

/// Works out a symbol's declaration if that is pending. If it depends on itself, that is reported at `use`
/// and the result is another symbol, of kind Error.
typed::Symbol& resolve(Context& context, typed::Symbol& symbol, Range use);

} // namespace ufort::sema
