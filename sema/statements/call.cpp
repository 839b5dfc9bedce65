#include "sema/calls/references.h"
#include "sema/declarations/names.h"
#include "sema/expressions/expressions.h"
#include "sema/statements/body.h"

namespace ufort::sema {
namespace {

constexpr Error<std::string> notAProcedure{"not-a-procedure", "'{0}' is not a procedure pointer"};

const typed::Expr* checkCallee(Context& context, const ast::Call& call) {
  Range range = {call.callee->range.begin, call.range.end};
  if (const auto* name = llvm::dyn_cast<ast::NameRef>(call.callee))
    return checkReference(context, name->name, lookup(context, name->name), range, call.arguments,
                          Usage::Subroutine);
  const typed::Expr* callee = checkOperand(context, *call.callee);
  if (callee->isError()) return callee;
  if (!typed::wholeSymbol(*callee) || !typed::isProcedure(*callee))
    return context.reject(callee->range, notAProcedure, quote(context, callee->range));
  return checkCallOf(context, callee, range, call.arguments, Usage::Subroutine);
}

} // namespace

const typed::Stmt* checkCall(Context& context, const ast::Call& call) {
  const typed::Expr* checked = checkCallee(context, call);
  if (checked->isError()) return nullptr;
  llvm::SmallVector<const typed::Label*, 2> returns;
  for (const ast::Argument& argument : call.arguments)
    if (const auto* label = llvm::dyn_cast<ast::LabelRef>(argument.value))
      returns.push_back(branchTarget(context, label->label));
  if (llvm::is_contained(returns, nullptr)) return nullptr;
  auto* node = context.make<typed::CallStmt>(call.range);
  node->call = checked;
  node->alternateReturns = context.arena.copy(returns);
  return node;
}

} // namespace ufort::sema
