#include "sema/units/state.h"

#include "sema/units/rules/rules.h"
#include "sema/units/units.h"

#include <llvm/Support/SaveAndRestore.h>

namespace ufort::sema {
namespace {

constexpr Warning<llvm::StringRef> beyondPaper{"unit-extension", "{0} is an extension to J3/04-122",
                                               Enabled::OnRequest};

} // namespace

void beginUnits(Context& context) { context.units = context.arena.make<UnitState>(context); }

UnitChecker& declaredChecker(Context& context) {
  context.units->checker.scope = context.scope;
  return context.units->checker;
}

const Measure* relyOnUnit(Context& context, const typed::Expr& expr, llvm::StringRef what,
                          const Measure* alternative) {
  if (context.options.inferUnits) currentFacts(context).reliances.push_back({&expr, alternative, what});
  return declaredUnit(context, expr);
}

ScopeFacts& currentFacts(Context& context) {
  const typed::Scope* scope = context.scope;
  while (scope->kind == typed::ScopeKind::Construct) scope = scope->parent;
  return context.units->facts[scope];
}

std::string qualifiedName(const typed::Scope* scope, llvm::StringRef name) {
  std::string qualified = name.str();
  for (; scope && scope->kind != typed::ScopeKind::Global; scope = scope->parent)
    if (!scope->name.empty()) qualified.insert(0, scope->name.str() + "::");
  return qualified;
}

uint16_t subprogramDepth(const typed::Scope* scope) {
  uint16_t depth = 0;
  for (; scope; scope = scope->parent)
    depth += scope->kind == typed::ScopeKind::Procedure && scope->procedure &&
             (scope->procedure->kind == typed::ProcedureKind::Subroutine ||
              scope->procedure->kind == typed::ProcedureKind::Function);
  return depth;
}

void requireUnitlessConstant(Context& context, const typed::Expr& expr, llvm::StringRef what) {
  if (!context.units->usesUnits) return;
  // The typed tree keeps only its value, so inference will not see it.
  UnitChecker& checker = declaredChecker(context);
  checker.unitOf(expr);
  const llvm::SaveAndRestore loud(checker.isQuiet, false);
  requireUnitless(checker, &expr, what);
}

void reportUnitExtension(Context& context, Range range, llvm::StringRef what) {
  context.report(range, beyondPaper, what);
}

} // namespace ufort::sema
