#include "codegen/statements/branches.h"

#include "codegen/core/control.h"
#include "codegen/core/runtime_calls.h"
#include "codegen/debug/debug_info.h"
#include "codegen/expressions/expressions.h"
#include "codegen/statements/statements.h"

namespace ufort::codegen {
namespace {

using typed::BinaryOp;

/// A CASE value may be of a wider kind than the selector.
typed::Type comparedAs(const typed::Type& selector) {
  return selector.isInteger() ? typed::Type::integer(std::max<int>(selector.kind, 8)) : selector;
}

llvm::Value* isInRange(Context& context, const Value& selector, const typed::CaseRange& range) {
  const auto test = [&](BinaryOp op, const typed::Expr& bound) {
    const typed::Type common = comparedAs(selector.type);
    const Value left = convert(context, selector, common);
    return applyBinary(context, op, left, convert(context, lowerScalar(context, bound), common)).ir;
  };
  if (range.low == range.high) return test(BinaryOp::Equal, *range.low);
  llvm::Value* isAbove = range.low ? test(BinaryOp::GreaterEqual, *range.low) : context.builder.getTrue();
  return range.high ? context.builder.CreateAnd(test(BinaryOp::LessEqual, *range.high), isAbove) : isAbove;
}

/// Branches to the block of the case that matches, by a table for single integers and by tests for the rest.
void dispatch(Context& context, const typed::Select& stmt, llvm::ArrayRef<llvm::BasicBlock*> blocks,
              llvm::BasicBlock* otherwise) {
  auto& builder = context.builder;
  const CleanupScope scope(context);
  const size_t depth = context.cleanups.size();
  const Value selector = lowerScalar(context, *stmt.selector);
  const auto isInTable = [&](const typed::CaseRange& range) {
    return selector.type.isInteger() && range.low == range.high;
  };
  if (selector.type.isInteger()) {
    llvm::BasicBlock* next = newBlock(context, "ranges");
    const typed::Type common = comparedAs(selector.type);
    llvm::SwitchInst* table = builder.CreateSwitch(convert(context, selector, common).ir, next);
    for (auto [one, block] : llvm::zip(stmt.cases, blocks))
      for (const typed::CaseRange& range : one.ranges)
        if (isInTable(range))
          table->addCase(builder.getInt(typed::toAPInt(range.low->value->wideInteger(), bitSize(common))),
                         blockJumpingTo(context, {block, depth}));
    continueAt(context, next);
  }
  for (auto [one, block] : llvm::zip(stmt.cases, blocks))
    for (const typed::CaseRange& range : one.ranges)
      if (!isInTable(range)) jumpIf(context, isInRange(context, selector, range), {block, depth});
  jump(context, {otherwise, depth});
}

} // namespace

void lowerIf(Context& context, const typed::If& stmt) {
  // LLVM weighs each condition against all that lead to it, which takes quadratic time.
  constexpr size_t mostOptimizedBranches = 2000;
  if (stmt.branches.size() > mostOptimizedBranches) {
    context.function.removeFnAttr(llvm::Attribute::InlineHint);
    context.function.addFnAttr(llvm::Attribute::NoInline);
    context.function.addFnAttr(llvm::Attribute::OptimizeNone);
  }
  llvm::BasicBlock* done = newBlock(context, "endif");
  for (const typed::Branch& branch : stmt.branches) {
    llvm::BasicBlock* next = &branch == &stmt.branches.back() ? done : newBlock(context, "else");
    if (branch.condition) {
      if (&branch != &stmt.branches.front()) setLocation(context, branch.condition->range.begin);
      llvm::Value* condition = lowerCondition(context, *branch.condition);
      llvm::BasicBlock* then = newBlock(context, "then");
      context.builder.CreateCondBr(condition, then, next);
      continueAt(context, then);
    }
    lowerBlock(context, branch.body);
    context.builder.CreateBr(done);
    continueAt(context, next);
  }
}

void lowerSelect(Context& context, const typed::Select& stmt) {
  llvm::BasicBlock* done = newBlock(context, "endselect");
  llvm::BasicBlock* otherwise = done;
  llvm::SmallVector<llvm::BasicBlock*> blocks;
  for (const typed::Case& one : stmt.cases) {
    blocks.push_back(newBlock(context, "case"));
    if (one.ranges.empty()) otherwise = blocks.back();
  }
  dispatch(context, stmt, blocks, otherwise);
  context.builder.CreateUnreachable();
  for (auto [one, block] : llvm::zip(stmt.cases, blocks)) {
    continueAt(context, block);
    lowerBlock(context, one.body);
    context.builder.CreateBr(done);
  }
  continueAt(context, done);
}

void lowerArithmeticIf(Context& context, const typed::ArithmeticIf& stmt) {
  const Value value = lowerScalar(context, *stmt.value);
  const Value zero{value.type, llvm::Constant::getNullValue(value.ir->getType())};
  jumpIf(context, applyBinary(context, BinaryOp::Less, value, zero).ir, targetOf(context, *stmt.negative));
  jumpIf(context, applyBinary(context, BinaryOp::Equal, value, zero).ir, targetOf(context, *stmt.zero));
  jump(context, targetOf(context, *stmt.positive));
}

void lowerAssignedGoto(Context& context, const typed::AssignedGoto& stmt) {
  llvm::Value* number = lowerIndex(context, *stmt.variable);
  for (const typed::Label* label : stmt.labels)
    if (!label->isFormat)
      jumpIf(context, context.builder.CreateICmpEQ(number, context.index(label->number)),
             targetOf(context, *label));
  failIf(context, context.builder.getTrue(), "the variable of this GO TO was not assigned one of its labels");
}

void jumpToNumbered(Context& context, llvm::Value* number, llvm::ArrayRef<const typed::Label*> labels) {
  llvm::BasicBlock* next = newBlock(context, "next");
  llvm::SwitchInst* table = context.builder.CreateSwitch(
      context.builder.CreateSExtOrTrunc(number, context.builder.getInt64Ty()), next);
  for (auto [i, label] : llvm::enumerate(labels))
    table->addCase(context.index(static_cast<int64_t>(i) + 1),
                   blockJumpingTo(context, targetOf(context, *label)));
  continueAt(context, next);
}

} // namespace ufort::codegen
