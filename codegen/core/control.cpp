#include "codegen/core/control.h"

#include "codegen/core/memory.h"
#include "codegen/core/seams.h"

#include <llvm/IR/Dominators.h>
#include <llvm/Support/SaveAndRestore.h>
#include <llvm/Transforms/Utils/Local.h>

namespace ufort::codegen {
namespace {

// Unrolled at once, operations on short vectors and small matrices look as cheap to the inliner as they are.
constexpr int64_t mostUnrolledTrips = 4;
constexpr int64_t mostUnrolledElements = 9;

void emitCleanups(Context& context, size_t depth) {
  for (size_t i = context.cleanups.size(); i > depth; --i) {
    // A copy, since emitting one cleanup may register others.
    const Cleanup cleanup = context.cleanups[i - 1];
    if (!cleanup.isActive) {
      cleanup.emit();
      continue;
    }
    auto& builder = context.builder;
    ifThen(context, builder.CreateLoad(builder.getInt1Ty(), cleanup.isActive), [&] {
      builder.CreateStore(builder.getFalse(), cleanup.isActive);
      cleanup.emit();
    });
  }
}

void emitLoop(Context& context, llvm::Value* count, llvm::function_ref<void(llvm::Value*)> body) {
  auto& builder = context.builder;
  llvm::BasicBlock* before = builder.GetInsertBlock();
  llvm::BasicBlock* loop = newBlock(context, "each");
  llvm::BasicBlock* done = newBlock(context, "each.done");
  builder.CreateCondBr(builder.CreateICmpSGT(count, context.index(0)), loop, done);
  continueAt(context, loop);
  llvm::PHINode* index = builder.CreatePHI(builder.getInt64Ty(), 2, "index");
  index->addIncoming(context.index(0), before);
  {
    const CleanupScope scope(context);
    body(index);
  }
  llvm::Value* next = builder.CreateAdd(index, context.index(1), "", /*HasNUW=*/true, /*HasNSW=*/true);
  index->addIncoming(next, builder.GetInsertBlock());
  llvm::BranchInst* again = builder.CreateCondBr(builder.CreateICmpNE(next, count), loop, done);
  continueAt(context, done);
  splitAtSeams(*index, *again);
}

/// A cleanup that was registered in conditional code uses values of that code, which do not dominate it.
void repairDominance(llvm::Function& function) {
  const llvm::DominatorTree tree(function);
  std::vector<llvm::Instruction*> stranded;
  for (llvm::BasicBlock& block : function)
    for (llvm::Instruction& instruction : block)
      if (llvm::any_of(instruction.uses(),
                       [&](llvm::Use& use) { return !tree.dominates(&instruction, use); }))
        stranded.push_back(&instruction);
  for (llvm::Instruction* instruction : stranded) llvm::DemoteRegToStack(*instruction);
}

} // namespace

llvm::BasicBlock* newBlock(Context& context, const llvm::Twine& name) {
  return llvm::BasicBlock::Create(context.llvm(), name, &context.function);
}

void continueAt(Context& context, llvm::BasicBlock* block) {
  llvm::BasicBlock* current = context.builder.GetInsertBlock();
  if (!current->getTerminator()) context.builder.CreateBr(block);
  block->moveAfter(current);
  context.builder.SetInsertPoint(block);
}

void ifThen(Context& context, llvm::Value* condition, Emit then) {
  if (const auto* known = llvm::dyn_cast<llvm::ConstantInt>(condition)) {
    if (known->isOne()) then();
    return;
  }
  const llvm::SaveAndRestore conditional(context.isConditional, true);
  llvm::BasicBlock* thenBlock = newBlock(context, "then");
  llvm::BasicBlock* done = newBlock(context, "endif");
  context.builder.CreateCondBr(condition, thenBlock, done);
  continueAt(context, thenBlock);
  then();
  continueAt(context, done);
}

void ifThenElse(Context& context, llvm::Value* condition, Emit then, Emit otherwise) {
  if (const auto* known = llvm::dyn_cast<llvm::ConstantInt>(condition))
    return known->isOne() ? then() : otherwise();
  const llvm::SaveAndRestore conditional(context.isConditional, true);
  llvm::BasicBlock* thenBlock = newBlock(context, "then");
  llvm::BasicBlock* elseBlock = newBlock(context, "else");
  llvm::BasicBlock* done = newBlock(context, "endif");
  context.builder.CreateCondBr(condition, thenBlock, elseBlock);
  continueAt(context, thenBlock);
  then();
  context.builder.CreateBr(done);
  continueAt(context, elseBlock);
  otherwise();
  continueAt(context, done);
}

llvm::Value* choose(Context& context, llvm::Value* condition, llvm::function_ref<llvm::Value*()> then,
                    llvm::function_ref<llvm::Value*()> otherwise) {
  llvm::SmallVector<std::pair<llvm::Value*, llvm::BasicBlock*>, 2> arms;
  const auto record = [&](llvm::Value* value) { arms.emplace_back(value, context.builder.GetInsertBlock()); };
  ifThenElse(context, condition, [&] { record(then()); }, [&] { record(otherwise()); });
  if (arms.size() == 1) return arms[0].first;
  llvm::PHINode* result = context.builder.CreatePHI(arms[0].first->getType(), 2);
  for (auto [value, block] : arms) result->addIncoming(value, block);
  return result;
}

void forEachBelow(Context& context, llvm::Value* count, llvm::function_ref<void(llvm::Value*)> body) {
  const std::optional<int64_t> trips = knownInteger(count);
  if (!trips || *trips > (context.options().optimize ? mostUnrolledTrips : 1))
    return emitLoop(context, count, body);
  for (int64_t trip = 0; trip < *trips; ++trip) {
    const CleanupScope scope(context);
    body(context.index(trip));
  }
}

void forEachIndex(Context& context, llvm::ArrayRef<llvm::Value*> extents,
                  llvm::function_ref<void(Index)> body) {
  double elements = 1;
  for (llvm::Value* extent : extents)
    elements *= static_cast<double>(knownInteger(extent).value_or(INT32_MAX));
  Extents index(extents.size());
  const auto nest = [&](const auto& self, size_t rank) -> void {
    if (rank == 0) return body(index);
    const auto loop = rank == 1 || elements <= mostUnrolledElements ? forEachBelow : emitLoop;
    loop(context, extents[rank - 1], [&](llvm::Value* position) {
      index[rank - 1] = position;
      self(self, rank - 1);
    });
  };
  nest(nest, extents.size());
}

CleanupScope::CleanupScope(Context& context)
    : context(context), depth(context.cleanups.size()), wasConditional(context.isConditional) {
  context.isConditional = false;
}

CleanupScope::~CleanupScope() {
  emitCleanups(context, depth);
  context.cleanups.resize(depth);
  context.isConditional = wasConditional;
}

void addCleanup(Context& context, std::function<void()> emit) {
  llvm::Value* isActive = nullptr;
  if (context.isConditional) {
    auto& builder = context.builder;
    isActive = stackSlot(context, builder.getInt1Ty(), "pending");
    llvm::IRBuilder<>(context.prologue).CreateStore(builder.getFalse(), isActive);
    builder.CreateStore(builder.getTrue(), isActive);
    context.hasConditionalCleanups = true;
  }
  context.cleanups.push_back({std::move(emit), isActive});
}

JumpTarget newTarget(Context& context, const llvm::Twine& name) {
  return {newBlock(context, name), context.cleanups.size()};
}

JumpTarget targetOf(Context& context, const typed::Label& label) {
  llvm::BasicBlock*& block = context.labels[&label];
  if (!block) block = newBlock(context, "label" + llvm::Twine(label.number));
  for (const typed::Scope* scope = label.scope; scope; scope = scope->parent)
    if (const auto open = context.scopeDepths.find(scope); open != context.scopeDepths.end())
      return {block, open->second};
  return {block, context.returnTarget.cleanupDepth};
}

void jump(Context& context, JumpTarget target) {
  emitCleanups(context, target.cleanupDepth);
  context.builder.CreateBr(target.block);
  continueAt(context, newBlock(context, "unreached"));
}

void jumpIf(Context& context, llvm::Value* condition, JumpTarget target) {
  llvm::BasicBlock* taken = blockJumpingTo(context, target);
  llvm::BasicBlock* next = newBlock(context, "next");
  context.builder.CreateCondBr(condition, taken, next);
  continueAt(context, next);
}

llvm::BasicBlock* blockJumpingTo(Context& context, JumpTarget target) {
  if (target.cleanupDepth >= context.cleanups.size()) return target.block;
  const llvm::IRBuilderBase::InsertPointGuard guard(context.builder);
  llvm::BasicBlock* block = newBlock(context, "leave");
  context.builder.SetInsertPoint(block);
  emitCleanups(context, target.cleanupDepth);
  context.builder.CreateBr(target.block);
  return block;
}

void endUnreachable(Context& context) {
  context.builder.CreateUnreachable();
  continueAt(context, newBlock(context, "unreached"));
}

void finishFunction(Context& context) {
  // A label between loops that were interchanged is gone, and only a jump that the standard forbids wants it.
  for (const auto& [label, block] : context.labels)
    if (block->empty()) llvm::IRBuilder<>(block).CreateUnreachable();
  if (context.hasConditionalCleanups) repairDominance(context.function);
}

} // namespace ufort::codegen
