// Lowers references to intrinsic procedures that were not folded.
#pragma once

#include "codegen/core/context.h"

namespace ufort::codegen {

/// Whether it applies element by element, as a function or as a subroutine.
bool isElemental(const typed::IntrinsicCall& call);
/// Whether it reads none of its first argument's values, as SIZE and LEN do.
bool isInquiry(const typed::IntrinsicCall& call);

/// One element of an argument. `ir` is null if the call leaves the argument out.
struct Operand : Value {
  /// An i1, if the argument may be absent at run time. The value is then zero.
  llvm::Value* isPresent = nullptr;
};

/// An elemental function at one element, or on scalars. There is an operand for each of `call.arguments`.
/// A character result has the longest operand's length, unless its type gives one.
Value lowerElementalIntrinsic(Context& context, const typed::IntrinsicCall& call,
                              llvm::ArrayRef<Operand> operands);

/// The functions that are not elemental, by the rank of their result.
Value lowerScalarIntrinsic(Context& context, const typed::IntrinsicCall& call);
ArrayValue lowerArrayIntrinsic(Context& context, const typed::IntrinsicCall& call);

/// An elemental one is called for each element, while lowerScalar and lowerVariable give that element of
/// each argument.
void lowerIntrinsicSubroutine(Context& context, const typed::IntrinsicCall& call);

} // namespace ufort::codegen
