// Keeps the multiplication out of a short loop's running sum.
//
// Each trip of `s = s + a(i)*b(k(i))` waits for the one before. A fused multiply-add makes it wait for the
// multiplication too, which on most processors takes up to twice as long. Nor is any loop with such a sum
// interleaved: its additions cannot overlap, and more trips would be left to the scalar remainder.
#pragma once

#include <llvm/IR/PassManager.h>

namespace ufort::codegen {

struct UnfusedSumsPass : llvm::PassInfoMixin<UnfusedSumsPass> {
  static llvm::PreservedAnalyses run(llvm::Function& function, llvm::FunctionAnalysisManager& analyses);
};

} // namespace ufort::codegen
