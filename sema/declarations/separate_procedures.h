// Separate module procedures: an interface body with the prefix MODULE, whose definition stands in the same
// module or submodule, or in a descendant. The name stays the interface's; the definition gets its link name.
#pragma once

#include "sema/declarations/state.h"

namespace ufort::sema {

/// Whether a subprogram has the prefix MODULE, or starts with MODULE PROCEDURE.
bool isSeparate(const ast::ProgramUnit& unit);

/// Whether it is the definition of one. As in gfortran, a module's own procedure may have the prefix for
/// nothing.
bool definesSeparate(const typed::Scope& host, const ast::ProgramUnit& unit);

/// For such an interface body of the current scope.
void declareSeparateInterface(Context& context, typed::Procedure& interface);
/// Finds the interface of such a definition, whose scope is current. After MODULE PROCEDURE it also takes
/// over the interface's dummies, result and prefixes.
void attachToInterface(Context& context, typed::Procedure& definition);
/// Compares a definition with its interface, once its dummies are resolved. Units are left to sema/units/.
void checkAgainstInterface(Context& context, const typed::Procedure& definition);

} // namespace ufort::sema
