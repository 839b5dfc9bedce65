// Variables that share storage through COMMON or EQUIVALENCE, and so had better share a unit.
#pragma once

#include "sema/typed/symbol.h"

#include <llvm/ADT/StringMap.h>

#include <map>

namespace ufort::sema {

class UnitChecker;

class Overlays {
public:
  /// Compares a scope's shared variables with each other, and with earlier views of its COMMON blocks.
  void add(UnitChecker& checker, const typed::Scope& scope);

private:
  struct Stretch {
    int64_t end;
    const typed::Symbol* variable;
  };
  /// The first variable that was seen in each stretch of bytes, by where the stretch begins.
  using Layout = std::map<int64_t, Stretch>;

  static void place(UnitChecker& checker, Layout& layout, const typed::Symbol& variable);

  llvm::StringMap<Layout> commonBlocks;
};

} // namespace ufort::sema
