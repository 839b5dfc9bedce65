// The intrinsics that take a real number apart.
#include "codegen/intrinsics/support.h"
#include "sema/typed/numeric_model.h"

namespace ufort::codegen {
namespace {

using typed::FloatingPointIntrinsic;
using typed::Intrinsic;
namespace op = llvm::Intrinsic;

llvm::Value* scale(Context& context, llvm::Value* x, llvm::Value* exponent) {
  // Any larger exponent overflows or underflows just as these do.
  constexpr int64_t limit = 50000;
  llvm::Value* atLeast = maximum(context, saturatedIndex(context, exponent), context.index(-limit));
  llvm::Value* clamped = minimum(context, atLeast, context.index(limit));
  return context.builder.CreateLdexp(x, context.builder.CreateTrunc(clamped, context.builder.getInt32Ty()));
}

/// The intrinsics that follow from `x = fraction * 2**exponent`.
llvm::Value* fromParts(Context& context, const typed::IntrinsicCall& call, Operands operands) {
  const Intrinsic intrinsic = call.intrinsic;
  llvm::IRBuilder<>& builder = context.builder;
  llvm::Value* x = operands.ir(0);
  const typed::RealModel& model = realModel(operands[0].type);
  llvm::Value* parts = builder.CreateIntrinsic(op::frexp, {x->getType(), builder.getInt32Ty()}, {x});
  llvm::Value* exponent = builder.CreateExtractValue(parts, 1);
  llvm::Value* isFinite = builder.createIsFPClass(x, llvm::fcFinite);
  if (intrinsic == Intrinsic::Exponent)
    return builder.CreateSelect(isFinite, resized(context, exponent, call.type).ir,
                                builder.getInt(llvm::APInt::getSignedMaxValue(8 * call.type.kind)));

  llvm::Value* result = builder.CreateExtractValue(parts, 0);
  if (intrinsic == Intrinsic::SetExponent) result = scale(context, result, operands.ir(1));
  if (intrinsic == Intrinsic::Rrspacing)
    result = builder.CreateFMul(builder.CreateUnaryIntrinsic(op::fabs, result),
                                llvm::ConstantFP::get(x->getType(), model.powerOfTwo(model.digits)));
  if (intrinsic == Intrinsic::Spacing) {
    llvm::Value* tiny = llvm::ConstantFP::get(x->getType(), model.tiny());
    llvm::Value* step =
        builder.CreateLdexp(llvm::ConstantFP::get(x->getType(), model.powerOfTwo(-model.digits)), exponent);
    llvm::Value* isZero = builder.createIsFPClass(x, llvm::fcZero);
    result = builder.CreateSelect(isZero, tiny, builder.CreateMaxNum(step, tiny));
  }
  return builder.CreateSelect(isFinite, result, llvm::ConstantFP::getQNaN(x->getType()));
}

} // namespace

llvm::Value* nextToward(Context& context, const Value& x, llvm::Value* isDownward, llvm::Value* staysPut) {
  llvm::Type* type = x.ir->getType();
  llvm::Value* infinity = pick(context, isDownward, llvm::ConstantFP::getInfinity(type, true),
                               llvm::ConstantFP::getInfinity(type));
  return callMath(context, "nextafter", x.type, {x, {x.type, pick(context, staysPut, x.ir, infinity)}}).ir;
}

llvm::Value* lowerFloatingPoint(Context& context, const typed::IntrinsicCall& call, Operands operands) {
  llvm::IRBuilder<>& builder = context.builder;
  // These are about infinities, NaNs and signed zeros, which -ffast-math would assume away.
  const llvm::IRBuilderBase::FastMathFlagGuard guard(builder);
  builder.clearFastMathFlags();
  llvm::Value* x = operands.ir(0);
  switch (asFloatingPoint(call.intrinsic)) {
  case FloatingPointIntrinsic::Exponent:
  case FloatingPointIntrinsic::Fraction:
  case FloatingPointIntrinsic::Rrspacing:
  case FloatingPointIntrinsic::SetExponent:
  case FloatingPointIntrinsic::Spacing: return fromParts(context, call, operands);
  case FloatingPointIntrinsic::IeeeIsNan: return builder.createIsFPClass(x, llvm::fcNan);
  case FloatingPointIntrinsic::Nearest:
    return nextToward(context, operands[0], builder.createIsFPClass(operands.ir(1), llvm::fcNegative),
                      builder.getFalse());
  case FloatingPointIntrinsic::Scale: return scale(context, x, operands.ir(1));
  }
  llvm_unreachable("not a floating-point intrinsic");
}

} // namespace ufort::codegen
