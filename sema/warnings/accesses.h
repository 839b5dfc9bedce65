// Where a procedure's statements read its variables, and where they may give them a value.
#pragma once

#include "sema/typed/expr.h"

#include <llvm/ADT/DenseMap.h>

namespace ufort::sema {

/// Accesses are numbered in the order of the source. For a pointer or allocatable, to be defined is to be
/// associated or allocated, and every use of what it holds is a read.
struct Accesses {
  struct Read {
    const typed::Symbol* variable;
    Range range;
    /// No access from this number on can run before the read.
    size_t horizon;
  };

  std::vector<Read> reads;
  /// `s = s + 1` does not count, since it needs a value that something else gave.
  llvm::DenseMap<const typed::Symbol*, size_t> firstDefinitions;
  /// The procedure's own scope, and those of its BLOCKs.
  std::vector<const typed::Scope*> scopes;
};

/// Whatever may define a variable, such as a call through an implicit interface, is taken to.
Accesses findAccesses(const typed::Procedure& procedure);

} // namespace ufort::sema
