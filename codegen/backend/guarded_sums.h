// Lets the vectorizer take a loop that adds to a sum only on some trips, or subtracts from it.
//
// It can keep a sum's additions in their order, but only if each trip is a plain `s = s + x`. So
// `if (i /= j) s = s - x` becomes `s = s + (i /= j ? -x : -0.0)`, which is the same to the last bit.
#pragma once

#include <llvm/IR/PassManager.h>

namespace ufort::codegen {

struct GuardedSumsPass : llvm::PassInfoMixin<GuardedSumsPass> {
  static llvm::PreservedAnalyses run(llvm::Function& function, llvm::FunctionAnalysisManager& analyses);
};

} // namespace ufort::codegen
