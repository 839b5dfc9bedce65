// Makes constants of the bounds and strides of an allocatable or pointer array that only ever gets one shape.
//
// Models allocate `u(5, nx, ny)` once, and then every subscript loads the 5. Where all the stores to a
// variable's descriptor can be seen, as at a link across files, addresses use the constant. Anything else
// still loads it, and so finds no elements while the array is not allocated.
#pragma once

#include <llvm/IR/PassManager.h>

namespace ufort::codegen {

/// It must run before any pass that merges stores of zero, as it takes a MEMSET for a deallocation.
struct FixedShapesPass : llvm::PassInfoMixin<FixedShapesPass> {
  static llvm::PreservedAnalyses run(llvm::Module& module, llvm::ModuleAnalysisManager& analyses);
};

} // namespace ufort::codegen
