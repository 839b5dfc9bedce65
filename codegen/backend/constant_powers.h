// Raises to a constant power such as 1.5 or -0.25 by square roots and multiplications, where their roundings
// add up to no more than the 4 ulp that vector math may be out by.
#pragma once

#include <llvm/IR/PassManager.h>

namespace ufort::codegen {

struct ConstantPowersPass : llvm::PassInfoMixin<ConstantPowersPass> {
  static llvm::PreservedAnalyses run(llvm::Function& function, llvm::FunctionAnalysisManager& analyses);
};

} // namespace ufort::codegen
