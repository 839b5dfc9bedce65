#include "sema/calls/bindings.h"
#include "sema/calls/references.h"
#include "sema/declarations/names.h"
#include "sema/expressions/designators.h"
#include "sema/statements/body.h"

namespace ufort::sema {
namespace {

constexpr Error<std::string> notAProcedure{"not-a-procedure", "'{0}' is not a procedure pointer"};

const typed::Expr* checkCallee(Context& context, const ast::Call& call) {
  Range range = {call.callee->range.begin, call.range.end};
  if (const auto* name = llvm::dyn_cast<ast::NameRef>(call.callee))
    return checkReference(context, name->name, lookupCalled(context, name->name, Usage::Subroutine), range,
                          call.arguments, Usage::Subroutine);
  const auto& component = llvm::cast<ast::Component>(*call.callee);
  const typed::Expr* object = checkObject(context, *component.base);
  if (hasBinding(context, *object, component.name))
    return checkBoundCall(context, object, component.name, range, call.arguments, Usage::Subroutine);
  const typed::Expr* callee = checkComponentOf(context, object, component);
  if (callee->isError()) return checkUnknownReference(context, range, callee, call.arguments);
  if (!typed::wholeSymbol(*callee) || !typed::isProcedure(*callee))
    return context.reject(callee->range, notAProcedure, quote(context, callee->range));
  return checkCallOf(context, callee, range, call.arguments, Usage::Subroutine);
}

} // namespace

const typed::Stmt* checkCall(Context& context, const ast::Call& call) {
  const typed::Expr* checked = checkCallee(context, call);
  if (const auto* error = llvm::dyn_cast<typed::ErrorExpr>(checked))
    return makeInvalid(context, call.range, error->operands);
  llvm::SmallVector<const typed::Label*, 2> returns;
  for (const ast::Argument& argument : call.arguments)
    if (const auto* label = llvm::dyn_cast<ast::LabelRef>(argument.value))
      returns.push_back(branchTarget(context, label->label));
  if (llvm::is_contained(returns, nullptr)) return makeInvalid(context, call.range, {checked});
  auto* node = context.make<typed::CallStmt>(call.range);
  node->call = checked;
  node->alternateReturns = context.arena.copy(returns);
  return node;
}

} // namespace ufort::sema
