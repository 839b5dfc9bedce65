#include "codegen/backend/rolled_loops.h"

#include <llvm/Analysis/ScalarEvolution.h>
#include <llvm/IR/Instructions.h>

namespace ufort::codegen {

llvm::PreservedAnalyses RolledLoopsPass::run(llvm::Loop& loop, llvm::LoopAnalysisManager&,
                                             llvm::LoopStandardAnalysisResults& results, llvm::LPMUpdater&) {
  constexpr int64_t mostStoresUnrolled = 16;
  if (loop.getExitingBlock()) return llvm::PreservedAnalyses::all();
  int64_t stores = 0;
  for (const llvm::BasicBlock* block : loop.blocks())
    stores += llvm::count_if(*block, llvm::IsaPred<llvm::StoreInst>);
  const int64_t trips = results.SE.getSmallConstantMaxTripCount(&loop);
  if (stores * trips > mostStoresUnrolled && !llvm::findOptionMDForLoop(&loop, "llvm.loop.unroll.disable"))
    loop.setLoopAlreadyUnrolled();
  return llvm::PreservedAnalyses::all();
}

} // namespace ufort::codegen
