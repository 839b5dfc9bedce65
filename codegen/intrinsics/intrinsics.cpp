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

} // namespace

bool isElemental(const IntrinsicCall& call) { return sema::rowOf(call.intrinsic).isElemental(); }

bool isInquiry(const IntrinsicCall& call) {
  return !isElemental(call) && sema::rowOf(call.intrinsic).slots[0].use == sema::Use::Inquired;
}

Value lowerElementalIntrinsic(Context& context, const IntrinsicCall& call, llvm::ArrayRef<Operand> operands) {
  switch (familyOf(call.intrinsic)) {
  case IntrinsicFamily::Numeric: return lowerNumeric(context, call, {operands});
  case IntrinsicFamily::Mathematical: return {call.type, lowerMathematical(context, call, {operands})};
  case IntrinsicFamily::FloatingPoint: return {call.type, lowerFloatingPoint(context, call, {operands})};
  case IntrinsicFamily::Ieee: return {call.type, lowerIeee(context, call, {operands})};
  case IntrinsicFamily::Image: return lowerImageStatus(context, call, {operands});
  case IntrinsicFamily::Bit: return {call.type, lowerBit(context, call, {operands})};
  case IntrinsicFamily::Character: return lowerCharacter(context, call, {operands});
  case IntrinsicFamily::Inquiry: return {call.type, isIostat(context, call.intrinsic, operands[0].ir)};
  case IntrinsicFamily::TypeInquiry:
  case IntrinsicFamily::Reduction:
  case IntrinsicFamily::Array:
  case IntrinsicFamily::IeeeStatus:
  case IntrinsicFamily::Posix:
  case IntrinsicFamily::System: break;
  }
  llvm_unreachable("not an elemental function");
}

Value lowerScalarIntrinsic(Context& context, const IntrinsicCall& call) {
  switch (familyOf(call.intrinsic)) {
  case IntrinsicFamily::Character:
    return (call.intrinsic == Intrinsic::Trim ? lowerTrim : lowerRepeat)(context, call);
  case IntrinsicFamily::Inquiry: return lowerScalarInquiry(context, call);
  case IntrinsicFamily::Image: return resized(context, lowerImageCall(context, call), call.type);
  case IntrinsicFamily::Posix: return lowerPosixCall(context, call);
  case IntrinsicFamily::System: {
    llvm::Value* result = lowerSystemCall(context, call);
    return call.type.isCharacter() ? Value{call.type, result, context.index(call.type.length)}
                                   : resized(context, result, call.type);
  }
  case IntrinsicFamily::Reduction:
  case IntrinsicFamily::Array: return lowerArrayIntrinsic(context, call).element({});
  case IntrinsicFamily::Numeric:
  case IntrinsicFamily::Mathematical:
  case IntrinsicFamily::FloatingPoint:
  case IntrinsicFamily::Ieee:
  case IntrinsicFamily::IeeeStatus:
  case IntrinsicFamily::Bit:
  case IntrinsicFamily::TypeInquiry: break;
  }
  llvm_unreachable("an intrinsic that is elemental, or that always folds");
}

ArrayValue lowerArrayIntrinsic(Context& context, const IntrinsicCall& call) {
  if (familyOf(call.intrinsic) == IntrinsicFamily::Inquiry) return lowerBounds(context, call);
  if (familyOf(call.intrinsic) == IntrinsicFamily::Reduction) return lowerReduction(context, call);
  if (familyOf(call.intrinsic) == IntrinsicFamily::Image) return lowerImageVector(context, call);
  return lowerArrayFamily(context, call);
}

void lowerIntrinsicSubroutine(Context& context, const IntrinsicCall& call) {
  if (familyOf(call.intrinsic) == IntrinsicFamily::IeeeStatus) return lowerIeeeStatus(context, call);
  if (familyOf(call.intrinsic) == IntrinsicFamily::Image)
    lowerImageCall(context, call);
  else if (familyOf(call.intrinsic) == IntrinsicFamily::Posix)
    lowerPosixCall(context, call);
  else
    lowerSystemCall(context, call);
}

} // namespace ufort::codegen
