// Lets the integer arithmetic of hashes and random number generators wrap.
//
// Overflow is not Fortran, and LLVM needs to be told so to follow subscripts through a loop. But programs
// multiply in the hope of losing the high bits, and LLVM can then prove a whole hash to be a constant. So a
// product keeps its promise only if it leads to an address, and a sum only if no such product or bit pattern
// leads to it.
#pragma once

#include <llvm/IR/PassManager.h>

namespace ufort::codegen {

/// Runs once variables are in registers, and before anything draws conclusions.
struct WrappingPass : llvm::PassInfoMixin<WrappingPass> {
  static llvm::PreservedAnalyses run(llvm::Function& function, llvm::FunctionAnalysisManager& analyses);
};

/// -fwrapv
void letAllArithmeticWrap(llvm::Module& module);

} // namespace ufort::codegen
