#include "sema/declarations/statement_functions.h"

#include "frontend/ast/executable.h"
#include "sema/declarations/attributes.h"
#include "sema/declarations/entities.h"
#include "sema/declarations/implicit.h"
#include "sema/declarations/scopes.h"
#include "sema/expressions/expressions.h"

namespace ufort::sema {
namespace {

using llvm::cast;
using llvm::dyn_cast;
using llvm::StringRef;
using typed::Symbol;
using typed::SymbolKind;

constexpr Error<StringRef> notScalar{"statement-function",
                                     "the statement function '{0}' must have a scalar value"};
constexpr Note<StringRef> meantArray{"if '{0}' is meant to be an array, declare its bounds"};
constexpr Error<StringRef> lengthNotConstant{
    "statement-function", "'{0}' must have a constant length to be used in a statement function"};

bool isBareName(const ast::Argument& argument) {
  return !argument.keyword && llvm::isa<ast::NameRef>(argument.value);
}

/// Whether what is known of a name lets it be a new statement function.
bool isFree(Context& context, StringRef name) {
  const Symbol* symbol = findName(context.scope, name);
  if (!symbol) return hasImplicitType(*context.scope, name) && !hasUnknownNames(context.scope);
  if (context.scope->state->hasGap) return false;
  if (symbol->owner == context.scope)
    return symbol->kind == SymbolKind::Variable &&
           (symbol->pending->traits & ~trait(ast::AttributeKind::Unit)) == 0;
  // A host's statement function is hidden by another.
  return symbol->procedure() && symbol->procedure()->origin == typed::ProcedureOrigin::StatementFunction;
}

bool callsOnlyPure(const typed::Expr& expr) {
  const auto* call = dyn_cast<typed::Call>(&expr);
  bool isPure = !call || (call->interface && call->interface->isPure);
  forEachChild(expr, [&](const typed::Expr& child) { isPure = isPure && callsOnlyPure(child); });
  return isPure;
}

void requireConstantLength(Context& context, Symbol& symbol) {
  if (!symbol.type.isCharacter() || symbol.type.length != typed::unknown) return;
  context.report(symbol.range, lengthNotConstant, symbol.spelling);
  symbol.type = typed::Type::error();
}

Symbol& declareDummy(Context& context, const ast::Name& name) {
  Symbol& dummy = declareConstructName(context, name, {});
  inheritType(context, dummy);
  requireConstantLength(context, dummy);

  dummy.attributes.add(typed::Attribute::Dummy);
  dummy.intent = typed::Intent::In;
  return dummy;
}

} // namespace

bool collectStatementFunction(Context& context, const ast::Stmt& statement) {
  const auto* assignment = dyn_cast<ast::Assignment>(&statement);
  const auto* apply = assignment ? dyn_cast<ast::Apply>(assignment->target) : nullptr;
  const auto* name = apply ? dyn_cast<ast::NameRef>(apply->base) : nullptr;
  if (!name || context.scope->kind != typed::ScopeKind::Procedure ||
      !llvm::all_of(apply->arguments, isBareName) || !isFree(context, name->name.text))
    return false;
  Symbol& symbol = *declareEntity(context, name->name);
  symbol.kind = SymbolKind::Procedure;
  symbol.pending->definition = &statement;
  symbol.details = typed::ProcedureDetails{context.arena.make<typed::Procedure>()};
  symbol.procedure()->kind = typed::ProcedureKind::Function;
  symbol.procedure()->origin = typed::ProcedureOrigin::StatementFunction;
  symbol.procedure()->symbol = &symbol;
  symbol.procedure()->hasBody = true;
  symbol.procedure()->end = statement.range;
  return true;
}

void resolveStatementFunction(Context& context, Symbol& symbol) {
  const auto& statement = cast<ast::Assignment>(*symbol.pending->definition);
  typed::Procedure& function = *symbol.procedure();
  resolveDeclaredType(context, symbol, *symbol.pending);
  requireType(context, symbol, symbol.range);
  requireConstantLength(context, symbol);
  resolveDeclaredUnit(context, symbol, *symbol.pending);

  const NestedScope scope(context, typed::ScopeKind::Construct, statement.range);
  function.scope = scope.get();
  llvm::SmallVector<Symbol*, 4> dummies;
  for (const ast::Argument& argument : cast<ast::Apply>(statement.target)->arguments)
    dummies.push_back(&declareDummy(context, cast<ast::NameRef>(argument.value)->name));
  function.dummies = context.arena.copy(dummies);
  function.result = &makeSymbol(context, scope.get(), nameOf(symbol), SymbolKind::Variable);
  function.result->type = symbol.type;
  function.result->unit = symbol.unit;
  function.result->attributes.add(typed::Attribute::Result);

  const typed::Expr* value = checkExpr(context, *statement.value);
  if (!value->isError() && !value->isScalar()) {
    context.report(value->range, notScalar, symbol.spelling).note(meantArray, symbol.spelling);
    return poison(symbol);
  }
  value = convertForAssignment(context, value, symbol.type, "'" + symbol.spelling.str() + "'");
  function.expression = convert(context, value, symbol.type);
  function.isPure = callsOnlyPure(*function.expression);
  if (symbol.type.isError()) poison(symbol);
}

} // namespace ufort::sema
