// The types that declarations give.
#pragma once

#include "sema/declarations/state.h"

namespace ufort::sema {

/// As checkTypeSpec, but a derived type may be one whose definition is still to come, or to be finished.
DeclaredType checkIndirectTypeSpec(Context& context, const ast::TypeSpec& spec);

/// Whether the `*` after an entity's name gives a unit, and not a length or a size.
bool isUnitSuffix(const ast::Expr& suffix, typed::Type type);
/// The type with an entity's own length or size, as in `character a*8` and `real x*8`.
DeclaredType withSuffix(Context& context, DeclaredType declared, const ast::Expr& suffix);

} // namespace ufort::sema
