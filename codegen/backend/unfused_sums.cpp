#include "codegen/backend/unfused_sums.h"

#include <llvm/Analysis/LoopInfo.h>
#include <llvm/IR/Instructions.h>
#include <llvm/Transforms/Utils/LoopUtils.h>

namespace ufort::codegen {
namespace {

/// A longer trip has enough other work to do while it waits.
constexpr size_t mostInstructions = 24;

/// The operation that takes a sum from one trip to the next, unless its terms may be reordered.
llvm::Instruction* stepOf(const llvm::Loop& loop, llvm::PHINode& sum) {
  auto* step = llvm::dyn_cast<llvm::BinaryOperator>(sum.getIncomingValueForBlock(loop.getLoopLatch()));
  const bool adds =
      step && (step->getOpcode() == llvm::Instruction::FAdd || step->getOpcode() == llvm::Instruction::FSub);
  return adds && !step->hasAllowReassoc() && llvm::is_contained(step->operands(), &sum) ? step : nullptr;
}

} // namespace

llvm::PreservedAnalyses UnfusedSumsPass::run(llvm::Function& function,
                                             llvm::FunctionAnalysisManager& analyses) {
  for (llvm::Loop* loop : analyses.getResult<llvm::LoopAnalysis>(function).getLoopsInPreorder()) {
    if (loop->isInnermost() && loop->getLoopLatch() &&
        llvm::any_of(loop->getHeader()->phis(), [&](llvm::PHINode& phi) { return stepOf(*loop, phi); }))
      llvm::addStringMetadataToLoop(loop, "llvm.loop.interleave.count", 1);
    if (loop->getNumBlocks() != 1 || loop->getHeader()->size() > mostInstructions) continue;
    for (llvm::PHINode& phi : loop->getHeader()->phis())
      if (llvm::Instruction* step = stepOf(*loop, phi)) step->setHasAllowContract(false);
  }
  // No analysis looks at that flag, or at the count.
  return llvm::PreservedAnalyses::all();
}

} // namespace ufort::codegen
