// Gives names their attributes, and refuses those that are repeated, out of place or at odds.
#pragma once

#include "sema/declarations/state.h"

namespace ufort::sema {

/// Adds to a symbol that is still pending. `where` is its name in the statement.
void addAttribute(Context& context, typed::Symbol& symbol, const ast::Attribute& attribute, Range where);
bool addRole(Context& context, typed::Symbol& symbol, Role role, Range where);
/// Adds an array specification, unless that is empty.
void addShape(Context& context, typed::Symbol& symbol, ast::Shape shape, Range where);
/// Adds what a type or PROCEDURE declaration says of one of its entities, its type aside.
void addEntity(Context& context, typed::Symbol& symbol, const ast::Entity& entity,
               ast::Attributes attributes);

/// Makes a name of the current module PUBLIC or PRIVATE.
void setAccess(Context& context, const ast::Name& name, bool isPublic);

/// Reports attributes that are not among those allowed on `what`: "a component".
bool requireAttributes(Context& context, ast::Attributes attributes, Traits allowed, llvm::StringRef what);

template <typename... Kinds> constexpr Traits traits(Kinds... kinds) { return (trait(kinds) | ...); }

} // namespace ufort::sema
