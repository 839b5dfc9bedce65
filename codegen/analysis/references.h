// What the statements of a loop nest read and write, and on which trips two of those may touch one place.
#pragma once

#include "codegen/analysis/values.h"
#include "sema/typed/stmt.h"

namespace ufort::codegen {

/// Without labels. Such a nest holds no jump, and no jump enters it.
using Statements = llvm::SmallVector<const typed::Stmt*, 4>;

/// A label that is jumped to from outside stays, and so rules out the nest like any other statement would.
Statements withoutIdleLabels(typed::Block block);

enum class Phase : uint8_t { Control, Before, Inner, After };

struct Reference {
  const typed::Expr* variable;
  Phase phase;
  bool isStore;
};

/// In the order in which they are evaluated.
struct References {
  llvm::SmallVector<Reference, 16> all;
  /// Whether there is nothing else: no call, no other statement, no array or string operation.
  bool isComplete = true;
  /// The variables of the nest's loops.
  llvm::SmallVector<const typed::Symbol*, 3> indices;
  /// Beyond this many references, a nest is neither worth copying nor quick to analyse.
  size_t limit = 64;

  void addReads(const typed::Expr& expr, Phase phase);
  /// They must all be assignments.
  void addStatements(typed::Block block, Phase phase);
  void addControl(const typed::LoopControl& control);

  bool names(const typed::Symbol& symbol, Phase phase) const;
  /// Whether it has one value throughout the nest.
  bool isInvariant(const typed::Expr& expr) const;
  /// Whether the test holds for each store and each reference, itself included, that may touch the same
  /// place.
  bool allConflicts(llvm::function_ref<bool(const Reference& store, const Reference& other)> test) const;

  static bool mayConflict(const typed::Expr& a, const typed::Expr& b);
};

/// A scalar that is known by no other name, so that a copy of it can stand in for it.
bool isPlainScalar(const typed::Expr& variable);
/// Whether two references touch the same place only for the same value of a loop's variable.
bool isPinnedBy(const References& references, const typed::Do& loop, const Reference& a, const Reference& b);

bool mentions(const typed::Expr& expr, const typed::Symbol& symbol);
inline const typed::Symbol& indexOf(const typed::Do& loop) { return *loop.control.variable->symbol; }
/// Whether its variable is a plain integer, with a constant step.
bool isCounted(const typed::Do& loop);
/// Whether its bounds are constants that are less than this far apart.
bool isShorterThan(const typed::Do& loop, int64_t trips);

} // namespace ufort::codegen
