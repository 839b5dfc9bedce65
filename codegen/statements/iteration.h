// What WHERE and FORALL share: making several passes over the same iterations, and carrying values from one
// pass to the next.
#pragma once

#include "codegen/core/buffer.h"
#include "codegen/core/control.h"

namespace ufort::codegen {

/// The active combinations of the indices of the enclosing FORALLs. Outside any, there is one.
struct Iterations {
  std::function<void(Emit)> forEach = [](Emit body) { body(); };

  /// A number that they do not exceed, or null if none is known.
  llvm::Value* count = nullptr;
  llvm::SmallVector<const typed::Name*, 4> indices;
};

/// The two sides of an intrinsic, defined or pointer assignment.
struct Sides {
  const typed::Expr* target;
  const typed::Expr* value;
};
Sides sidesOf(const typed::Stmt& assignment);

/// Values that one pass records for each iteration, and a later pass replays in the same order.
class Recording {
public:
  /// With the number of iterations and the scalars that each records, the space is found at once.
  Recording(Context& context, llvm::Value* count, llvm::ArrayRef<const typed::Expr*> contents);
  explicit Recording(Context& context) : context(context), buffer(context) {}

  /// Room for the elements of an array. It holds no allocations at first.
  Variable reserve(const typed::Type& type, llvm::Value* length, llvm::ArrayRef<llvm::Value*> extents,
                   llvm::ArrayRef<llvm::Value*> lowerBounds = {}) const;
  void record(const ArrayValue& value) const;
  /// Where a variable is, and not its value.
  void recordPlace(const typed::Symbol& pointer, const Variable& target) const;

  void rewind() const { buffer.rewind(); }
  /// What it owns is freed when the innermost CleanupScope closes.
  Variable replay(const typed::Type& type, int rank) const;
  Variable replayPlace(const typed::Symbol& pointer) const;

private:
  Context& context;
  Buffer buffer;
};

void lowerWhereOver(Context& context, const Iterations& iterations, const typed::Where& stmt);

} // namespace ufort::codegen
