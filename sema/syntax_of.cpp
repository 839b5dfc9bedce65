#include "sema/syntax_of.h"

#include "sema/declarations/state.h"
#include "sema/modules/modules.h"

namespace ufort::sema {
namespace {

using Declarations = llvm::DenseMap<const typed::Symbol*, DeclarationSyntax>;

void addEntities(llvm::ArrayRef<typed::Symbol*> symbols, ast::Block block, Declarations& declarations) {
  llvm::DenseMap<llvm::StringRef, size_t> indexes;
  for (const auto [index, statement] : llvm::enumerate(block))
    if (const auto* declaration = llvm::dyn_cast<ast::TypeDeclaration>(statement))
      for (const ast::Entity& entity : declaration->entities) indexes.try_emplace(entity.name.text, index);
  using enum typed::SymbolKind;
  for (const typed::Symbol* symbol : symbols) {
    if (const auto found = indexes.find(symbol->name); found != indexes.end())
      declarations[symbol] = {block, found->second};
    else if (symbol->kind == Variable || symbol->kind == NamedConstant)
      declarations[symbol] = {block};
  }
}

} // namespace

const ast::ProgramUnit* programUnitSyntax(const typed::Scope& scope) {
  return scope.state ? scope.state->unit : nullptr;
}

const Module* moduleUsedBy(const Context& context, const ast::Use& use) {
  return context.declarations->usedBy.lookup(&use);
}

const Module* moduleOf(const Context& context, const typed::Scope& scope) {
  return context.declarations->definedBy.lookup(programUnitSyntax(scope));
}

Declarations declarationsOf(const Context& context) {
  Declarations declarations;
  for (const auto& [scope, statements] : context.declarations->trail.scopes) {
    if (scope->isImported) continue;
    addEntities(scope->symbols, statements, declarations);
    for (const ast::Stmt* statement : statements)
      if (const auto* definition = llvm::dyn_cast<ast::DerivedType>(statement))
        if (const typed::Symbol* type = scope->names.lookup(definition->name.text); type && type->derived())
          addEntities(type->derived()->components, definition->body, declarations);
  }
  return declarations;
}

} // namespace ufort::sema
