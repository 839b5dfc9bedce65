// Which variables a statement may change (F2018 19.6.7).
#include "sema/calls/references.h"
#include "sema/declarations/names.h"
#include "sema/expressions/designators.h"
#include "sema/statements/statements.h"

namespace ufort::sema {
namespace {

using llvm::dyn_cast;
using llvm::StringRef;
using typed::Attribute;
using typed::SymbolKind;

constexpr Error<StringRef, std::string, std::string> notDefinable{"not-definable", "cannot {0} '{1}': {2}"};

/// What a statement changes: a value, or where a pointer points.
enum class Change : uint8_t { Value, Association };

/// Whether the thing that changes lies in the target of a pointer that the designator names.
bool liesInTarget(const typed::Expr& expr, Change change) {
  for (const typed::Expr* part = &expr; part; part = typed::parentOf(*part)) {
    const typed::Symbol* symbol = typed::wholeSymbol(*part);
    if (symbol && symbol->isPointer() && (part != &expr || change == Change::Value)) return true;
  }
  return false;
}

std::string purityObstacle(const Context& context, const typed::Symbol& base) {
  const typed::Procedure* procedure = context.procedure();
  if (!procedure || !procedure->isPure) return {};
  if (base.shared && base.shared->isCommon) return "a pure procedure cannot change a variable in COMMON";
  if (base.owner->procedure != procedure)
    return "a pure procedure cannot change a variable declared outside it";
  if (base.isDummy() && !base.has(Attribute::Value) && procedure->kind == typed::ProcedureKind::Function)
    return "a pure function cannot change its arguments";
  return {};
}

/// Why the change is not allowed; empty if it is.
std::string obstacle(const Context& context, const typed::Expr& expr, Change change) {
  const typed::Symbol* base = typed::baseSymbol(expr);
  if (base && base->kind == SymbolKind::NamedConstant) return "it is a named constant";
  if (change == Change::Value && !typed::isVariable(expr)) return "it is not a variable";
  if (!base) return change == Change::Value ? "" : "it is not a variable";

  std::string subject = llvm::isa<typed::Name>(expr) ? "it" : "'" + base->spelling.str() + "'";
  bool inTarget = liesInTarget(expr, change);
  if (base->kind == SymbolKind::Association) {
    if (inTarget) return {};
    if (typed::hasVectorSubscript(*base->selector()))
      return subject + " stands for a section with a vector subscript";
    if (!typed::isVariable(*base->selector())) return subject + " stands for an expression";
    if (obstacle(context, *base->selector(), base->isPointer() ? change : Change::Value).empty()) return {};
    return subject + " stands for '" + quote(context, base->selector()->range) + "', which cannot be changed";
  }
  if (llvm::isa<typed::Name>(expr) && controlsLoop(context, *base)) return "it controls an enclosing loop";
  if (base->intent == typed::Intent::In && !inTarget) return subject + " is INTENT(IN)";
  if (base->has(Attribute::Protected) && !inTarget && !isWithin(context.scope, base->owner))
    return subject + " is PROTECTED outside module '" + base->owner->name.str() + "'";
  return purityObstacle(context, *base);
}

bool requireChangeable(Context& context, const typed::Expr& expr, Change change, StringRef action) {
  if (expr.isError()) return false;
  std::string reason = obstacle(context, expr, change);
  if (reason.empty()) return true;
  auto report = context.report(expr.range, notDefinable, action, quote(context, expr.range), reason);
  if (const typed::Symbol* base = typed::baseSymbol(expr))
    report.note(base->range, declaredHere, base->spelling);
  return false;
}

} // namespace

bool requireDefinable(Context& context, const typed::Expr& expr, StringRef action) {
  return requireChangeable(context, expr, Change::Value, action);
}

bool requireAssociable(Context& context, const typed::Expr& pointer, StringRef action) {
  return requireChangeable(context, pointer, Change::Association, action);
}

const typed::Expr* checkVariable(Context& context, const ast::Expr& expr, StringRef action) {
  // `a(i) = ...` is a forgotten DIMENSION far more often than a function that returns a pointer.
  const auto* apply = dyn_cast<ast::Apply>(&expr);
  if (const auto* name = apply ? dyn_cast<ast::NameRef>(apply->base) : nullptr) {
    const typed::Symbol* symbol = lookup(context, name->name);
    if (!symbol || mayBeProcedure(*symbol)) checkName(context, name->name);
  }
  const typed::Expr* variable = checkExpr(context, expr);
  return requireDefinable(context, *variable, action) ? variable : invalidate(context, variable);
}

} // namespace ufort::sema
