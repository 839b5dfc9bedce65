// A seam is a point in a loop's range where an array expression changes its rule, as CSHIFT does where it
// wraps around. A loop that is run in pieces between its seams tests nothing for each element, and
// vectorizes.
#pragma once

#include "codegen/core/context.h"

namespace ufort::codegen {

/// An i1: `index < seam`. The seam must have been computed before any loop that the index counts.
llvm::Value* isBeforeSeam(Context& context, llvm::Value* index, llvm::Value* seam);

/// Divides a finished loop at the seams that its body asked about. `index` runs from zero, and `again` is the
/// loop's back edge, which is taken while the next index is not the count.
void splitAtSeams(llvm::PHINode& index, llvm::BranchInst& again);

} // namespace ufort::codegen
