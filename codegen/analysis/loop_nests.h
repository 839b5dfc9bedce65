// Finds the nests of DO loops that run faster in another order, and in which that order changes no result:
// every variable and element is still read and written in the same sequence, so no sum is reordered.
#pragma once

#include "codegen/analysis/references.h"

namespace ufort::codegen {

/// Perfectly nested loops, outermost first, of which the first runs along memory and is better innermost.
/// Empty if the loop starts no such nest.
llvm::SmallVector<const typed::Do*, 3> findInterchange(const typed::Do& outer);

/// A loop around one other, several of whose trips can share one run of the inner loop. That overlaps the
/// latencies of their sums or recurrences, or saves loading and storing what they all update.
struct Jam {
  Statements before;
  const typed::Do* inner = nullptr;
  Statements body;
  Statements after;
  /// The scalars of which each trip needs its own.
  llvm::SmallVector<const typed::Symbol*, 4> privates;
  /// The mentions in `body` of an element that stays the same while the inner loop runs, and that nothing
  /// else there touches.
  using Sum = llvm::SmallVector<const typed::Expr*, 2>;
  llvm::SmallVector<Sum, 1> sums;
};
std::optional<Jam> findJam(const typed::Do& outer);

/// How many references in a block have the index in the first of several subscripts.
int firstDimensionUses(typed::Block block, const typed::Symbol& index);

} // namespace ufort::codegen
