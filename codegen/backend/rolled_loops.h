// Keeps a loop rolled if it stores and may leave early, as one that sorts a new entry into a short list does.
//
// Unrolled, its arrays would become dozens of scalars with another value at each exit, and the loop around it
// would spend its time moving them between registers and the stack.
#pragma once

#include <llvm/Transforms/Scalar/LoopPassManager.h>

namespace ufort::codegen {

struct RolledLoopsPass : llvm::PassInfoMixin<RolledLoopsPass> {
  static llvm::PreservedAnalyses run(llvm::Loop& loop, llvm::LoopAnalysisManager& analyses,
                                     llvm::LoopStandardAnalysisResults& results, llvm::LPMUpdater& updater);
};

} // namespace ufort::codegen
