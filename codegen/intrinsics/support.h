// What the code for several intrinsics shares: optional arguments, DIM arguments, and small values.
#pragma once

#include "codegen/core/control.h"
#include "codegen/expressions/expressions.h"
#include "codegen/intrinsics/families.h"

namespace ufort::codegen {

/// A selection that emits nothing for a constant condition.
llvm::Value* pick(Context& context, llvm::Value* condition, llvm::Value* then, llvm::Value* otherwise);
llvm::Value* toIndex(Context& context, llvm::Value* integer);
/// The same, but an integer(16) that does not fit gives the nearest that does.
llvm::Value* saturatedIndex(Context& context, llvm::Value* integer);
/// An LLVM integer or real of any width, in a type of the same category.
Value resized(Context& context, llvm::Value* number, const typed::Type& type);
/// Zero or false.
Value zeroOf(Context& context, const typed::Type& type);
llvm::Value* conjugate(Context& context, llvm::Value* complex);
/// The neighbour of a real, above or below it, or with the i1 `staysPut` the real itself.
llvm::Value* nextToward(Context& context, const Value& x, llvm::Value* isDownward, llvm::Value* staysPut);
/// The position of an index in array element order.
llvm::Value* linearIndex(Context& context, Index index, llvm::ArrayRef<llvm::Value*> extents);
/// A value of a derived type whose one component is `contents`, such as C_PTR.
llvm::Value* wrapInStructure(Context& context, llvm::Value* contents);
/// The i32 in a value of one of the IEEE modules' types.
llvm::Value* numberIn(Context& context, llvm::Value* structure);
/// An i1: whether the processor can round as an ieee_round_type's number says.
llvm::Value* isSupportedRounding(Context& context, llvm::Value* number);

/// An i1: whether the call gives the argument, and it is present at run time.
llvm::Value* isGiven(Context& context, const typed::Expr* argument);
/// Runs `emit` if so.
void ifPresent(Context& context, const typed::Expr* argument, Emit emit);
/// The same with a result, which is otherwise `fallback`.
llvm::Value* ifPresent(Context& context, const typed::Expr* argument, llvm::Value* fallback,
                       llvm::function_ref<llvm::Value*()> emit);
/// A scalar integer as an i64, or a scalar logical as an i1.
llvm::Value* optionalIndex(Context& context, const typed::Expr* argument, int64_t fallback);
llvm::Value* optionalFlag(Context& context, const typed::Expr* argument, bool fallback);
/// Elements for a scalar argument or one with these extents, which are `fallback` if it is absent.
std::function<Value(Index)> optionalElements(Context& context, const typed::Expr* argument,
                                             const Extents& extents, const Value& fallback);

/// Whether computing an element twice would call a procedure twice.
bool callsProcedure(const typed::Expr& expr);
/// An array in memory, with its elements end to end.
Variable inContiguousMemory(Context& context, const ArrayValue& array);
/// A vector of integers, in a temporary.
ArrayValue vectorOf(Context& context, const typed::Type& type, llvm::ArrayRef<llvm::Value*> integers);
/// The first elements of an integer vector, each as an i64.
Extents leadingIntegers(Context& context, const typed::Expr& vector, int count);

/// `sum + a*b`, or for logicals `sum .or. a .and. b`. The addition may be reordered.
Value multiplyAdd(Context& context, const Value& sum, const Value& a, const Value& b);
/// An operation on which the order of a reduction's terms depends, and which may therefore be reordered.
Value applyReordered(Context& context, typed::BinaryOp op, const Value& left, const Value& right);

/// The dimension that a DIM argument names, which may be known only at run time. The lists that it works on
/// are indices or extents.
class Axis {
public:
  /// The first dimension if the argument is absent. Stops the program if there is no such dimension.
  Axis(Context& context, const typed::IntrinsicCall& call, const typed::Expr* dimension, int rank);

  /// Counted from zero.
  std::optional<int64_t> known() const { return knownInteger(number); }
  llvm::Value* of(Index list) const;
  Extents without(Index list) const;
  Extents inserted(Index list, llvm::Value* item) const;
  Extents replaced(Index list, llvm::Value* item) const { return inserted(without(list), item); }

private:
  llvm::Value* isAfter(size_t position) const;
  llvm::Value* isAt(size_t position) const;

  Context* context;
  llvm::Value* number;
};

} // namespace ufort::codegen
