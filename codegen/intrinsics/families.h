// Code for each family of intrinsics, as sema/typed/intrinsic.h groups them.
#pragma once

#include "codegen/intrinsics/intrinsics.h"
#include "sema/typed/intrinsic.h"

namespace ufort::codegen {

/// One for each of the call's arguments.
struct Operands : llvm::ArrayRef<Operand> {
  llvm::Value* ir(size_t index) const { return (*this)[index].ir; }
};

/// The elemental families give Value::ir, or where the result may be a character all of the Value.
Value lowerNumeric(Context& context, const typed::IntrinsicCall& call, Operands operands);
llvm::Value* lowerMathematical(Context& context, const typed::IntrinsicCall& call, Operands operands);
llvm::Value* lowerFloatingPoint(Context& context, const typed::IntrinsicCall& call, Operands operands);
llvm::Value* lowerIeee(Context& context, const typed::IntrinsicCall& call, Operands operands);
llvm::Value* lowerBit(Context& context, const typed::IntrinsicCall& call, Operands operands);
Value lowerCharacter(Context& context, const typed::IntrinsicCall& call, Operands operands);

Value lowerTrim(Context& context, const typed::IntrinsicCall& call);
Value lowerRepeat(Context& context, const typed::IntrinsicCall& call);

Value lowerScalarInquiry(Context& context, const typed::IntrinsicCall& call);
/// LBOUND, UBOUND or SHAPE of all dimensions.
ArrayValue lowerBounds(Context& context, const typed::IntrinsicCall& call);

/// The same two for a dummy of assumed rank, or of assumed type and shape.
llvm::Value* inquireOfDescribed(Context& context, const typed::IntrinsicCall& call,
                                const typed::Symbol& subject);
ArrayValue boundsOfDescribed(Context& context, const typed::IntrinsicCall& call, const typed::Symbol& array);

/// These may be of rank 0.
ArrayValue lowerReduction(Context& context, const typed::IntrinsicCall& call);
ArrayValue lowerArrayFamily(Context& context, const typed::IntrinsicCall& call);
ArrayValue lowerMatmul(Context& context, const typed::IntrinsicCall& call);
Variable lowerTransfer(Context& context, const typed::IntrinsicCall& call);
Variable lowerBesselRange(Context& context, const typed::IntrinsicCall& call);

void lowerUnitConvertFrom(Context& context, const typed::IntrinsicCall& call);
void lowerIeeeStatus(Context& context, const typed::IntrinsicCall& call);
void lowerMvbits(Context& context, const typed::IntrinsicCall& call);
void lowerRandomNumber(Context& context, const typed::IntrinsicCall& call);
void lowerRandomSeed(Context& context, const typed::IntrinsicCall& call);
void lowerPointerFromC(Context& context, const typed::IntrinsicCall& call);
/// Every subroutine, and the functions that ask the world outside. Gives a function's result: a number of any
/// kind, or an address.
llvm::Value* lowerSystemCall(Context& context, const typed::IntrinsicCall& call);

/// Likewise, but it gives the Value.
Value lowerPosixCall(Context& context, const typed::IntrinsicCall& call);

/// A subroutine of the coarrays' family, or a scalar function, whose result is an i64.
llvm::Value* lowerImageCall(Context& context, const typed::IntrinsicCall& call);
ArrayValue lowerImageVector(Context& context, const typed::IntrinsicCall& call);
Value lowerImageStatus(Context& context, const typed::IntrinsicCall& call, Operands operands);

} // namespace ufort::codegen
