// Keeps the loop vectorizer from a loop whose trips each fill a wide row, as one that sets `jacobian(:, :,
// i)` does.
//
// Across trips, each store would be taken apart into a store for every lane. Within a trip, the neighbours
// that the SLP vectorizer finds afterwards are stored together.
#pragma once

#include <llvm/IR/PassManager.h>

namespace ufort::codegen {

struct WideRowsPass : llvm::PassInfoMixin<WideRowsPass> {
  static llvm::PreservedAnalyses run(llvm::Function& function, llvm::FunctionAnalysisManager& analyses);
};

} // namespace ufort::codegen
