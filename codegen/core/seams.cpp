#include "codegen/core/seams.h"

#include "codegen/core/memory.h"

namespace ufort::codegen {
namespace {

constexpr const char* seamMark = "ufort.seam";
/// A shorter loop is better unrolled whole.
constexpr int64_t shortestSplitLoop = 32;

} // namespace

llvm::Value* isBeforeSeam(Context& context, llvm::Value* index, llvm::Value* seam) {
  llvm::Value* test = context.builder.CreateICmpSLT(index, seam);
  if (context.options().optimize && llvm::isa<llvm::PHINode>(index))
    llvm::cast<llvm::Instruction>(test)->setMetadata(seamMark, llvm::MDNode::get(context.llvm(), {}));
  return test;
}

void splitAtSeams(llvm::PHINode& index, llvm::BranchInst& again) {
  llvm::SmallVector<llvm::Instruction*, 4> tests;
  for (llvm::User* user : index.users())
    if (auto* test = llvm::cast<llvm::Instruction>(user);
        test->hasMetadata(seamMark) && test->getOperand(0) == &index)
      tests.push_back(test);
  auto& isUnfinished = *llvm::cast<llvm::ICmpInst>(again.getCondition());
  llvm::Value* count = isUnfinished.getOperand(1);
  if (tests.empty() || knownInteger(count).value_or(INT64_MAX) < shortestSplitLoop) return;

  llvm::BasicBlock* loop = index.getParent();
  llvm::BasicBlock* before = index.getIncomingBlock(0);
  llvm::BasicBlock* done = again.getSuccessor(1);
  auto* piece = llvm::BasicBlock::Create(loop->getContext(), "piece", loop->getParent(), loop);
  auto* pieceDone = llvm::BasicBlock::Create(loop->getContext(), "piece.done", loop->getParent(), done);
  before->getTerminator()->replaceSuccessorWith(loop, piece);

  // A piece ends at the first seam after its start, so each test has one outcome throughout.
  llvm::IRBuilder<> builder(piece);
  builder.SetCurrentDebugLocation(again.getDebugLoc());
  llvm::PHINode* start = builder.CreatePHI(index.getType(), 2, "start");
  llvm::Value* end = count;
  for (llvm::Instruction* test : tests) {
    llvm::Value* seam = test->getOperand(1);
    llvm::Value* isAhead = builder.CreateICmpSLT(start, seam);
    end = builder.CreateSelect(isAhead, builder.CreateBinaryIntrinsic(llvm::Intrinsic::smin, end, seam), end);
    test->replaceAllUsesWith(isAhead);
    test->eraseFromParent();
  }
  builder.CreateBr(loop);
  builder.SetInsertPoint(pieceDone);
  builder.CreateCondBr(builder.CreateICmpNE(end, count), piece, done);

  start->addIncoming(index.getIncomingValue(0), before);
  start->addIncoming(end, pieceDone);
  index.setIncomingValue(0, start);
  index.setIncomingBlock(0, piece);
  isUnfinished.setOperand(1, end);
  again.setSuccessor(1, pieceDone);
}

} // namespace ufort::codegen
