#include "codegen/backend/long_blocks.h"

#include <llvm/IR/IRBuilder.h>
#include <llvm/IR/InlineAsm.h>
#include <llvm/IR/IntrinsicInst.h>

namespace ufort::codegen {
namespace {

constexpr size_t longestWholeBlock = 4000;
constexpr size_t pieceLength = 1000;
/// A short copy becomes several loads and stores, each of which the scheduler weighs against all the others.
constexpr size_t lengthOfCopy = 40;

/// The pieces are joined by an empty `asm goto`, since a plain branch would soon be removed.
void cutBefore(llvm::Instruction& instruction) {
  llvm::BasicBlock* first = instruction.getParent();
  llvm::BasicBlock* second = first->splitBasicBlock(&instruction);
  first->getTerminator()->eraseFromParent();
  llvm::IRBuilder<> builder(first);
  auto* type = llvm::FunctionType::get(builder.getVoidTy(), /*isVarArg=*/false);
  llvm::CallBrInst* joint =
      builder.CreateCallBr(type, llvm::InlineAsm::get(type, "", "", /*hasSideEffects=*/true), second, {});
  joint->setOnlyAccessesInaccessibleMemory();
  joint->setDoesNotThrow();
}

} // namespace

llvm::PreservedAnalyses LongBlocksPass::run(llvm::Function& function, llvm::FunctionAnalysisManager&) {
  llvm::SmallVector<llvm::Instruction*> cuts;
  for (llvm::BasicBlock& block : function) {
    if (block.size() <= longestWholeBlock) continue;
    size_t length = 0;
    for (llvm::Instruction& instruction : block) {
      // A variable of fixed size must stay in the entry block.
      if (llvm::isa<llvm::PHINode, llvm::AllocaInst>(instruction)) {
        while (!cuts.empty() && cuts.back()->getParent() == &block) cuts.pop_back();
        length = 0;
      } else if (length += llvm::isa<llvm::MemIntrinsic>(instruction) ? lengthOfCopy : 1;
                 length >= pieceLength) {
        cuts.push_back(&instruction);
        length = 0;
      }
    }
  }
  for (llvm::Instruction* cut : llvm::reverse(cuts)) cutBefore(*cut);
  return cuts.empty() ? llvm::PreservedAnalyses::all() : llvm::PreservedAnalyses::none();
}

} // namespace ufort::codegen
