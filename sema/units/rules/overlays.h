// Variables that share storage through COMMON, EQUIVALENCE or ENTRY, and so had better share a unit.
#pragma once

#include "sema/units/rules/storage.h"

#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/StringMap.h>

namespace ufort::sema {

class UnitChecker;

class Overlays {
public:
  /// Compares a scope's shared variables with each other, and with earlier views of its COMMON blocks.
  void add(UnitChecker& checker, const typed::Scope& scope);
  /// Compares those whose units were still to be inferred, once they have been.
  void finish(UnitChecker& checker);

private:
  void compare(UnitChecker& checker, const Piece& earlier, const Piece& later);
  void warnIfDifferent(UnitChecker& checker, const Piece& earlier, const Piece& later);

  llvm::StringMap<Layout<Piece>> commonBlocks;
  std::vector<std::pair<Piece, Piece>> undecided;
  llvm::DenseSet<const typed::Symbol*> reported;
};

} // namespace ufort::sema
