#include "sema/units/rules/walk.h"

namespace ufort::sema {
namespace {

void walk(const typed::Expr* expr, const Visitor& visitor) {
  if (!expr || !visitor.expression) return;
  visitor.expression(*expr);
  typed::forEachChild(*expr, [&](const typed::Expr& child) { walk(&child, visitor); });
}

void walk(typed::Block block, const Visitor& visitor) {
  for (const typed::Stmt* stmt : block) {
    if (visitor.statement) visitor.statement(*stmt);
    if (const auto* construct = llvm::dyn_cast<typed::BlockConstruct>(stmt))
      sema::walk(*construct->scope, construct->body, visitor);
    else
      typed::forEachChild(
          *stmt, [&](const typed::Expr& expr) { walk(&expr, visitor); },
          [&](typed::Block inner) { walk(inner, visitor); });
  }
}

} // namespace

void walk(const typed::Scope& scope, typed::Block body, const Visitor& visitor) {
  if (visitor.scope) visitor.scope(scope);
  for (const typed::Symbol* symbol : scope.symbols) {
    for (const typed::Initializer& initializer : symbol->initializers) walk(initializer.target, visitor);
    if (symbol->procedure()) walk(symbol->procedure()->expression, visitor);
  }
  walk(body, visitor);
  for (const typed::Procedure* contained : scope.contained) walk(*contained->scope, contained->body, visitor);
}

void walk(const typed::Program& program, const Visitor& visitor) {
  for (const typed::Scope* module : program.modules) walk(*module, {}, visitor);
  for (const typed::Procedure* procedure : program.procedures)
    walk(*procedure->scope, procedure->body, visitor);
}

} // namespace ufort::sema
