// Submodules cannot be compiled, but are checked as scopes inside their parents.
#pragma once

#include "sema/declarations/state.h"

namespace ufort::sema {

/// Checks the specification part of a submodule. The global scope must be current.
typed::Scope& defineSubmodule(Context& context, const ast::ProgramUnit& unit);

} // namespace ufort::sema
