// Cuts up very long basic blocks, such as those of generated code. Several of LLVM's passes take time that
// grows with the square of a block's length.
#pragma once

#include <llvm/IR/PassManager.h>

namespace ufort::codegen {

struct LongBlocksPass : llvm::PassInfoMixin<LongBlocksPass> {
  static llvm::PreservedAnalyses run(llvm::Function& function, llvm::FunctionAnalysisManager& analyses);
};

} // namespace ufort::codegen
