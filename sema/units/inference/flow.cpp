// The statements that define variables, or that decide which definitions reach a use.
#include "sema/typed/intrinsic.h"
#include "sema/typed/io.h"
#include "sema/units/inference/inference.h"
#include "sema/units/rules/forms.h"
#include "sema/units/rules/rules.h"

#include <llvm/Support/SaveAndRestore.h>

namespace ufort::sema {
namespace {

using llvm::dyn_cast;
using typed::Expr;

bool leavesProcedure(typed::Block block) {
  return !block.empty() && llvm::isa<typed::Return, typed::Stop>(block.back());
}

bool hasLogarithm(const Expr& value) {
  return typed::anyPart(value, [](const Expr& part) {
    const auto* call = dyn_cast<typed::IntrinsicCall>(&part);
    return call && (call->intrinsic == typed::Intrinsic::Log || call->intrinsic == typed::Intrinsic::Log10);
  });
}

} // namespace

void Inference::check(const typed::Stmt& checked) {
  const llvm::SaveAndRestore inStatement(statement, checked.range);
  if (const auto* assignment = dyn_cast<typed::Assign>(&checked);
      assignment && isFollowed(*assignment->target))
    return checkAssignment(*assignment->target, *assignment->value, Reason::Assignment);
  if (const auto* assignment = dyn_cast<typed::PointerAssign>(&checked);
      assignment && isFollowed(*assignment->pointer))
    return checkAssignment(*assignment->pointer, *assignment->target, Reason::PointerAssignment);
  if (const auto* choice = dyn_cast<typed::If>(&checked)) return checkBranches(choice->branches);
  if (const auto* select = dyn_cast<typed::Select>(&checked)) return checkCases(*select);
  if (const auto* where = dyn_cast<typed::Where>(&checked)) {
    const llvm::SaveAndRestore underMask(isMasked, true);
    return checkBranches(where->branches);
  }
  if (const auto* loop = dyn_cast<typed::DoWhile>(&checked)) {
    if (loop->condition) unitOf(*loop->condition);
    return variables.join({variables.branch([&] { checkBlock(*this, loop->body); })}, !loop->condition);
  }
  if (const auto* select = dyn_cast<typed::SelectType>(&checked)) {
    unitOf(*select->selector);
    llvm::SmallVector<Variables::Changes, 2> changes;
    for (const typed::TypeGuard& guard : select->guards)
      changes.push_back(variables.branch([&] { check(*guard.block); }));
    return variables.join(changes, false);
  }
  if (const auto* invalid = dyn_cast<typed::InvalidStmt>(&checked)) {
    checkUnknownCall(*context.errorExpr(), invalid->operands);
    llvm::SmallVector<Variables::Changes, 2> changes;
    for (const typed::Block block : invalid->blocks)
      changes.push_back(variables.branch([&] { checkBlock(*this, block); }));
    return variables.join(changes, false);
  }
  if (const auto* io = dyn_cast<typed::Io>(&checked); io && io->verb == runtime::IoVerb::Read)
    for (const Expr* item : io->items) defineItem(*item);
  applyRules(*this, checked);
}

void Inference::checkAssignment(const Expr& target, const Expr& value, Reason reason) {
  checkSubscripts(target);
  variables.assign(target, value, reason);
  if (!target.type.isReal()) return;
  const Word* variable = knownUnitOf(target)->word();
  const auto isRecorded = [&](const Expr& part) {
    const Measure* unit = knownUnitOf(part);
    return unit && logarithms.contains(unit->word());
  };
  if (!variable || !solver.resolve(knownUnitOf(target))->isUnitless()) return;
  if (!hasLogarithm(value) && (logarithms.empty() || !typed::anyPart(value, isRecorded))) return;
  const Measure* inside = underLogarithm(value);
  // What a procedure makes of its dummies is not the same at each call.
  if (solver.resolve(inside)->isOpen && !variables.isVersion(variable)) inside = measures.error();
  logarithms[variable] = inside;
}

void Inference::checkBranches(llvm::ArrayRef<typed::Branch> branches) {
  llvm::SmallVector<Variables::Changes, 2> changes;
  for (const typed::Branch& branch : branches) {
    if (branch.condition) {
      const llvm::SaveAndRestore inCondition(statement, &branch == branches.data()
                                                            ? join(statement, branch.condition->range)
                                                            : branch.condition->range);
      unitOf(*branch.condition);
    }
    const llvm::SaveAndRestore inBranch(leeways.ratiosInBranch, leeways.ratiosInBranch);
    if (branch.condition) allowFactorsOfOne(*branch.condition, true);
    if (const Expr* failed = &branch == branches.data() ? nullptr : (&branch - 1)->condition)
      allowFactorsOfOne(*failed, false);
    Variables::Changes made = variables.branch([&] { checkBlock(*this, branch.body); });
    if (!leavesProcedure(branch.body)) changes.push_back(std::move(made));
  }
  variables.join(changes, !branches.empty() && !branches.back().condition);
}

/// Where a factor has been found to be 1, it may be left out.
void Inference::allowFactorsOfOne(const Expr& condition, bool isTrue) {
  const auto* test = dyn_cast<typed::Binary>(&unwrapped(condition));
  if (test && test->op == (isTrue ? typed::BinaryOp::And : typed::BinaryOp::Or)) {
    allowFactorsOfOne(*test->left, isTrue);
    allowFactorsOfOne(*test->right, isTrue);
  } else if (test && test->op == (isTrue ? typed::BinaryOp::Equal : typed::BinaryOp::NotEqual) &&
             test->left->type.isReal() && numbers.valueOf(*test->right) == 1.0) {
    const Measure* written = unitOf(*test->left);
    const Measure* unit = solver.resolve(written);
    if (written->isOpen && unit->isUnit() && !unit->isOpen && unit->terms.size() > 1)
      leeways.ratiosInBranch.push_back(unit);
  }
}

void Inference::checkCases(const typed::Select& select) {
  const Operand selector = operand(*select.selector);
  llvm::SmallVector<Variables::Changes, 2> changes;
  for (const typed::Case& one : select.cases) {
    checkCaseValues(*this, selector, one);
    Variables::Changes made = variables.branch([&] { checkBlock(*this, one.body); });
    if (!leavesProcedure(one.body)) changes.push_back(std::move(made));
  }
  variables.join(changes,
                 llvm::any_of(select.cases, [](const typed::Case& one) { return one.ranges.empty(); }));
}

void Inference::defineItem(const Expr& item) {
  if (const auto* loop = dyn_cast<typed::ImpliedDo>(&item))
    for (const Expr* inner : loop->items) defineItem(*inner);
  if (!isFollowed(item)) return;
  checkSubscripts(item);
  remember(item, variables.define(item));
}

Operand Inference::actual(const Callee& callee, int position, const Expr& argument) {
  const typed::Symbol* dummy = callee.entity(position);
  if (!dummy || knownUnitOf(argument)) return operand(argument);
  // A result that is scaled afterwards is in the callee's unit for now, though its INTENT may be INOUT.
  const bool isRaw = dummy->intent == typed::Intent::InOut && survey.after(argument).isRescaled &&
                     isFollowed(argument) && variables.hasOwnUnitNow(argument);
  const bool isSpare = dummy->intent == typed::Intent::InOut && documentationOf(*dummy) &&
                       isFollowed(argument) && variables.isBlank(argument);
  if (definesDummy(*dummy) || isRaw || isSpare) defineItem(argument);
  return operand(argument);
}

/// Of a procedure that is out of sight, which may define any variable that it is passed.
void Inference::checkUnknownCall(const Expr& call, llvm::ArrayRef<const Expr*> arguments) {
  llvm::SmallVector<std::pair<const Expr*, bool>, 8> passed;
  for (const Expr* argument : arguments)
    if (argument && isFollowed(*argument)) passed.emplace_back(argument, variables.hasBeenRead(*argument));
  const auto* known = dyn_cast<typed::Call>(&call);
  if (known && known->callee && typed::lastSymbol(*known->callee)) {
    remember(call, applyRules(*this, call));
  } else {
    for (const Expr* argument : arguments)
      if (argument) unitOf(*argument);
    remember(call, measures.error());
  }
  // A function seldom changes its arguments.
  if (call.type.isNumeric()) return;
  for (const auto& [argument, wasRead] : passed) variables.escape(*argument, wasRead);
}

} // namespace ufort::sema
