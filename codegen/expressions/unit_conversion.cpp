// The arithmetic that units/conversion_step.h lays down, operation for operation.
#include "codegen/core/runtime_calls.h"
#include "codegen/expressions/expressions.h"
#include "codegen/expressions/operators.h"
#include "sema/typed/constant.h"
#include "units/conversion_step.h"

namespace ufort::codegen {
namespace {

using units::RealStep;

llvm::Value* constantLike(llvm::Value* value, units::Quad constant) {
  return realConstant(value->getType(), typed::toAPFloat(constant));
}

llvm::Value* plus(llvm::IRBuilder<>& builder, llvm::Value* value, units::Quad addend) {
  return addend == 0 ? value : builder.CreateFAdd(value, constantLike(value, addend));
}

llvm::Value* times(llvm::IRBuilder<>& builder, llvm::Value* value, units::Quad factor) {
  return builder.CreateFMul(value, constantLike(value, factor));
}

llvm::Value* scaleInParts(llvm::IRBuilder<>& builder, const RealStep& step, llvm::Value* value) {
  llvm::Value* plain = times(builder, value, step.factor);
  const unsigned width = value->getType()->getScalarSizeInBits();
  llvm::Value* bits =
      builder.CreateAnd(builder.CreateBitCast(value, builder.getIntNTy(width)),
                        llvm::APInt::getBitsSetFrom(width, RealStep::splitBits(static_cast<int>(width / 8))));
  llvm::Value* high = builder.CreateBitCast(bits, value->getType());
  llvm::Value* low = times(builder, builder.CreateFSub(value, high), step.head);
  llvm::Value* rest = plus(builder, builder.CreateFAdd(low, times(builder, value, step.tail)), step.after);
  llvm::Value* accurate = builder.CreateFAdd(times(builder, high, step.head), rest);
  llvm::Value* isNormal = builder.createIsFPClass(plain, llvm::fcNormal);
  return builder.CreateSelect(isNormal, accurate, plus(builder, plain, step.after));
}

llvm::Value* scale(llvm::IRBuilder<>& builder, const RealStep& step, llvm::Value* value) {
  switch (step.scaling) {
  case RealStep::Scaling::None: return plus(builder, value, step.after);
  case RealStep::Scaling::Multiply: return plus(builder, times(builder, value, step.factor), step.after);
  case RealStep::Scaling::Divide:
    return plus(builder, builder.CreateFDiv(value, constantLike(value, step.factor)), step.after);
  case RealStep::Scaling::Split: return scaleInParts(builder, step, value);
  }
  llvm_unreachable("unknown scaling");
}

llvm::Value* convertReal(Context& context, const RealStep& step, int kind, llvm::Value* value) {
  llvm::IRBuilder<>& builder = context.builder;
  const llvm::IRBuilderBase::FastMathFlagGuard guard(builder);
  builder.clearFastMathFlags();
  llvm::Type* wider = valueType(context.llvm(), typed::Type::real(RealStep::widerKind(kind)));
  llvm::Value* wide = step.widen ? builder.CreateFPExt(value, wider) : value;
  return builder.CreateFPTrunc(scale(builder, step, plus(builder, wide, step.before)), value->getType());
}

llvm::Value* convertInteger(Context& context, const units::IntegerStep& step, const Value& value) {
  auto& builder = context.builder;
  const int bits = step.intermediateBits(8 * value.type.kind);
  const auto constant = [&](__int128 number) { return builder.getInt(typed::toAPInt(number, bits)); };
  llvm::Value* result = builder.CreateSExt(value.ir, builder.getIntNTy(bits));
  if (step.numerator != 1) result = builder.CreateNSWMul(result, constant(step.numerator));
  if (step.addend != 0) result = builder.CreateNSWAdd(result, constant(step.addend));
  if (step.isLossy()) {
    const __int128 half = step.denominator / 2;
    llvm::Value* away = builder.CreateSelect(builder.CreateIsNeg(result), constant(-half), constant(half));
    result = builder.CreateSDiv(builder.CreateNSWAdd(result, away), constant(step.denominator));
  }
  llvm::Value* narrow = builder.CreateTrunc(result, value.ir->getType());
  llvm::Value* overflows = builder.CreateICmpNE(builder.CreateSExt(narrow, result->getType()), result);
  const std::string problem = " does not fit in " + toText(value.type) + " once its unit is converted";
  if (value.type.kind > 8)
    failIf(context, overflows, "integer overflow: a value" + problem);
  else
    failIf(context, overflows, "integer overflow: %ld" + problem,
           {builder.CreateSExt(value.ir, builder.getInt64Ty())});
  return narrow;
}

} // namespace

Value applyConversion(Context& context, const units::ConversionStep& step, const Value& value) {
  const typed::Type& type = value.type;
  if (type.isInteger()) return {type, convertInteger(context, step.integer, value)};
  if (type.isReal()) return {type, convertReal(context, step.real(type.kind), type.kind, value.ir)};
  llvm::Value* real = convertReal(context, step.real(type.kind), type.kind, realPart(context, value.ir));
  llvm::Value* imaginary =
      convertReal(context, step.imaginary(type.kind), type.kind, imaginaryPart(context, value.ir));
  return {type, makeComplex(context, real, imaginary)};
}

} // namespace ufort::codegen
