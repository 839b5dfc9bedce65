// The arithmetic that units/conversion_step.h lays down, operation for operation.
#include "codegen/core/runtime_calls.h"
#include "codegen/expressions/expressions.h"
#include "codegen/expressions/operators.h"
#include "units/conversion_step.h"

namespace ufort::codegen {
namespace {

using units::RealStep;

llvm::Value* plus(llvm::IRBuilder<>& builder, llvm::Value* value, double addend) {
  return addend == 0 ? value : builder.CreateFAdd(value, llvm::ConstantFP::get(value->getType(), addend));
}

llvm::Value* times(llvm::IRBuilder<>& builder, llvm::Value* value, double factor) {
  return builder.CreateFMul(value, llvm::ConstantFP::get(value->getType(), factor));
}

llvm::Value* scaleInParts(llvm::IRBuilder<>& builder, const RealStep& step, llvm::Value* value) {
  llvm::Value* plain = times(builder, value, step.factor);
  llvm::Value* bits =
      builder.CreateAnd(builder.CreateBitCast(value, builder.getInt64Ty()), RealStep::splitMask);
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
    return plus(builder, builder.CreateFDiv(value, llvm::ConstantFP::get(value->getType(), step.factor)),
                step.after);
  case RealStep::Scaling::Split: return scaleInParts(builder, step, value);
  }
  llvm_unreachable("unknown scaling");
}

llvm::Value* convertReal(llvm::IRBuilder<>& builder, const RealStep& step, llvm::Value* value) {
  const llvm::IRBuilderBase::FastMathFlagGuard guard(builder);
  builder.clearFastMathFlags();
  llvm::Value* wide = step.widen ? builder.CreateFPExt(value, builder.getDoubleTy()) : value;
  return builder.CreateFPTrunc(scale(builder, step, plus(builder, wide, step.before)), value->getType());
}

llvm::Value* convertInteger(Context& context, const units::IntegerStep& step, const Value& value) {
  auto& builder = context.builder;
  const int bits = step.intermediateBits(8 * value.type.kind);
  const auto constant = [&](__int128 number) {
    const llvm::APInt wide(128, {static_cast<uint64_t>(number), static_cast<uint64_t>(number >> 64)});
    return builder.getInt(wide.trunc(bits));
  };
  llvm::Value* result = builder.CreateSExt(value.ir, builder.getIntNTy(bits));
  if (step.numerator != 1) result = builder.CreateNSWMul(result, constant(step.numerator));
  if (step.addend != 0) result = builder.CreateNSWAdd(result, constant(step.addend));
  if (step.isLossy()) {
    const __int128 half = step.denominator / 2;
    llvm::Value* away = builder.CreateSelect(builder.CreateIsNeg(result), constant(-half), constant(half));
    result = builder.CreateSDiv(builder.CreateNSWAdd(result, away), constant(step.denominator));
  }
  llvm::Value* narrow = builder.CreateTrunc(result, value.ir->getType());
  failIf(context, builder.CreateICmpNE(builder.CreateSExt(narrow, result->getType()), result),
         "integer overflow: %ld does not fit in " + toText(value.type) + " once its unit is converted",
         {builder.CreateSExt(value.ir, builder.getInt64Ty())});
  return narrow;
}

} // namespace

Value applyConversion(Context& context, const units::ConversionStep& step, const Value& value) {
  const typed::Type& type = value.type;
  if (type.isInteger()) return {type, convertInteger(context, step.integer, value)};
  const RealStep& realStep = type.kind == 4 ? step.real4 : step.real8;
  if (type.isReal()) return {type, convertReal(context.builder, realStep, value.ir)};
  llvm::Value* real = convertReal(context.builder, realStep, realPart(context, value.ir));
  llvm::Value* imaginary = convertReal(context.builder, type.kind == 4 ? step.imaginary4 : step.imaginary8,
                                       imaginaryPart(context, value.ir));
  return {type, makeComplex(context, real, imaginary)};
}

} // namespace ufort::codegen
