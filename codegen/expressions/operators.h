// The intrinsic operations and unit conversions, on scalars. See also applyBinary and convert.
#pragma once

#include "codegen/core/context.h"

namespace ufort::codegen {

/// Parentheses change nothing here.
Value applyUnary(Context& context, typed::UnaryOp op, const Value& operand);
/// Any typed::Cast.
Value applyCast(Context& context, const Value& value, const typed::Type& type);
Value raise(Context& context, const Value& base, const Value& exponent);
/// Addition, subtraction, multiplication, division or a test of equality.
Value applyComplex(Context& context, typed::BinaryOp op, const Value& left, const Value& right);

/// Joins the parts in a temporary.
Value concatenate(Context& context, llvm::ArrayRef<Value> parts);
/// An i32 that is negative, zero or positive.
llvm::Value* compareStrings(Context& context, const Value& left, const Value& right);
/// Padded with blanks, or cut.
Value resizeString(Context& context, const Value& text, llvm::Value* length);

Value applyConversion(Context& context, const units::ConversionStep& step, const Value& value);

} // namespace ufort::codegen
