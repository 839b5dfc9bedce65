#include "codegen/analysis/sharing.h"

#include "codegen/analysis/values.h"
#include "sema/typed/stmt.h"

#include <llvm/ADT/SmallPtrSet.h>

namespace ufort::codegen {
namespace {

using typed::Attribute;
using typed::Expr;
using typed::Symbol;

/// Where a variable's storage comes from, seen through ASSOCIATE names.
struct Origin {
  /// Null for what a function's result points at.
  const Symbol* symbol = nullptr;
  bool isThroughPointer = false;

  /// F2018 15.5.2.13: a TARGET dummy is free of the rule that keeps other dummies apart.
  bool mayBeAnyTarget() const {
    return isThroughPointer || (symbol->isDummy() && symbol->has(Attribute::Target));
  }
  bool isTarget() const { return isThroughPointer || symbol->has(Attribute::Target) || mayBeAnything(); }
  /// A Cray pointer may hold the address of any variable, of any type.
  bool mayBeAnything() const { return symbol && symbol->crayPointer(); }
};

Origin originOf(const Expr& variable) {
  Origin origin{baseSymbol(variable)};
  for (const Expr* part = &variable; part; part = parentOf(*part))
    origin.isThroughPointer |= isPointer(*part);
  if (!origin.symbol || !origin.symbol->selector() || !isVariable(*origin.symbol->selector())) return origin;
  const Origin selected = originOf(*origin.symbol->selector());
  return {selected.symbol, selected.isThroughPointer || origin.isThroughPointer};
}

bool mayHoldOneAnother(const typed::Type& a, const typed::Type& b) {
  const auto isFloating = [](const typed::Type& type) { return type.isReal() || type.isComplex(); };
  return a.isDerived() || b.isDerived() || a.category == b.category || (isFloating(a) && isFloating(b));
}

bool areStorageAssociated(const Symbol& a, const Symbol& b) {
  // The results of a function's ENTRY points are one variable, and so are two with one binding label.
  if (a.has(Attribute::Result) && b.has(Attribute::Result)) return a.owner == b.owner;
  if (!a.shared || !b.shared) return !a.linkName.empty() && a.linkName == b.linkName;
  if (a.shared != b.shared && (a.shared->linkName.empty() || a.shared->linkName != b.shared->linkName))
    return false;
  return a.offset < b.offset + storageSize(b).value_or(0) && b.offset < a.offset + storageSize(a).value_or(0);
}

/// Looks through a procedure, and those that it calls, for a reference to a variable.
class AccessSearch {
public:
  explicit AccessSearch(const Expr& variable) : variable(variable) {}

  bool inCallee(const typed::Call& call) {
    const Symbol& callee = *wholeSymbol(*call.callee);
    const typed::Procedure* procedure = callee.procedure();
    if (!procedure || procedure->symbol != &callee || call.bound.isDispatched() ||
        (!procedure->hasBody && !procedure->expression))
      return true;
    if (procedure->container) procedure = procedure->container;
    if (!visited.insert(procedure).second) return false;
    if (procedure->expression) return inExpr(*procedure->expression);
    return inScope(*procedure->scope) || inBlock(procedure->body);
  }

private:
  bool inExpr(const Expr& expr) {
    return anyPart(expr, [&](const Expr& part) {
      if (--patience < 0) return true;
      if (const auto* call = llvm::dyn_cast<typed::Call>(&part); call && inCallee(*call)) return true;
      return isVariable(part) && mayShareStorage(variable, part);
    });
  }

  bool inScope(const typed::Scope& scope) {
    const auto in = [&](const Expr* expr) { return expr && inExpr(*expr); };
    return llvm::any_of(scope.symbols, [&](const Symbol* symbol) {
      return in(symbol->length) || llvm::any_of(symbol->bounds, [&](const typed::Bounds& bounds) {
               return in(bounds.lower) || in(bounds.upper);
             });
    });
  }

  bool inBlock(typed::Block block) {
    bool found = false;
    for (const typed::Stmt* stmt : block) {
      if (found) break;
      const auto* construct = llvm::dyn_cast<typed::BlockConstruct>(stmt);
      // A namelist reads and writes variables that the statement does not name.
      if (stmt->kind == typed::StmtKind::Io || (construct && inScope(*construct->scope))) return true;
      forEachChild(
          *stmt, [&](const Expr& expr) { found = found || inExpr(expr); },
          [&](typed::Block inner) { found = found || inBlock(inner); });
    }
    return found;
  }

  const Expr& variable;
  /// The expressions left to look at. Next to a callee with more, the copy that could be saved costs little.
  int patience = 2000;
  llvm::SmallPtrSet<const typed::Procedure*, 8> visited;
};

} // namespace

bool mayShareStorage(const Expr& a, const Expr& b) {
  const Origin x = originOf(a);
  const Origin y = originOf(b);
  if (x.mayBeAnything() || y.mayBeAnything()) return true;
  if (x.symbol && y.symbol && (x.symbol == y.symbol || areStorageAssociated(*x.symbol, *y.symbol)))
    return true;
  return x.isTarget() && y.isTarget() && (x.mayBeAnyTarget() || y.mayBeAnyTarget()) &&
         mayHoldOneAnother(a.type, b.type);
}

bool calleeMayAccess(const typed::Call& call, const Expr& variable) {
  const Origin origin = originOf(variable);
  // An internal procedure need not name its host's variable: a namelist or a statement function may.
  const bool seesHost = call.interface && (call.interface->expression ||
                                           call.interface->origin == typed::ProcedureOrigin::Internal);
  if (!origin.isTarget() && !seesHost) {
    const Symbol& symbol = *origin.symbol;
    const bool isShared = symbol.owner->kind == typed::ScopeKind::Module || symbol.shared ||
                          symbol.has(Attribute::Save) || !symbol.initializers.empty() ||
                          symbol.has(Attribute::Captured);
    if (!isShared) return false;
  }
  return AccessSearch(variable).inCallee(call);
}

} // namespace ufort::codegen
