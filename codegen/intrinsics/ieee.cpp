// The elemental functions of IEEE_ARITHMETIC.
#include "codegen/intrinsics/support.h"
#include "sema/typed/numeric_model.h"

namespace ufort::codegen {
namespace {

using llvm::APFloat;
using typed::IeeeClass;
using typed::IeeeIntrinsic;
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

llvm::Value* lowerIeee(Context& context, const typed::IntrinsicCall& call, Operands operands) {
  llvm::IRBuilder<>& builder = context.builder;
  // These are about infinities, NaNs and signed zeros, which -ffast-math would assume away.
  const llvm::IRBuilderBase::FastMathFlagGuard guard(builder);
  builder.clearFastMathFlags();
  llvm::Value* x = operands.ir(0);
  switch (asIeee(call.intrinsic)) {
  case IeeeIntrinsic::IeeeClass: return classify(context, x);
  case IeeeIntrinsic::IeeeCopySign: return builder.CreateCopySign(x, operands.ir(1));
  case IeeeIntrinsic::IeeeFma: return builder.CreateFMA(x, operands.ir(1), operands.ir(2));
  case IeeeIntrinsic::IeeeIsFinite: return builder.createIsFPClass(x, llvm::fcFinite);
  case IeeeIntrinsic::IeeeIsNegative: return builder.createIsFPClass(x, llvm::fcNegative);
  case IeeeIntrinsic::IeeeIsNormal: return builder.createIsFPClass(x, llvm::fcNormal | llvm::fcZero);
  case IeeeIntrinsic::IeeeLogb: return callMath(context, "logb", call.type, operands[0]).ir;
  case IeeeIntrinsic::IeeeNextAfter: return nextAfter(context, operands[0], operands[1]);
  case IeeeIntrinsic::IeeeRem:
    return callMath(context, "remainder", call.type, {operands[0], operands[1]}).ir;
  case IeeeIntrinsic::IeeeRint: return builder.CreateUnaryIntrinsic(op::rint, x);
  case IeeeIntrinsic::IeeeSignbit:
    return builder.CreateIsNeg(builder.CreateBitCast(x, builder.getIntNTy(bitSize(operands[0].type))));
  case IeeeIntrinsic::IeeeUnordered: {
    llvm::Value* isNan = builder.createIsFPClass(x, llvm::fcNan);
    return builder.CreateOr(isNan, builder.createIsFPClass(operands.ir(1), llvm::fcNan));
  }
  case IeeeIntrinsic::IeeeValue: return valueOfClass(context, x->getType(), operands.ir(1));
  }
  llvm_unreachable("not an IEEE function");
}

} // namespace ufort::codegen
