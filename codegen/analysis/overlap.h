// Whether storing into a variable, element by element, may change what an expression has yet to read.
#pragma once

#include "sema/typed/expr.h"

#include <llvm/ADT/DenseSet.h>

namespace ufort::codegen {

/// The orders of storing that would change an element before it is read.
struct Hazards {
  bool forward = false;
  bool backward = false;

  bool any() const { return forward || backward; }
  bool always() const { return forward && backward; }
  Hazards& operator|=(Hazards other) {
    return *this = {forward || other.forward, backward || other.backward};
  }
};

/// Of an array assignment, whose scalar numbers and `materialized` parts are evaluated before any store.
Hazards assignmentHazards(const typed::Expr& target, const typed::Expr& value,
                          const llvm::DenseSet<const typed::Expr*>& materialized);

/// Whether an element of the expression may read what is stored into another element of the target, or into
/// the target for other values of the FORALL indices. The expression must be evaluated only where the target
/// is stored into, since it is only there that no two iterations can have the same target.
bool readsAcrossIterations(const typed::Expr& target, const typed::Expr& expr);

/// The indices of FORALL or DO CONCURRENT constructs.
using Indices = llvm::ArrayRef<const typed::Name*>;

/// As readsAcrossIterations, for an expression that is evaluated for all values of the indices, as a mask is.
bool seesOtherIterations(const typed::Expr& target, const typed::Expr& expr, Indices indices);

/// Whether evaluating the expression may read any of the target, for any values of the FORALL indices.
bool mayRead(const typed::Expr& target, const typed::Expr& expr);

} // namespace ufort::codegen
