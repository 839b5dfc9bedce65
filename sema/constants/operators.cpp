// Folds operators, implicit conversions and unit conversions.
#include "sema/constants/arithmetic.h"
#include "sema/constants/bytes.h"
#include "units/conversion_step.h"

#include <llvm/ADT/bit.h>

namespace ufort::sema {
namespace {

using typed::Constant;
using typed::Scalar;
using typed::Type;

Scalar negate(Folder& folder, const Elements& at) {
  if (at.type(0).isInteger()) return fitInteger(folder, at.type(0), -__int128{at.integer(0)});
  return at.type(0).isReal() ? Scalar(-at.real(0)) : Scalar(-at.complex(0));
}

Scalar fromBits(Folder& folder, int64_t bits, const Type& type) {
  if (type.isInteger()) return wrapInteger(type, bits);
  if (type.isLogical()) return bits != 0;
  const double real =
      type.kind == 4 ? llvm::bit_cast<float>(static_cast<uint32_t>(bits)) : llvm::bit_cast<double>(bits);
  return convertScalar(folder, real, type);
}

Scalar castElement(Folder& folder, const Elements& at, const Type& type) {
  if (at.type(0).isBoz()) return fromBits(folder, at.integer(0), type);
  if (!at.type(0).isCharacter()) return convertScalar(folder, at[0], type);
  if (type.length == typed::unknown && type.isCharacter()) return at[0];
  const llvm::StringRef text = fitText(folder, at.text(0), sizeOf(type));
  return type.isCharacter() ? text : readBytes(*folder.arena, type, text);
}

Wide convertPart(const Type& type, const units::RealStep& real4, const units::RealStep& real8, double value) {
  return type.kind == 4 ? apply(real4, static_cast<float>(value)) : apply(real8, value);
}

Scalar convertUnit(Folder& folder, const Elements& at, const units::ConversionStep& step) {
  const Type& type = at.type(0);
  if (type.isInteger()) {
    const auto result = apply(step.integer, at.integer(0), bitSize(type));
    return result ? *result : fitInteger(folder, type, __int128{hugeInteger(type)} + 1);
  }
  if (type.isReal())
    return fitReal(folder, type, convertPart(type, step.real4, step.real8, at.real(0)), at[0]);
  return fitComplex(folder, type,
                    {convertPart(type, step.real4, step.real8, at.complex(0).real()),
                     convertPart(type, step.imaginary4, step.imaginary8, at.complex(0).imag())},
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
    return folder.map(unary.type, operand, [&](const Elements& at) { return negate(folder, at); });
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
