// The elemental functions of IEEE_ARITHMETIC.
#include "runtime/abi/ieee.h"
#include "codegen/core/runtime_calls.h"
#include "codegen/intrinsics/support.h"
#include "sema/typed/numeric_model.h"

namespace ufort::codegen {
namespace {

using llvm::APFloat;
using llvm::CmpInst;
using runtime::IeeeRounding;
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
  llvm::Value* number = numberIn(context, structure);
  llvm::Value* value = llvm::ConstantFP::getZero(type);
  for (auto [ieeeClass, test] : ieeeClasses)
    value = pick(context, context.builder.CreateICmpEQ(number, classNumber(context, ieeeClass)),
                 llvm::ConstantFP::get(type, exampleOf(type->getFltSemantics(), test)), value);
  return value;
}

llvm::Value* isNan(Context& context, llvm::Value* x) {
  return context.builder.createIsFPClass(x, llvm::fcNan);
}

llvm::Value* isEither(Context& context, llvm::Value* x, llvm::Value* y, llvm::FPClassTest test) {
  llvm::Value* first = context.builder.createIsFPClass(x, test);
  return context.builder.CreateOr(first, context.builder.createIsFPClass(y, test));
}

void signalInvalidIf(Context& context, llvm::Value* condition) {
  ifThen(context, condition, [&] { CALL_RUNTIME(context, ufort_ieee_signal_invalid); });
}

/// No NaN reaches the processor's comparison, which might signal.
llvm::Value* compareNumbers(Context& context, CmpInst::Predicate predicate, llvm::Value* x, llvm::Value* y) {
  return choose(
      context, isEither(context, x, y, llvm::fcNan),
      [&] { return context.builder.getInt1(CmpInst::isUnordered(predicate)); },
      [&] { return context.builder.CreateFCmp(predicate, x, y); });
}

llvm::Value* nextAfter(Context& context, const Value& x, const Value& y) {
  llvm::IRBuilder<>& builder = context.builder;
  const typed::Type wider = typed::Type::real(std::max(x.type.kind, y.type.kind));
  llvm::Value* from = convert(context, x, wider).ir;
  llvm::Value* to = convert(context, y, wider).ir;
  llvm::Value* isDownward = compareNumbers(context, CmpInst::FCMP_OLT, to, from);
  llvm::Value* next = nextToward(context, x, isDownward, builder.CreateFCmpUEQ(to, from));
  return builder.CreateSelect(isNan(context, to), llvm::ConstantFP::getQNaN(next->getType()), next);
}

/// Unlike libm's `nextafter`, these signal nothing.
llvm::Value* neighbour(Context& context, const char* name, const Value& x) {
  return callMath(context, name, x.type, x).ir;
}

llvm::Value* roundAs(Context& context, llvm::Value* x, llvm::Value* mode) {
  constexpr std::pair<IeeeRounding, op::ID> operations[] = {{IeeeRounding::Nearest, op::roundeven},
                                                            {IeeeRounding::ToZero, op::trunc},
                                                            {IeeeRounding::Up, op::ceil},
                                                            {IeeeRounding::Down, op::floor},
                                                            {IeeeRounding::Away, op::round}};
  llvm::IRBuilder<>& builder = context.builder;
  llvm::Value* number = numberIn(context, mode);
  llvm::Value* result = x;
  for (const auto& [rounding, operation] : operations)
    result = choose(
        context, builder.CreateICmpEQ(number, builder.getInt32(static_cast<int>(rounding))),
        [&] { return builder.CreateUnaryIntrinsic(operation, x); }, [&] { return result; });
  return result;
}

llvm::Value* roundToWhole(Context& context, llvm::Value* x, const Operand& mode) {
  llvm::Value* hasMode = mode.isPresent ? mode.isPresent : context.builder.getInt1(mode.ir != nullptr);
  return choose(
      context, hasMode, [&] { return roundAs(context, x, mode.ir); },
      [&] { return context.builder.CreateUnaryIntrinsic(op::rint, x); });
}

/// A value that the kind cannot hold signals, and gives the nearest that it can.
llvm::Value* roundToInteger(Context& context, const Value& x, llvm::Value* mode, const typed::Type& type) {
  llvm::IRBuilder<>& builder = context.builder;
  llvm::Value* whole = roundAs(context, x.ir, mode);
  const APFloat limit = realModel(x.type).powerOfTwo(bitSize(type) - 1);
  llvm::Value* isBelow = builder.CreateFCmpOLT(whole, realConstant(whole->getType(), -limit));
  llvm::Value* isOutside =
      builder.CreateOr(isBelow, builder.CreateFCmpUGE(whole, realConstant(whole->getType(), limit)));
  signalInvalidIf(context, isOutside);
  const llvm::APInt huge = llvm::APInt::getSignedMaxValue(bitSize(type));
  return choose(
      context, isOutside, [&] { return pick(context, isBelow, builder.getInt(~huge), builder.getInt(huge)); },
      [&] { return convert(context, {x.type, whole}, type).ir; });
}

/// `operation` says which is wanted, and whether a NaN wins or gives way.
llvm::Value* extremum(Context& context, op::ID operation, Operands operands) {
  llvm::IRBuilder<>& builder = context.builder;
  llvm::Value* x = operands.ir(0);
  llvm::Value* y = operands.ir(1);
  signalInvalidIf(context, isEither(context, x, y, llvm::fcSNan));
  const bool wantsLarger = operation == op::maximum || operation == op::maximumnum;
  const bool wantsNumber = operation == op::maximumnum || operation == op::minimumnum;
  // Of two zeros, the negative one is the smaller.
  llvm::Value* isFirst = builder.CreateSelect(
      builder.CreateFCmpOEQ(x, y),
      builder.createIsFPClass(x, wantsLarger ? llvm::fcPositive : llvm::fcNegative),
      compareNumbers(context, wantsLarger ? CmpInst::FCMP_OGT : CmpInst::FCMP_OLT, x, y));
  llvm::Value* best = pick(context, builder.CreateOr(isFirst, isNan(context, y)), x, y);
  llvm::Value* isLost = wantsNumber ? isNan(context, best) : isEither(context, x, y, llvm::fcNan);
  return pick(context, isLost, llvm::ConstantFP::getQNaN(x->getType()), best);
}

llvm::Value* extremumByMagnitude(Context& context, op::ID operation, Operands operands) {
  const bool wantsLarger = operation == op::maximum || operation == op::maximumnum;
  llvm::Value* x = context.builder.CreateUnaryIntrinsic(op::fabs, operands.ir(0));
  llvm::Value* y = context.builder.CreateUnaryIntrinsic(op::fabs, operands.ir(1));
  const CmpInst::Predicate beats = wantsLarger ? CmpInst::FCMP_OGT : CmpInst::FCMP_OLT;
  llvm::Value* result = extremum(context, operation, operands);
  result = pick(context, compareNumbers(context, beats, x, y), operands.ir(0), result);
  return pick(context, compareNumbers(context, beats, y, x), operands.ir(1), result);
}

/// `signals` has the NaNs that raise IEEE_INVALID.
llvm::Value* compare(Context& context, CmpInst::Predicate predicate, llvm::FPClassTest signals,
                     Operands operands) {
  signalInvalidIf(context, isEither(context, operands.ir(0), operands.ir(1), signals));
  return compareNumbers(context, predicate, operands.ir(0), operands.ir(1));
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
  case IeeeIntrinsic::IeeeNextDown: return neighbour(context, "nextdown", operands[0]);
  case IeeeIntrinsic::IeeeNextUp: return neighbour(context, "nextup", operands[0]);
  case IeeeIntrinsic::IeeeInt: return roundToInteger(context, operands[0], operands.ir(1), call.type);
  case IeeeIntrinsic::IeeeReal: return convert(context, operands[0], call.type).ir;
  case IeeeIntrinsic::IeeeMax: return extremum(context, op::maximum, operands);
  case IeeeIntrinsic::IeeeMaxMag: return extremumByMagnitude(context, op::maximum, operands);
  case IeeeIntrinsic::IeeeMaxNum: return extremum(context, op::maximumnum, operands);
  case IeeeIntrinsic::IeeeMaxNumMag: return extremumByMagnitude(context, op::maximumnum, operands);
  case IeeeIntrinsic::IeeeMin: return extremum(context, op::minimum, operands);
  case IeeeIntrinsic::IeeeMinMag: return extremumByMagnitude(context, op::minimum, operands);
  case IeeeIntrinsic::IeeeMinNum: return extremum(context, op::minimumnum, operands);
  case IeeeIntrinsic::IeeeMinNumMag: return extremumByMagnitude(context, op::minimumnum, operands);
  case IeeeIntrinsic::IeeeQuietEq: return compare(context, CmpInst::FCMP_OEQ, llvm::fcSNan, operands);
  case IeeeIntrinsic::IeeeQuietGe: return compare(context, CmpInst::FCMP_OGE, llvm::fcSNan, operands);
  case IeeeIntrinsic::IeeeQuietGt: return compare(context, CmpInst::FCMP_OGT, llvm::fcSNan, operands);
  case IeeeIntrinsic::IeeeQuietLe: return compare(context, CmpInst::FCMP_OLE, llvm::fcSNan, operands);
  case IeeeIntrinsic::IeeeQuietLt: return compare(context, CmpInst::FCMP_OLT, llvm::fcSNan, operands);
  case IeeeIntrinsic::IeeeQuietNe: return compare(context, CmpInst::FCMP_UNE, llvm::fcSNan, operands);
  case IeeeIntrinsic::IeeeSignalingEq: return compare(context, CmpInst::FCMP_OEQ, llvm::fcNan, operands);
  case IeeeIntrinsic::IeeeSignalingGe: return compare(context, CmpInst::FCMP_OGE, llvm::fcNan, operands);
  case IeeeIntrinsic::IeeeSignalingGt: return compare(context, CmpInst::FCMP_OGT, llvm::fcNan, operands);
  case IeeeIntrinsic::IeeeSignalingLe: return compare(context, CmpInst::FCMP_OLE, llvm::fcNan, operands);
  case IeeeIntrinsic::IeeeSignalingLt: return compare(context, CmpInst::FCMP_OLT, llvm::fcNan, operands);
  case IeeeIntrinsic::IeeeSignalingNe: return compare(context, CmpInst::FCMP_UNE, llvm::fcNan, operands);
  case IeeeIntrinsic::IeeeRem:
    return callMath(context, "remainder", call.type, {operands[0], operands[1]}).ir;
  case IeeeIntrinsic::IeeeRint: return roundToWhole(context, x, operands[1]);
  case IeeeIntrinsic::IeeeSignbit:
    return builder.CreateIsNeg(builder.CreateBitCast(x, builder.getIntNTy(bitSize(operands[0].type))));
  case IeeeIntrinsic::IeeeUnordered: return isEither(context, x, operands.ir(1), llvm::fcNan);
  case IeeeIntrinsic::IeeeValue: return valueOfClass(context, x->getType(), operands.ir(1));
  }
  llvm_unreachable("not an IEEE function");
}

} // namespace ufort::codegen
