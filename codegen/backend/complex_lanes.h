// Keeps complex numbers interleaved in vector registers.
//
// The vectorizer splits each load into a vector of real parts and one of imaginary parts, and merges them
// again to store. Those shuffles cross the halves of a register, and cost more than the arithmetic. Where the
// two parts are computed alike, this does the same operations on the numbers as they lie in memory.
#pragma once

#include <llvm/IR/PassManager.h>

namespace ufort::codegen {

struct ComplexLanesPass : llvm::PassInfoMixin<ComplexLanesPass> {
  static llvm::PreservedAnalyses run(llvm::Function& function, llvm::FunctionAnalysisManager& analyses);
};

} // namespace ufort::codegen
