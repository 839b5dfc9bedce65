// The intrinsics that take a real number apart, and those of IEEE_ARITHMETIC.
#include "codegen/intrinsics/support.h"
#include "sema/typed/numeric_model.h"

namespace ufort::codegen {
namespace {

using llvm::APFloat;
using typed::FloatingPointIntrinsic;
using typed::IeeeClass;
using typed::Intrinsic;
namespace op = llvm::Intrinsic;

constexpr std::pair<IeeeClass, llvm::FPClassTest> ieeeClasses[] = {
    {IeeeClass::SignalingNan, llvm::fcSNan},
    {IeeeClass::QuietNan, llvm::fcQNan},
    {IeeeClass::NegativeInfinity, llvm::fcNegInf},
    {IeeeClass::NegativeNormal, llvm::fcNegNormal},
    {IeeeClass::NegativeSubnormal, llvm::fcNegSubnormal},
    {IeeeClass::NegativeZero, llvm::fcNegZero},
    {IeeeClass::PositiveZero, llvm::fcPosZero},
    {IeeeClass::PositiveSubnormal, llvm::fcPosSubnormal},
    {IeeeClass::PositiveNormal, llvm::fcPosNormal},
    {IeeeClass::PositiveInfinity, llvm::fcPosInf},
};

llvm::Value* classNumber(Context& context, IeeeClass ieeeClass) {
  return context.builder.getInt32(static_cast<uint32_t>(ieeeClass));
}

llvm::Value* classify(Context& context, llvm::Value* x) {
  llvm::Value* number = classNumber(context, IeeeClass::Other);
  for (auto [ieeeClass, test] : ieeeClasses)
    number = pick(context, context.builder.createIsFPClass(x, test), classNumber(context, ieeeClass), number);
  return wrapInStructure(context, number);
}

/// The values that gfortran gives.
APFloat exampleOf(const llvm::fltSemantics& format, llvm::FPClassTest test) {
  if (test & llvm::fcNan) return test == llvm::fcSNan ? APFloat::getSNaN(format) : APFloat::getQNaN(format);
  APFloat value = test & llvm::fcInf ? APFloat::getInf(format)
                  : test & llvm::fcSubnormal
                      ? scalbn(APFloat::getSmallestNormalized(format), -1, APFloat::rmTowardZero)
                      : APFloat(format, test & llvm::fcNormal ? 42 : 0);
  return test & llvm::fcNegative ? -value : value;
}

llvm::Value* valueOfClass(Context& context, llvm::Type* type, llvm::Value* structure) {
  llvm::Value* number = context.builder.CreateLoad(context.builder.getInt32Ty(), structure);
  llvm::Value* value = llvm::ConstantFP::getZero(type);
  for (auto [ieeeClass, test] : ieeeClasses)
    value = pick(context, context.builder.CreateICmpEQ(number, classNumber(context, ieeeClass)),
                 llvm::ConstantFP::get(type, exampleOf(type->getFltSemantics(), test)), value);
  return value;
}

llvm::Value* scale(Context& context, llvm::Value* x, llvm::Value* exponent) {
  // Any larger exponent overflows or underflows just as these do.
  constexpr int64_t limit = 5000;
  llvm::Value* atLeast = maximum(context, toIndex(context, exponent), context.index(-limit));
  llvm::Value* clamped = minimum(context, atLeast, context.index(limit));
  return context.builder.CreateLdexp(x, context.builder.CreateTrunc(clamped, context.builder.getInt32Ty()));
}

/// The intrinsics that follow from `x = fraction * 2**exponent`.
llvm::Value* fromParts(Context& context, Intrinsic intrinsic, Operands operands) {
  llvm::IRBuilder<>& builder = context.builder;
  llvm::Value* x = operands.ir(0);
  const typed::RealModel model = realModel(operands[0].type);
  llvm::Value* parts = builder.CreateIntrinsic(op::frexp, {x->getType(), builder.getInt32Ty()}, {x});
  llvm::Value* exponent = builder.CreateExtractValue(parts, 1);
  llvm::Value* isFinite = builder.createIsFPClass(x, llvm::fcFinite);
  if (intrinsic == Intrinsic::Exponent)
    return builder.CreateSelect(isFinite, exponent, builder.getInt32(INT32_MAX));

  llvm::Value* result = builder.CreateExtractValue(parts, 0);
  if (intrinsic == Intrinsic::SetExponent) result = scale(context, result, operands.ir(1));
  if (intrinsic == Intrinsic::Rrspacing)
    result = builder.CreateFMul(builder.CreateUnaryIntrinsic(op::fabs, result),
                                llvm::ConstantFP::get(x->getType(), 2 / model.epsilon));
  if (intrinsic == Intrinsic::Spacing) {
    llvm::Value* tiny = llvm::ConstantFP::get(x->getType(), model.tiny);
    llvm::Value* step = builder.CreateLdexp(llvm::ConstantFP::get(x->getType(), model.epsilon / 2), exponent);
    llvm::Value* isZero = builder.createIsFPClass(x, llvm::fcZero);
    result = builder.CreateSelect(isZero, tiny, builder.CreateMaxNum(step, tiny));
  }
  return builder.CreateSelect(isFinite, result, llvm::ConstantFP::getQNaN(x->getType()));
}

llvm::Value* nextToward(Context& context, const Value& x, llvm::Value* isDownward, llvm::Value* staysPut) {
  llvm::Type* type = x.ir->getType();
  llvm::Value* infinity = pick(context, isDownward, llvm::ConstantFP::getInfinity(type, true),
                               llvm::ConstantFP::getInfinity(type));
  return callMath(context, "nextafter", x.type, {x, {x.type, pick(context, staysPut, x.ir, infinity)}}).ir;
}

llvm::Value* nextAfter(Context& context, const Value& x, const Value& y) {
  llvm::IRBuilder<>& builder = context.builder;
  llvm::Value* from = convert(context, x, typed::Type::real(8)).ir;
  llvm::Value* to = convert(context, y, typed::Type::real(8)).ir;
  llvm::Value* isDownward = builder.CreateFCmpOLT(to, from);
  llvm::Value* next = nextToward(context, x, isDownward, builder.CreateFCmpOEQ(to, from));
  return builder.CreateSelect(builder.createIsFPClass(to, llvm::fcNan),
                              llvm::ConstantFP::getQNaN(next->getType()), next);
}

} // namespace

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
  case FloatingPointIntrinsic::Spacing: return fromParts(context, call.intrinsic, operands);
  case FloatingPointIntrinsic::IeeeClass: return classify(context, x);
  case FloatingPointIntrinsic::IeeeCopySign: return builder.CreateCopySign(x, operands.ir(1));
  case FloatingPointIntrinsic::IeeeFma: return builder.CreateFMA(x, operands.ir(1), operands.ir(2));
  case FloatingPointIntrinsic::IeeeIsFinite: return builder.createIsFPClass(x, llvm::fcFinite);
  case FloatingPointIntrinsic::IeeeIsNan: return builder.createIsFPClass(x, llvm::fcNan);
  case FloatingPointIntrinsic::IeeeIsNegative: return builder.createIsFPClass(x, llvm::fcNegative);
  case FloatingPointIntrinsic::IeeeIsNormal: return builder.createIsFPClass(x, llvm::fcNormal | llvm::fcZero);
  case FloatingPointIntrinsic::IeeeLogb: return callMath(context, "logb", call.type, operands[0]).ir;
  case FloatingPointIntrinsic::IeeeNextAfter: return nextAfter(context, operands[0], operands[1]);
  case FloatingPointIntrinsic::IeeeRem:
    return callMath(context, "remainder", call.type, {operands[0], operands[1]}).ir;
  case FloatingPointIntrinsic::IeeeRint: return builder.CreateUnaryIntrinsic(op::rint, x);
  case FloatingPointIntrinsic::IeeeSignbit:
    return builder.CreateIsNeg(builder.CreateBitCast(x, builder.getIntNTy(bitSize(operands[0].type))));
  case FloatingPointIntrinsic::IeeeUnordered: {
    llvm::Value* isNan = builder.createIsFPClass(x, llvm::fcNan);
    return builder.CreateOr(isNan, builder.createIsFPClass(operands.ir(1), llvm::fcNan));
  }
  case FloatingPointIntrinsic::IeeeValue: return valueOfClass(context, x->getType(), operands.ir(1));
  case FloatingPointIntrinsic::Nearest:
    return nextToward(context, operands[0], builder.createIsFPClass(operands.ir(1), llvm::fcNegative),
                      builder.getFalse());
  case FloatingPointIntrinsic::Scale: return scale(context, x, operands.ir(1));
  }
  llvm_unreachable("not a floating-point intrinsic");
}

} // namespace ufort::codegen
