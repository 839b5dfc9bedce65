#include "codegen/expressions/operators.h"

#include "codegen/core/control.h"
#include "codegen/core/memory.h"
#include "codegen/expressions/checks.h"
#include "codegen/expressions/expressions.h"

namespace ufort::codegen {
namespace {

using Predicate = llvm::CmpInst::Predicate;
using typed::BinaryOp;

Value compare(Context& context, Predicate integer, Predicate real, const Value& left, const Value& right) {
  auto& builder = context.builder;
  llvm::Value* result = nullptr;
  if (left.type.isCharacter())
    result = builder.CreateICmp(integer, compareStrings(context, left, right), builder.getInt32(0));
  else
    result = builder.CreateCmp(left.type.isReal() ? real : integer, left.ir, right.ir);
  return {typed::Type::logical(), result};
}

/// Multiplies by repeated squaring, as many times as the bits of the exponent say.
Value raiseToConstant(Context& context, Value base, uint64_t exponent) {
  std::optional<Value> result;
  for (; exponent != 0; exponent /= 2) {
    if (exponent % 2 != 0) result = result ? applyBinary(context, BinaryOp::Multiply, *result, base) : base;
    if (exponent > 1) base = applyBinary(context, BinaryOp::Multiply, base, base);
  }
  return *result;
}

/// Likewise at run time. The exponent is taken as unsigned.
Value raiseInLoop(Context& context, const Value& one, const Value& base, llvm::Value* exponent) {
  auto& builder = context.builder;
  llvm::BasicBlock* before = builder.GetInsertBlock();
  llvm::BasicBlock* loop = newBlock(context, "power");
  llvm::BasicBlock* done = newBlock(context, "power.done");
  continueAt(context, loop);
  const auto carry = [&](llvm::Value* first) {
    llvm::PHINode* phi = builder.CreatePHI(first->getType(), 2);
    phi->addIncoming(first, before);
    return phi;
  };
  llvm::PHINode* result = carry(one.ir);
  llvm::PHINode* square = carry(base.ir);
  llvm::PHINode* bits = carry(exponent);
  // The last square may overflow, but is never used.
  const auto times = [&](llvm::Value* a, llvm::Value* b) {
    return base.type.isInteger()
               ? builder.CreateMul(a, b)
               : applyBinary(context, BinaryOp::Multiply, {base.type, a}, {base.type, b}).ir;
  };
  llvm::Value* isOdd = builder.CreateTrunc(bits, builder.getInt1Ty());
  llvm::Value* next = builder.CreateSelect(isOdd, times(result, square), result);
  llvm::Value* rest = builder.CreateLShr(bits, 1);
  result->addIncoming(next, loop);
  square->addIncoming(times(square, square), loop);
  bits->addIncoming(rest, loop);
  builder.CreateCondBr(builder.CreateIsNull(rest), done, loop);
  continueAt(context, done);
  return {base.type, next};
}

/// The same steps with no loop, for an exponent below 8, so that a loop around them can be vectorized.
Value raiseToSmall(Context& context, const Value& one, Value square, llvm::Value* exponent) {
  auto& builder = context.builder;
  const auto ifAny = [&](uint64_t bits, const Value& value) {
    return Value{one.type, builder.CreateSelect(builder.CreateIsNotNull(builder.CreateAnd(exponent, bits)),
                                                value.ir, one.ir)};
  };
  Value result = ifAny(1, square);
  for (const uint64_t bit : {2, 4}) {
    // A square that is not needed is not taken, since it might overflow or underflow.
    const Value needed = ifAny(8 - bit, square);
    square = applyBinary(context, BinaryOp::Multiply, needed, needed);
    result = applyBinary(context, BinaryOp::Multiply, result, ifAny(bit, square));
  }
  return result;
}

Value raiseToAny(Context& context, const Value& one, const Value& base, const Value& exponent) {
  auto& builder = context.builder;
  if (base.type.isReal() && exponent.type.kind <= 4)
    return {base.type,
            builder.CreateIntrinsic(llvm::Intrinsic::powi, {base.ir->getType(), builder.getInt32Ty()},
                                    {base.ir, builder.CreateSExt(exponent.ir, builder.getInt32Ty())})};

  llvm::Value* isNegative = builder.CreateIsNeg(exponent.ir);
  llvm::Value* magnitude = builder.CreateSelect(isNegative, builder.CreateNeg(exponent.ir), exponent.ir);
  if (!base.type.isInteger()) {
    const Value inverse = applyBinary(context, BinaryOp::Divide, one, base);
    return raiseInLoop(context, one, {base.type, builder.CreateSelect(isNegative, inverse.ir, base.ir)},
                       magnitude);
  }
  // A negative power truncates to zero, unless the base is 1 or -1.
  llvm::Value* zero = llvm::Constant::getNullValue(base.ir->getType());
  llvm::Value* isUnit = builder.CreateOr(builder.CreateICmpEQ(base.ir, one.ir),
                                         builder.CreateICmpEQ(base.ir, builder.CreateNeg(one.ir)));
  llvm::Value* vanishes = builder.CreateAnd(isNegative, builder.CreateNot(isUnit));
  return {base.type, builder.CreateSelect(vanishes, zero, raiseInLoop(context, one, base, magnitude).ir)};
}

Value raiseToInteger(Context& context, const Value& base, const Value& exponent) {
  auto& builder = context.builder;
  const Value one = convert(context, {typed::Type::integer(), builder.getInt32(1)}, base.type);
  const std::optional<int64_t> known = knownInteger(exponent.ir);
  if (known == 0) return one;
  if (known > 0) return raiseToConstant(context, base, *known);
  if (known && !base.type.isInteger())
    return applyBinary(context, BinaryOp::Divide, one,
                       raiseToConstant(context, base, 0 - static_cast<uint64_t>(*known)));
  if (!context.options().optimize || base.type.isComplex()) return raiseToAny(context, one, base, exponent);
  llvm::Value* isSmall =
      builder.CreateICmpULT(exponent.ir, llvm::ConstantInt::get(exponent.ir->getType(), 8));
  return {base.type, choose(
                         context, isSmall, [&] { return raiseToSmall(context, one, base, exponent.ir).ir; },
                         [&] { return raiseToAny(context, one, base, exponent).ir; })};
}

/// The bits of a BOZ literal or of a character constant, taken as a number.
Value reinterpret(Context& context, const Value& value, const typed::Type& type) {
  if (value.type.isCharacter())
    return load(context, {type, resizeString(context, value, context.index(sizeOf(type))).ir});
  if (type.isComplex())
    return convert(context, reinterpret(context, value, typed::Type::real(type.kind)), type);
  if (type.isLogical()) return {type, context.builder.CreateIsNotNull(value.ir)};
  llvm::Value* bits = context.builder.CreateZExtOrTrunc(value.ir, context.builder.getIntNTy(8 * type.kind));
  return {type, context.builder.CreateBitCast(bits, valueType(context.llvm(), type))};
}

} // namespace

/// Keeps a real value from being reordered or fused with the arithmetic around it.
llvm::Value* protect(Context& context, llvm::Value* real) {
  auto* operation = llvm::dyn_cast<llvm::Instruction>(real);
  if (!llvm::isa_and_present<llvm::BinaryOperator, llvm::UnaryOperator>(operation)) return real;
  if (context.options().math.reorder) return context.builder.CreateArithmeticFence(real, real->getType());
  if (operation->getOpcode() == llvm::Instruction::FMul) operation->setHasAllowContract(false);
  return real;
}

Value parenthesize(Context& context, const Value& value) {
  if (context.options().math.ignoreParentheses) return value;
  if (value.type.isReal()) return {value.type, protect(context, value.ir)};
  if (!value.type.isComplex()) return value;
  llvm::Value* real = protect(context, realPart(context, value.ir));
  return {value.type, makeComplex(context, real, protect(context, imaginaryPart(context, value.ir)))};
}

Value raise(Context& context, const Value& base, const Value& exponent) {
  if (exponent.type.isInteger()) return raiseToInteger(context, base, exponent);
  if (base.type.isComplex()) return callMath(context, "cpow", base.type, {base, exponent});
  return {base.type, context.builder.CreateBinaryIntrinsic(llvm::Intrinsic::pow, base.ir, exponent.ir)};
}

Value applyUnary(Context& context, typed::UnaryOp op, const Value& operand) {
  auto& builder = context.builder;
  const typed::Type& type = operand.type;
  switch (op) {
  case typed::UnaryOp::Plus: return operand;
  case typed::UnaryOp::Parentheses: return parenthesize(context, operand);
  case typed::UnaryOp::Not: return {type, builder.CreateNot(operand.ir)};
  case typed::UnaryOp::Negate: break;
  }
  if (type.isInteger()) return {type, builder.CreateNSWNeg(operand.ir)};
  if (type.isReal()) return {type, builder.CreateFNeg(operand.ir)};
  llvm::Value* real = builder.CreateFNeg(realPart(context, operand.ir));
  return {type, makeComplex(context, real, builder.CreateFNeg(imaginaryPart(context, operand.ir)))};
}

Value applyBinary(Context& context, BinaryOp op, const Value& left, const Value& right) {
  if (left.type.isComplex() && op != BinaryOp::Power) return applyComplex(context, op, left, right);
  auto& builder = context.builder;
  const typed::Type& type = left.type;
  const bool isReal = type.isReal();
  llvm::Value* a = left.ir;
  llvm::Value* b = right.ir;
  switch (op) {
  case BinaryOp::Add: return {type, isReal ? builder.CreateFAdd(a, b) : builder.CreateNSWAdd(a, b)};
  case BinaryOp::Subtract: return {type, isReal ? builder.CreateFSub(a, b) : builder.CreateNSWSub(a, b)};
  case BinaryOp::Multiply: return {type, isReal ? builder.CreateFMul(a, b) : builder.CreateNSWMul(a, b)};
  case BinaryOp::Divide:
    if (!isReal) checkDivisor(context, b);
    return {type, isReal ? builder.CreateFDiv(a, b) : builder.CreateSDiv(a, b)};
  case BinaryOp::Power: return raise(context, left, right);
  case BinaryOp::Concatenate: return concatenate(context, {left, right});
  case BinaryOp::Equal: return compare(context, Predicate::ICMP_EQ, Predicate::FCMP_OEQ, left, right);
  case BinaryOp::NotEqual: return compare(context, Predicate::ICMP_NE, Predicate::FCMP_UNE, left, right);
  case BinaryOp::Less: return compare(context, Predicate::ICMP_SLT, Predicate::FCMP_OLT, left, right);
  case BinaryOp::LessEqual: return compare(context, Predicate::ICMP_SLE, Predicate::FCMP_OLE, left, right);
  case BinaryOp::Greater: return compare(context, Predicate::ICMP_SGT, Predicate::FCMP_OGT, left, right);
  case BinaryOp::GreaterEqual: return compare(context, Predicate::ICMP_SGE, Predicate::FCMP_OGE, left, right);
  case BinaryOp::And: return {type, builder.CreateAnd(a, b)};
  case BinaryOp::Or: return {type, builder.CreateOr(a, b)};
  case BinaryOp::Eqv: return {type, builder.CreateICmpEQ(a, b)};
  case BinaryOp::Neqv: return {type, builder.CreateXor(a, b)};
  }
  llvm_unreachable("unknown operator");
}

Value applyCast(Context& context, const Value& value, const typed::Type& type) {
  if (type.isCharacter() && type.kind != value.type.kind) {
    const Variable result = temporary(context, type, type.length == typed::unknown ? value.length : nullptr);
    store(context, result, value);
    return load(context, result);
  }
  if (type.isCharacter() && type.length != typed::unknown)
    return resizeString(context, value, context.index(type.length));
  return convert(context, value, type);
}

Value convert(Context& context, const Value& value, const typed::Type& type) {
  const typed::Type& from = value.type;
  if (isInMemory(type)) return value;
  if (sameType(from, type) || (from.isLogical() && type.isLogical())) return {type, value.ir};
  if (from.isBoz() || from.isCharacter()) return reinterpret(context, value, type);
  auto& builder = context.builder;
  if (from.isComplex()) {
    const typed::Type part = typed::Type::real(from.kind);
    const Value real{part, realPart(context, value.ir)};
    if (!type.isComplex()) return convert(context, real, type);
    const typed::Type wanted = typed::Type::real(type.kind);
    llvm::Value* imaginary = convert(context, {part, imaginaryPart(context, value.ir)}, wanted).ir;
    return {type, makeComplex(context, convert(context, real, wanted).ir, imaginary)};
  }
  if (type.isComplex()) {
    llvm::Value* real = convert(context, value, typed::Type::real(type.kind)).ir;
    return {type, makeComplex(context, real, llvm::Constant::getNullValue(real->getType()))};
  }
  if (type.isLogical()) return {type, builder.CreateIsNotNull(value.ir)};
  llvm::Type* wanted = valueType(context.llvm(), type);
  const auto opcode =
      llvm::CastInst::getCastOpcode(value.ir, !from.isLogical(), wanted, /*DstIsSigned=*/true);
  return {type, builder.CreateCast(opcode, value.ir, wanted)};
}

} // namespace ufort::codegen
