// Lowers expressions. Whatever they leave in temporaries lasts as long as the innermost CleanupScope.
#pragma once

#include "codegen/core/descriptors.h"

namespace ufort::codegen {

Value lowerScalar(Context& context, const typed::Expr& expr);
/// A scalar integer of any kind, as an i64.
llvm::Value* lowerIndex(Context& context, const typed::Expr& expr);
/// A scalar logical as an i1. Its temporaries are released at once.
llvm::Value* lowerCondition(Context& context, const typed::Expr& expr);
/// Of any rank, 0 included.
ArrayValue lowerArray(Context& context, const typed::Expr& expr);

/// Any expression in memory: a variable where it lies, and anything else in a temporary, a section with
/// a vector subscript too. The lower bounds are the declared ones for a whole array, and otherwise 1.
Variable lowerVariable(Context& context, const typed::Expr& expr);
/// As lowerVariable, with elements end to end. See makeContiguous.
Variable lowerContiguous(Context& context, const typed::Expr& expr, Transfer transfer = Transfer::In);
/// As lowerVariable, but the value of an expression never shares storage with a variable, as TRIM(s) may.
Variable lowerArgument(Context& context, const typed::Expr& expr);
/// The data of a whole variable, such as a member of a namelist.
Variable lowerSymbol(Context& context, const typed::Symbol& symbol);

/// The elements of a variable, which may have vector subscripts, as places to store into.
struct Elements {
  typed::Type type;
  Extents extents;
  llvm::Value* length = nullptr;
  std::function<Variable(Index)> at;
  /// Nothing if there is a vector subscript.
  std::optional<Variable> storage;
};
Elements elementsOf(Context& context, const Variable& variable);
Elements lowerElements(Context& context, const typed::Expr& variable);
/// In `a(a) = ...` the subscripts are read in full before any element changes.
Elements lowerElementsToDefine(Context& context, const typed::Expr& variable);

/// Of an expression for which typed::isPointer or isAllocatable holds, other than NULL().
Holder lowerHolder(Context& context, const typed::Expr& expr);
/// The code that a procedure's name, a procedure pointer or NULL() stands for.
llvm::Value* lowerProcedureAddress(Context& context, const typed::Expr& expr);

/// As an actual argument, an i1 that is false for an absent optional dummy or an unallocated or
/// disassociated variable. Null if the expression is always present.
llvm::Value* lowerPresence(Context& context, const typed::Expr& expr);
/// PRESENT.
llvm::Value* isPresent(Context& context, const typed::Symbol& dummy);

Value lowerConstant(Context& context, const typed::Constant& constant, int64_t index = 0);

/// Converts as typed::Cast does, between numeric and logical types.
Value convert(Context& context, const Value& value, const typed::Type& type);
/// Any operation but concatenation, on operands as typed::Binary has them.
Value applyBinary(Context& context, typed::BinaryOp op, const Value& left, const Value& right);

llvm::Value* makeComplex(Context& context, llvm::Value* real, llvm::Value* imaginary);
llvm::Value* realPart(Context& context, llvm::Value* complex);
llvm::Value* imaginaryPart(Context& context, llvm::Value* complex);
/// Calls a function of libm on real or complex operands, such as "erf" or "cexp"; for kind 4 it adds
/// the `f`. Integer operands are passed as they are.
Value callMath(Context& context, llvm::StringRef name, const typed::Type& result,
               llvm::ArrayRef<Value> operands);

} // namespace ufort::codegen
