// Folds operators, implicit conversions and unit conversions.
#include "sema/constants/arithmetic.h"
#include "sema/constants/bytes.h"
#include "units/conversion_step.h"

namespace ufort::sema {
namespace {

using typed::Constant;
using typed::Scalar;
using typed::Type;

Scalar fromBits(Folder& folder, typed::WideInteger bits, const Type& type) {
  if (type.isInteger()) return wrapInteger(type, bits);
  if (type.isLogical()) return bits != 0;
  const llvm::APFloat real(realModel(type).format(), typed::toAPInt(bits, bitSize(type)));
  return convertScalar(folder, typed::RealValue(real), type);
}

Scalar castElement(Folder& folder, const Elements& at, const Type& type) {
  if (at.type(0).isBoz()) return fromBits(folder, at.wideInteger(0), type);
  if (!at.type(0).isCharacter()) return convertScalar(folder, at[0], type);
  if (!type.isCharacter())
    return readBytes(*folder.arena, type, fitText(folder, at.text(0), Type::character(sizeOf(type))));
  llvm::StringRef text = at.text(0);
  if (type.kind != at.type(0).kind)
    text = folder.arena->save(encodeText(decodeText(text, at.type(0).kind), type.kind));
  return type.length == typed::unknown ? text : fitText(folder, text, type);
}

units::Quad convertPart(const Type& type, const units::RealStep& step, const typed::RealValue& value) {
  const units::Quad x = typed::toQuad(value.value());
  if (type.kind == 4) return apply(step, static_cast<float>(x));
  return type.kind == 8 ? apply(step, static_cast<double>(x)) : apply(step, x);
}

Scalar convertInteger(Folder& folder, const Type& type, const units::IntegerStep& step,
                      typed::WideInteger value) {
  const auto wide = [](typed::WideInteger number) { return typed::toAPInt(number, 256); };
  const llvm::APInt scaled = wide(value) * wide(step.numerator) + wide(step.addend);
  const llvm::APInt half = wide(step.denominator / 2);
  const llvm::APInt result =
      (scaled.isNegative() ? scaled - half : scaled + half).sdiv(wide(step.denominator));
  return fitInteger(folder, type, typed::toWideInteger(result), !result.isSignedIntN(128));
}

Scalar convertUnit(Folder& folder, const Elements& at, const units::ConversionStep& step) {
  const Type& type = at.type(0);
  if (type.isInteger()) return convertInteger(folder, type, step.integer, at.wideInteger(0));
  if (type.isReal()) return fitReal(folder, type, convertPart(type, step.real(type.kind), at.real(0)), at[0]);
  return fitComplex(folder, type,
                    {convertPart(type, step.real(type.kind), at.complex(0).real),
                     convertPart(type, step.imaginary(type.kind), at.complex(0).imaginary)},
                    at[0]);
}

} // namespace

const Constant* foldUnary(Folder& folder, const typed::Unary& unary) {
  const Constant* operand = folder.evaluate(*unary.operand);
  if (!operand) return nullptr;
  switch (unary.op) {
  case typed::UnaryOp::Plus:
  case typed::UnaryOp::Parentheses: return operand;
  case typed::UnaryOp::Negate:
    return folder.map(unary.type, operand,
                      [&](const Elements& at) { return negate(folder, at.type(0), at[0]); });
  case typed::UnaryOp::Not:
    return folder.map(unary.type, operand, [](const Elements& at) { return !at.logical(0); });
  }
  llvm_unreachable("unknown operator");
}

const Constant* foldBinary(Folder& folder, const typed::Binary& binary) {
  const auto operands = folder.evaluate({binary.left, binary.right});
  if (!operands) return nullptr;
  if (binary.type.isCharacter() &&
      !folder.mayVisit((*operands)[0]->type.length + (*operands)[1]->type.length))
    return nullptr;
  return folder.map(binary.type, *operands, [&](const Elements& at) {
    return applyBinary(folder, binary.op, at.type(0), at[0], at[1]);
  });
}

const Constant* foldCast(Folder& folder, const typed::Cast& cast) {
  const Constant* operand = folder.evaluate(*cast.operand);
  if (!operand || !folder.mayVisit(cast.type.length)) return nullptr;
  return folder.map(cast.type, operand,
                    [&](const Elements& at) { return castElement(folder, at, cast.type); });
}

const Constant* foldUnitFunction(Folder& folder, const typed::UnitFunction& function) {
  const Constant* operand = folder.evaluate(*function.operand);
  if (!operand || !function.step) return operand;
  return folder.map(function.type, operand,
                    [&](const Elements& at) { return convertUnit(folder, at, *function.step); });
}

} // namespace ufort::sema
