// What an object file says of units, so that a program can be checked when it is linked.
#pragma once

#include "sema/units/rules/checker.h"

namespace ufort::sema {

/// The units at a call of an external procedure.
struct Signature {
  const typed::Call* call;
  /// Null for what is not a number.
  llvm::SmallVector<const Measure*, 4> arguments;
  const Measure* result;
};

Signature signatureOfCall(const typed::Call& call, llvm::ArrayRef<Operand> actuals, const Measure* result);

} // namespace ufort::sema
