// The subroutines that read and set the floating-point flags and modes. Each is some bits of the runtime's
// word.
#include "codegen/core/runtime_calls.h"
#include "codegen/intrinsics/support.h"
#include "codegen/statements/assignment.h"
#include "runtime/abi/ieee.h"

namespace ufort::codegen {
namespace {

using runtime::IeeeRounding;
using typed::Expr;
using typed::IeeeStatusIntrinsic;

llvm::Value* placeOf(Context& context, const Expr& flag, int shift) {
  return context.builder.CreateAdd(numberIn(context, lowerScalar(context, flag).ir),
                                   context.builder.getInt32(shift));
}

void getBit(Context& context, llvm::Value* place, const Expr& logical) {
  llvm::Value* shifted = context.builder.CreateLShr(CALL_RUNTIME(context, ufort_ieee_get), place);
  assign(context, logical, {logical.type, context.builder.CreateTrunc(shifted, context.builder.getInt1Ty())});
}

void setBit(Context& context, llvm::Value* place, const Expr& logical) {
  llvm::IRBuilder<>& builder = context.builder;
  llvm::Value* bits = builder.CreateSExt(lowerScalar(context, logical).ir, builder.getInt32Ty());
  CALL_RUNTIME(context, ufort_ieee_set, builder.CreateShl(builder.getInt32(1), place), bits);
}

void getField(Context& context, int32_t mask, int shift, const Expr& structure) {
  llvm::Value* bits = context.builder.CreateAnd(CALL_RUNTIME(context, ufort_ieee_get), mask);
  store(context, lowerVariable(context, structure),
        {structure.type, wrapInStructure(context, context.builder.CreateLShr(bits, shift))});
}

void setField(Context& context, int32_t mask, const Expr& structure) {
  CALL_RUNTIME(context, ufort_ieee_set, context.index(mask),
               numberIn(context, lowerScalar(context, structure).ir));
}

void requireBinary(Context& context, const typed::IntrinsicCall& call) {
  llvm::Value* radix = optionalIndex(context, call.arguments[1], 2);
  failIf(context, context.builder.CreateICmpNE(radix, context.index(2)),
         "argument 'radix' of '" + call.name + "' is %ld, but must be 2", radix);
}

void setRounding(Context& context, const Expr& mode) {
  llvm::Value* number = numberIn(context, lowerScalar(context, mode).ir);
  failIf(context, context.builder.CreateNot(isSupportedRounding(context, number)),
         "the processor cannot round in this way; ask 'ieee_support_rounding' first");
  CALL_RUNTIME(context, ufort_ieee_set, context.index(runtime::ieeeRoundingBits),
               context.builder.CreateShl(number, runtime::ieeeRoundingShift));
}

} // namespace

llvm::Value* isSupportedRounding(Context& context, llvm::Value* number) {
  llvm::IRBuilder<>& builder = context.builder;
  llvm::Value* isKnown =
      builder.CreateICmpNE(number, builder.getInt32(static_cast<int>(IeeeRounding::Other)));
  return builder.CreateAnd(
      isKnown, builder.CreateICmpULT(number, builder.getInt32(static_cast<int>(IeeeRounding::Away))));
}

void lowerIeeeStatus(Context& context, const typed::IntrinsicCall& call) {
  using namespace runtime;
  const Expr& first = *call.arguments[0];
  llvm::Value* gradual = context.builder.getInt32(ieeeGradualUnderflowPlace);
  switch (asIeeeStatus(call.intrinsic)) {
  case IeeeStatusIntrinsic::IeeeGetFlag:
    return getBit(context, placeOf(context, first, 0), *call.arguments[1]);
  case IeeeStatusIntrinsic::IeeeSetFlag:
    return setBit(context, placeOf(context, first, 0), *call.arguments[1]);
  case IeeeStatusIntrinsic::IeeeGetHaltingMode:
    return getBit(context, placeOf(context, first, ieeeHaltingShift), *call.arguments[1]);
  case IeeeStatusIntrinsic::IeeeSetHaltingMode:
    return setBit(context, placeOf(context, first, ieeeHaltingShift), *call.arguments[1]);
  case IeeeStatusIntrinsic::IeeeGetUnderflowMode: return getBit(context, gradual, first);
  case IeeeStatusIntrinsic::IeeeSetUnderflowMode: return setBit(context, gradual, first);
  case IeeeStatusIntrinsic::IeeeGetModes: return getField(context, ieeeModeBits, 0, first);
  case IeeeStatusIntrinsic::IeeeSetModes: return setField(context, ieeeModeBits, first);
  case IeeeStatusIntrinsic::IeeeGetStatus: return getField(context, ieeeModeBits | ieeeFlagBits, 0, first);
  case IeeeStatusIntrinsic::IeeeSetStatus: return setField(context, ieeeModeBits | ieeeFlagBits, first);
  case IeeeStatusIntrinsic::IeeeGetRoundingMode:
    requireBinary(context, call);
    return getField(context, ieeeRoundingBits, ieeeRoundingShift, first);
  case IeeeStatusIntrinsic::IeeeSetRoundingMode:
    requireBinary(context, call);
    return setRounding(context, first);
  }
}

} // namespace ufort::codegen
