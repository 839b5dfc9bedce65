// The loops that a directive divides. Their iterations are numbered from 0, and are run a chunk at a time.
#pragma once

#include "codegen/openmp/privates.h"
#include "codegen/statements/loops.h"

namespace ufort::codegen {

class IterationSpace {
public:
  /// Evaluates the bounds, which must come before the directive's copies are made.
  IterationSpace(Context& context, const typed::Directive& directive);

  llvm::Value* count() const { return total; }
  /// Runs the iterations from `first` to `last`, of which there is at least one. The context may be an
  /// outline's.
  void run(Context& context, const PrivateCopies& copies, llvm::Value* first, llvm::Value* last) const;
  /// For __kmpc_doacross_init.
  llvm::Value* describe(Context& context) const;

private:
  void runRows(Context& context, const PrivateCopies& copies, llvm::Value* first, llvm::Value* last) const;
  void runRow(Context& context, const PrivateCopies& copies, llvm::Value* first, llvm::Value* last,
              llvm::Value* rowStart) const;

  const typed::Directive& directive;
  /// Outermost first.
  llvm::SmallVector<const typed::LoopControl*, 2> controls;
  llvm::SmallVector<LoopRange, 2> ranges;
  Extents trips;
  llvm::Value* total;
};

/// ORDERED with DEPEND.
void lowerDoacross(Context& context, const typed::Directive& directive);

} // namespace ufort::codegen
