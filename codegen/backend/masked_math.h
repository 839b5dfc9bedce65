// Spares vector math the lanes whose results a mask throws away.
//
// The vectorizer computes `if (x > 0) y = x**p` in every lane. The lanes that the IF leaves out often hold
// just the values, such as zero, for which glibc takes its slow path. So they get a harmless argument, and
// the call is skipped if no lane wants it.
#pragma once

#include <llvm/IR/PassManager.h>

namespace ufort::codegen {

struct MaskedMathPass : llvm::PassInfoMixin<MaskedMathPass> {
  static llvm::PreservedAnalyses run(llvm::Function& function, llvm::FunctionAnalysisManager& analyses);
};

} // namespace ufort::codegen
