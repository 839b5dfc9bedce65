// The numeric intrinsics, all inline.
#include "codegen/expressions/checks.h"
#include "codegen/intrinsics/support.h"
#include "sema/typed/numeric_model.h"

namespace ufort::codegen {
namespace {

using typed::BinaryOp;
using typed::NumericIntrinsic;
using typed::Type;
namespace op = llvm::Intrinsic;

/// As hypot, but inline. Scaling by a power of two keeps the squares in range, and changes no digit.
llvm::Value* modulus(llvm::IRBuilder<>& builder, llvm::Value* x, llvm::Value* y) {
  const auto number = [&](double value) { return llvm::ConstantFP::get(x->getType(), value); };
  llvm::Value* first = builder.CreateUnaryIntrinsic(op::fabs, x);
  llvm::Value* size = builder.CreateFAdd(first, builder.CreateUnaryIntrinsic(op::fabs, y));
  llvm::Value* isHuge = builder.CreateFCmpOGT(size, number(0x1p500));
  llvm::Value* isTiny = builder.CreateFCmpOLT(size, number(0x1p-450));
  const auto scale = [&](double ifHuge) {
    llvm::Value* otherwise = builder.CreateSelect(isTiny, number(1 / ifHuge), number(1));
    return builder.CreateSelect(isHuge, number(ifHuge), otherwise);
  };
  llvm::Value* inward = scale(0x1p-600);
  x = builder.CreateFMul(x, inward);
  y = builder.CreateFMul(y, inward);
  llvm::Value* xSquared = builder.CreateFMul(x, x);
  llvm::Value* root =
      builder.CreateUnaryIntrinsic(op::sqrt, builder.CreateFAdd(xSquared, builder.CreateFMul(y, y)));
  return builder.CreateFMul(root, scale(0x1p600));
}

llvm::Value* absolute(Context& context, const Value& value) {
  llvm::IRBuilder<>& builder = context.builder;
  if (value.type.isInteger()) return builder.CreateBinaryIntrinsic(op::abs, value.ir, builder.getFalse());
  if (value.type.isReal()) return builder.CreateUnaryIntrinsic(op::fabs, value.ir);
  const Type wide = Type::real(std::max<int>(value.type.kind, 8));
  const Value x = resized(context, realPart(context, value.ir), wide);
  const Value y = resized(context, imaginaryPart(context, value.ir), wide);
  if (value.type.kind >= 8)
    return context.options().optimize && value.type.kind == 8 ? modulus(builder, x.ir, y.ir)
                                                              : callMath(context, "hypot", wide, {x, y}).ir;
  // The squares of a complex(4) are exact in double precision, and cannot overflow there.
  llvm::Value* squares = builder.CreateFAdd(builder.CreateFMul(x.ir, x.ir), builder.CreateFMul(y.ir, y.ir));
  return builder.CreateFPTrunc(builder.CreateUnaryIntrinsic(op::sqrt, squares), builder.getFloatTy());
}

/// Truncating this rounds to nearest, ties away from zero, with no call to libm on any processor.
llvm::Value* addAlmostHalf(Context& context, const Value& x) {
  llvm::IRBuilder<>& builder = context.builder;
  const llvm::IRBuilderBase::FastMathFlagGuard guard(builder);
  builder.clearFastMathFlags();
  // The sum would depend on the rounding mode.
  if (context.function.hasFnAttribute(llvm::Attribute::StrictFP) || !context.options().optimize)
    return builder.CreateUnaryIntrinsic(op::round, x.ir);
  const typed::RealModel& model = realModel(x.type);
  llvm::Value* almostHalf =
      realConstant(x.ir->getType(), model.round(0.5) - model.powerOfTwo(-model.digits - 1));
  return builder.CreateFAdd(x.ir, builder.CreateCopySign(almostHalf, x.ir));
}

/// FLOOR or CEILING: truncates, and takes one more step if that went the wrong way.
Value roundToward(Context& context, const Value& x, const Type& type, bool isUpward) {
  const Value whole = convert(context, x, type);
  const Value wentWrong =
      applyBinary(context, isUpward ? BinaryOp::Less : BinaryOp::Greater, convert(context, whole, x.type), x);
  llvm::Value* step = context.builder.CreateZExt(wentWrong.ir, whole.ir->getType());
  return {type,
          isUpward ? context.builder.CreateAdd(whole.ir, step) : context.builder.CreateSub(whole.ir, step)};
}

Value complexOfParts(Context& context, const Type& type, Operands operands) {
  if (!operands.ir(1)) return convert(context, operands[0], type);
  llvm::Value* real = convert(context, operands[0], Type::real(type.kind)).ir;
  return {type, makeComplex(context, real, convert(context, operands[1], Type::real(type.kind)).ir)};
}

Value selectValue(Context& context, llvm::Value* condition, const Value& then, const Value& otherwise) {
  return {then.type, pick(context, condition, then.ir, otherwise.ir),
          pick(context, condition, then.length, otherwise.length)};
}

Value extremumOfTwo(Context& context, bool isMaximum, const Value& a, const Value& b) {
  if (a.type.isCharacter())
    return selectValue(context, applyBinary(context, isMaximum ? BinaryOp::Greater : BinaryOp::Less, b, a).ir,
                       b, a);
  if (a.type.isInteger())
    return {a.type, context.builder.CreateBinaryIntrinsic(isMaximum ? op::smax : op::smin, a.ir, b.ir)};
  // Unlike maxnum, this gives the same in any order, so that a user's loop that looks for a maximum
  // vectorizes.
  llvm::FastMathFlags flags = context.builder.getFastMathFlags();
  flags.setNoSignedZeros();
  return {a.type, context.builder.CreateBinaryIntrinsic(isMaximum ? op::maximumnum : op::minimumnum, a.ir,
                                                        b.ir, flags)};
}

Value extremum(Context& context, bool isMaximum, const Type& type, Operands operands) {
  Value best = operands[0];
  llvm::Value* longest = best.length;
  for (const Operand& operand : operands.drop_front()) {
    if (!operand.ir) continue;
    const Value candidate =
        operand.isPresent ? selectValue(context, operand.isPresent, operand, best) : Value(operand);
    best = extremumOfTwo(context, isMaximum, best, candidate);
    if (longest) longest = maximum(context, longest, candidate.length);
  }
  if (!longest) return best;
  const Variable padded = temporary(context, type, longest);
  best.type.length = typed::unknown;
  store(context, padded, best);
  return load(context, padded);
}

/// MODULO, from MOD: a remainder of the wrong sign moves by one divisor.
llvm::Value* floored(Context& context, const Value& rest, const Value& divisor) {
  llvm::IRBuilder<>& builder = context.builder;
  const Value zero = zeroOf(context, rest.type);
  llvm::Value* isDivisorNegative = applyBinary(context, BinaryOp::Less, divisor, zero).ir;
  llvm::Value* isWrong =
      pick(context, isDivisorNegative, applyBinary(context, BinaryOp::Greater, rest, zero).ir,
           applyBinary(context, BinaryOp::Less, rest, zero).ir);
  if (rest.type.isInteger())
    return builder.CreateAdd(rest.ir, builder.CreateSelect(isWrong, divisor.ir, zero.ir));
  return builder.CreateSelect(isWrong, builder.CreateFAdd(rest.ir, divisor.ir),
                              builder.CreateCopySign(rest.ir, divisor.ir));
}

/// libm's fmod takes a step for each bit of the quotient. While that is a whole number that the kind holds
/// exactly, one fused operation gives the same exact remainder.
llvm::Value* realRemainder(Context& context, const Value& a, const Value& p) {
  llvm::IRBuilder<>& builder = context.builder;
  if (!context.options().optimize || a.type.kind > 8) return builder.CreateFRem(a.ir, p.ir);
  const auto byLibrary = [&] {
    // LLVM takes its own remainder for cheap, and would compute it whether or not it is needed.
    auto* call = llvm::cast<llvm::CallInst>(callMath(context, "fmod", a.type, {a, p}).ir);
    call->addFnAttr(llvm::Attribute::NoBuiltin);
    return call;
  };
  const llvm::IRBuilderBase::FastMathFlagGuard guard(builder);
  builder.clearFastMathFlags();
  llvm::Value* dividend = absolute(context, a);
  llvm::Value* divisor = absolute(context, p);
  llvm::Value* quotient = builder.CreateUnaryIntrinsic(op::trunc, builder.CreateFDiv(dividend, divisor));
  llvm::Value* rest = builder.CreateFMA(builder.CreateFNeg(quotient), divisor, dividend);
  llvm::Value* isSmall = builder.CreateFCmpOLT(
      quotient,
      llvm::ConstantFP::get(rest->getType(), realModel(a.type).powerOfTwo(realModel(a.type).digits - 1)));
  const auto corrected = [&] {
    // The division may have rounded up to the next whole number.
    llvm::Value* isShort = builder.CreateFCmpOLT(rest, zeroOf(context, a.type).ir);
    return builder.CreateCopySign(builder.CreateSelect(isShort, builder.CreateFAdd(rest, divisor), rest),
                                  a.ir);
  };
  return choose(context, builder.CreateAnd(isSmall, builder.CreateFCmpORD(rest, rest)), corrected, byLibrary);
}

Value remainder(Context& context, const Value& a, const Value& p) {
  if (!a.type.isInteger()) return {a.type, realRemainder(context, a, p)};
  checkDivisor(context, p.ir);
  return {a.type, context.builder.CreateSRem(a.ir, p.ir)};
}

llvm::Value* isOutOfRange(Context& context, const Type& mold, Operands operands) {
  llvm::IRBuilder<>& builder = context.builder;
  const Value& x = operands[0];
  if (x.type.isInteger()) {
    if (mold.isReal()) return builder.getFalse();
    return builder.CreateICmpNE(resized(context, resized(context, x.ir, mold).ir, x.type).ir, x.ir);
  }
  const Type working = Type::real(std::max<int>({x.type.kind, mold.isReal() ? mold.kind : 0, 8}));
  llvm::Value* wide = resized(context, x.ir, working).ir;
  const auto constant = [&](const llvm::APFloat& value) { return realConstant(wide->getType(), value); };
  if (mold.isReal())
    return builder.CreateAnd(builder.createIsFPClass(wide, llvm::fcFinite),
                             builder.CreateFCmpOGT(builder.CreateUnaryIntrinsic(op::fabs, wide),
                                                   constant(realModel(mold).huge())));
  if (operands.ir(2)) wide = pick(context, operands.ir(2), addAlmostHalf(context, {working, wide}), wide);
  llvm::Value* whole = builder.CreateUnaryIntrinsic(op::trunc, wide);
  const llvm::APFloat limit = realModel(working).powerOfTwo(bitSize(mold) - 1);
  return builder.CreateOr(builder.CreateFCmpUGE(whole, constant(limit)),
                          builder.CreateFCmpULT(whole, constant(-limit)));
}

llvm::Value* withSign(Context& context, const Value& a, const Value& b) {
  llvm::IRBuilder<>& builder = context.builder;
  if (a.type.isReal()) return builder.CreateCopySign(a.ir, b.ir);
  llvm::Value* size = absolute(context, a);
  return builder.CreateSelect(builder.CreateIsNeg(b.ir), builder.CreateNeg(size), size);
}

} // namespace

Value lowerNumeric(Context& context, const typed::IntrinsicCall& call, Operands operands) {
  llvm::IRBuilder<>& builder = context.builder;
  const Type& type = call.type;
  const Value& a = operands[0];
  switch (asNumeric(call.intrinsic)) {
  case NumericIntrinsic::Abs: return {type, absolute(context, a)};
  case NumericIntrinsic::Aimag: return {type, imaginaryPart(context, a.ir)};
  case NumericIntrinsic::Aint: return resized(context, builder.CreateUnaryIntrinsic(op::trunc, a.ir), type);
  case NumericIntrinsic::Anint: return resized(context, builder.CreateUnaryIntrinsic(op::round, a.ir), type);
  case NumericIntrinsic::Ceiling: return roundToward(context, a, type, true);
  case NumericIntrinsic::Floor: return roundToward(context, a, type, false);
  case NumericIntrinsic::Nint: return convert(context, {a.type, addAlmostHalf(context, a)}, type);
  case NumericIntrinsic::Cmplx: return complexOfParts(context, type, operands);
  case NumericIntrinsic::Conjg: return {type, conjugate(context, a.ir)};
  case NumericIntrinsic::Dim: {
    const Value difference = applyBinary(context, BinaryOp::Subtract, a, operands[1]);
    return selectValue(context, applyBinary(context, BinaryOp::LessEqual, a, operands[1]).ir,
                       zeroOf(context, type), difference);
  }
  case NumericIntrinsic::Dprod: {
    const Value wide = convert(context, a, type);
    return applyBinary(context, BinaryOp::Multiply, wide, convert(context, operands[1], type));
  }
  case NumericIntrinsic::Int:
  case NumericIntrinsic::Logical:
  case NumericIntrinsic::Real: return convert(context, a, type);
  case NumericIntrinsic::Max: return extremum(context, true, type, operands);
  case NumericIntrinsic::Min: return extremum(context, false, type, operands);
  case NumericIntrinsic::Merge:
    return {type, pick(context, operands.ir(2), a.ir, operands.ir(1)),
            type.isPolymorphic   ? pick(context, operands.ir(2), a.length, operands[1].length)
            : type.isCharacter() ? a.length
                                 : nullptr};
  case NumericIntrinsic::Mod: return remainder(context, a, operands[1]);
  case NumericIntrinsic::Modulo:
    return {type, floored(context, remainder(context, a, operands[1]), operands[1])};
  case NumericIntrinsic::OutOfRange: return {type, isOutOfRange(context, call.arguments[1]->type, operands)};
  case NumericIntrinsic::Sign: return {type, withSign(context, a, operands[1])};
  }
  llvm_unreachable("not a numeric intrinsic");
}

} // namespace ufort::codegen
