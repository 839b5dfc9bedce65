#include "codegen/intrinsics/support.h"
#include "codegen/statements/assignment.h"
#include "runtime/abi/io.h"
#include "sema/intrinsics/table.h"

namespace ufort::codegen {
namespace {

using typed::Intrinsic;
using typed::IntrinsicCall;
using typed::IntrinsicFamily;

llvm::Value* isIostat(Context& context, Intrinsic intrinsic, llvm::Value* status) {
  const int32_t wanted =
      intrinsic == Intrinsic::IsIostatEnd ? runtime::iostatEnd : runtime::iostatEndOfRecord;
  return context.builder.CreateICmpEQ(toIndex(context, status), context.index(wanted));
}

void lowerMoveAlloc(Context& context, const IntrinsicCall& call) {
  const Holder from = lowerHolder(context, *call.arguments[0]);
  moveAllocation(context, from, lowerHolder(context, *call.arguments[1]));
  ifPresent(context, call.arguments[2],
            [&] { assignInteger(context, *call.arguments[2], context.index(0)); });
}

} // namespace

bool isElemental(const IntrinsicCall& call) {
  switch (call.intrinsic) {
  case Intrinsic::IsIostatEnd:
  case Intrinsic::IsIostatEor:
  case Intrinsic::Mvbits: return true;
  case Intrinsic::Repeat:
  case Intrinsic::Trim: return false;
  default: return familyOf(call.intrinsic) <= IntrinsicFamily::Character;
  }
}

bool isInquiry(const IntrinsicCall& call) {
  return !isElemental(call) && sema::rowOf(call.intrinsic).slots[0].use == sema::Use::Inquired;
}

Value lowerElementalIntrinsic(Context& context, const IntrinsicCall& call, llvm::ArrayRef<Operand> operands) {
  switch (familyOf(call.intrinsic)) {
  case IntrinsicFamily::Numeric: return lowerNumeric(context, call, {operands});
  case IntrinsicFamily::Mathematical: return {call.type, lowerMathematical(context, call, {operands})};
  case IntrinsicFamily::FloatingPoint: return {call.type, lowerFloatingPoint(context, call, {operands})};
  case IntrinsicFamily::Bit: return {call.type, lowerBit(context, call, {operands})};
  case IntrinsicFamily::Character: return lowerCharacter(context, call, {operands});
  default: return {call.type, isIostat(context, call.intrinsic, operands[0].ir)};
  }
}

Value lowerScalarIntrinsic(Context& context, const IntrinsicCall& call) {
  switch (familyOf(call.intrinsic)) {
  case IntrinsicFamily::Character:
    return (call.intrinsic == Intrinsic::Trim ? lowerTrim : lowerRepeat)(context, call);
  case IntrinsicFamily::Inquiry: return lowerScalarInquiry(context, call);
  case IntrinsicFamily::System: {
    llvm::Value* result = lowerSystemCall(context, call);
    return call.type.isCharacter() ? Value{call.type, result, context.index(call.type.length)}
                                   : resized(context, result, call.type);
  }
  default: return lowerArrayIntrinsic(context, call).element({});
  }
}

ArrayValue lowerArrayIntrinsic(Context& context, const IntrinsicCall& call) {
  if (familyOf(call.intrinsic) == IntrinsicFamily::Inquiry) return lowerBounds(context, call);
  if (familyOf(call.intrinsic) == IntrinsicFamily::Reduction) return lowerReduction(context, call);
  switch (call.intrinsic) {
  case Intrinsic::BesselJnRange:
  case Intrinsic::BesselYnRange: return arrayOf(context, lowerBesselRange(context, call));
  case Intrinsic::Matmul: return lowerMatmul(context, call);
  case Intrinsic::Transfer: return arrayOf(context, lowerTransfer(context, call));
  default: return lowerRearrangement(context, call);
  }
}

void lowerIntrinsicSubroutine(Context& context, const IntrinsicCall& call) {
  switch (call.intrinsic) {
  case Intrinsic::CFPointer:
  case Intrinsic::CFProcpointer: return lowerPointerFromC(context, call);
  case Intrinsic::MoveAlloc: return lowerMoveAlloc(context, call);
  case Intrinsic::Mvbits: return lowerMvbits(context, call);
  case Intrinsic::RandomNumber: return lowerRandomNumber(context, call);
  case Intrinsic::RandomSeed: return lowerRandomSeed(context, call);
  default: lowerSystemCall(context, call);
  }
}

} // namespace ufort::codegen
