// The first step in reading a specification part: declares every name, and notes what is said of it.
#pragma once

#include "sema/declarations/state.h"

namespace ufort::sema {

/// Collects for the current scope, contained procedures included, and sets its `specificationCount`.
void collectDeclarations(Context& context, ast::Block statements);

/// Adds what a type or PROCEDURE declaration says of one of its entities or components.
void collectEntity(Context& context, typed::Symbol& symbol, const ast::TypeDeclaration& statement,
                   const ast::Entity& entity);
void collectEntity(Context& context, typed::Symbol& symbol, const ast::ProcedureDeclaration& statement,
                   const ast::Entity& entity);

} // namespace ufort::sema
