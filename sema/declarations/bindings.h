// The part of a type's definition after CONTAINS: specific and generic bindings, and final subroutines.
#pragma once

#include "sema/declarations/state.h"

namespace ufort::sema {

/// Gives a type whose parent is known its bindings and their slots, without resolving any procedure.
void collectBindings(Context& context, typed::DerivedType& type, ast::Block statements);
/// Works out which types need finalization or defined assignment because of their components, and resolves
/// the procedures that are then called without being named.
void completeTypes(Context& context, typed::Scope& scope);

typed::PassedObject passedObjectOf(ast::Attributes attributes);
/// The procedure of a specific binding, worked out. Null if it is unknown.
typed::Symbol* resolveBinding(Context& context, const typed::Binding& binding);
/// Whether the current scope may name it.
bool isAccessible(const Context& context, const typed::Binding& binding);
/// The binding of this name that the current scope can name, or else one that it cannot. Null if none.
const typed::Binding* findBinding(const Context& context, const typed::DerivedType& type,
                                  llvm::StringRef name);

/// A generic binding in the form of a generic interface.
struct BoundGeneric {
  /// Unless it is an operator or assignment, its specifics lack their passed-object dummies.
  typed::Symbol symbol;
  /// One for each specific.
  std::vector<const typed::Binding*> bindings;
};

BoundGeneric& boundGeneric(Context& context, const typed::DerivedType& type, const typed::Binding& generic);

} // namespace ufort::sema
