// From the typed tree back to the syntax that it came from, for tools that edit or show the source.
#pragma once

#include "frontend/ast/program.h"
#include "sema/context.h"

namespace ufort::sema {

struct Module;

/// Null unless the scope is a module, a procedure or an interface body.
const ast::ProgramUnit* programUnitSyntax(const typed::Scope& scope);

/// Null if there is no such module.
const Module* moduleUsedBy(const Context& context, const ast::Use& use);
/// Null unless the scope is a module.
const Module* moduleOf(const Context& context, const typed::Scope& scope);

/// Where a variable, a named constant or a component is declared.
struct DeclarationSyntax {
  /// The statements of its scope, or of its type's definition.
  ast::Block block;
  /// The index of its type declaration among them, if it has one.
  std::optional<size_t> index = std::nullopt;
};

/// For the entities of every module, procedure and BLOCK that has been checked.
llvm::DenseMap<const typed::Symbol*, DeclarationSyntax> declarationsOf(const Context& context);

} // namespace ufort::sema
