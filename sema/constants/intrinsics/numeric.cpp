// Folds the numeric intrinsics, and those that take a real number apart.
#include "sema/constants/intrinsics/families.h"

#include <llvm/ADT/APSInt.h>

namespace ufort::sema {
namespace {

using llvm::APFloat;
using typed::BinaryOp;
using typed::FloatingPointIntrinsic;
using typed::NumericIntrinsic;
using typed::RealValue;
using typed::Scalar;
using typed::Type;
using typed::WideInteger;

Scalar absolute(Folder& folder, const Type& type, const Elements& at) {
  if (type.isInteger()) return at.wideInteger(0) < 0 ? negate(folder, type, at[0]) : at[0];
  if (at.type(0).isReal()) return abs(at.real(0));
  const units::ComplexQuad z = toQuad(at.complex(0));
  return fitReal(folder, type, units::quad::hypot(z.real, z.imaginary), at[0]);
}

RealValue whole(APFloat x, APFloat::roundingMode mode) {
  x.roundToIntegral(mode);
  return x;
}

Scalar makeComplex(Folder& folder, const Type& type, const Elements& at) {
  if (!at.has(1)) return convertScalar(folder, at[0], type);
  const auto part = [&](size_t operand) {
    return std::get<RealValue>(convertScalar(folder, at[operand], Type::real(type.kind)));
  };
  return typed::ComplexValue{part(0), part(1)};
}

bool holds(Folder& folder, BinaryOp op, const Type& type, const Scalar& left, const Scalar& right) {
  return std::get<bool>(applyBinary(folder, op, type, left, right));
}

/// A NaN gives way to any number.
Scalar extremum(Folder& folder, BinaryOp beats, const Type& type, const Elements& at) {
  Scalar best = at[0];
  int64_t length = 0;
  for (size_t operand = 0; operand < at.operands.size(); ++operand) {
    if (!at.has(operand)) continue;
    if (holds(folder, beats, type, at[operand], best) || holds(folder, BinaryOp::NotEqual, type, best, best))
      best = at[operand];
    length = std::max(length, at.type(operand).length);
  }
  return type.isCharacter()
             ? fitText(folder, std::get<llvm::StringRef>(best), Type::character(length, type.kind))
             : best;
}

/// MOD has the sign of the dividend, and MODULO that of the divisor.
Scalar remainder(Folder& folder, const Type& type, const Elements& at, bool isFloored) {
  if (type.isInteger()) {
    const WideInteger divisor = at.wideInteger(1);
    if (dividesByZero(folder, divisor == 0) || divisor == -1) return WideInteger{0};
    const WideInteger rest = at.wideInteger(0) % divisor;
    return isFloored && rest != 0 && (rest < 0) != (divisor < 0) ? rest + divisor : rest;
  }
  const APFloat divisor = at.real(1);
  if (dividesByZero(folder, divisor.isZero())) return divisor;
  APFloat rest = at.real(0);
  rest.mod(divisor);
  if (!isFloored) return rest;
  if (rest.isZero()) return APFloat::copySign(rest, divisor);
  return rest.isNegative() == divisor.isNegative() ? rest : rest + divisor;
}

bool isOutOfRange(const Type& mold, const Elements& at) {
  if (at.type(0).isInteger())
    return mold.isInteger() && wrapInteger(mold, at.wideInteger(0)) != at.wideInteger(0);
  const APFloat x = at.real(0);
  if (mold.isReal()) return x.isFinite() && typed::toQuad(abs(x)) > typed::toQuad(realModel(mold).huge());
  llvm::APSInt result(bitSize(mold), /*isUnsigned=*/false);
  bool isExact = false;
  const auto mode = at.has(2) && at.logical(2) ? APFloat::rmNearestTiesToAway : APFloat::rmTowardZero;
  return x.convertToInteger(result, mode, &isExact) == APFloat::opInvalidOp;
}

Scalar withSign(Folder& folder, const Type& type, const Elements& at) {
  if (type.isReal()) return APFloat::copySign(at.real(0), at.real(1));
  return (at.wideInteger(0) < 0) == (at.wideInteger(1) < 0) ? at[0] : negate(folder, type, at[0]);
}

APFloat nearest(APFloat x, const APFloat& direction) {
  x.next(direction.isNegative());
  return x;
}

APFloat scale(const APFloat& x, int64_t exponent) {
  return scalbn(x, static_cast<int>(std::clamp<int64_t>(exponent, INT32_MIN, INT32_MAX)),
                APFloat::rmNearestTiesToEven);
}

} // namespace

Scalar foldNumeric(Folder& folder, const typed::IntrinsicCall& call, const Elements& at) {
  const Type& type = call.type;
  switch (asNumeric(call.intrinsic)) {
  case NumericIntrinsic::Abs: return absolute(folder, type, at);
  case NumericIntrinsic::Aimag: return at.complex(0).imaginary;
  case NumericIntrinsic::Aint: return convertScalar(folder, whole(at.real(0), APFloat::rmTowardZero), type);
  case NumericIntrinsic::Anint:
  case NumericIntrinsic::Nint:
    return convertScalar(folder, whole(at.real(0), APFloat::rmNearestTiesToAway), type);
  case NumericIntrinsic::Ceiling:
    return convertScalar(folder, whole(at.real(0), APFloat::rmTowardPositive), type);
  case NumericIntrinsic::Floor:
    return convertScalar(folder, whole(at.real(0), APFloat::rmTowardNegative), type);
  case NumericIntrinsic::Cmplx: return makeComplex(folder, type, at);
  case NumericIntrinsic::Conjg: return conjugate(at.complex(0));
  case NumericIntrinsic::Dim:
    return holds(folder, BinaryOp::Greater, type, at[0], at[1])
               ? applyBinary(folder, BinaryOp::Subtract, type, at[0], at[1])
               : zeroOf(folder, type);
  case NumericIntrinsic::Dprod: return applyBinary(folder, BinaryOp::Multiply, type, at[0], at[1]);
  case NumericIntrinsic::Int:
  case NumericIntrinsic::Logical:
  case NumericIntrinsic::Real: return convertScalar(folder, at[0], type);
  case NumericIntrinsic::Max: return extremum(folder, BinaryOp::Greater, type, at);
  case NumericIntrinsic::Min: return extremum(folder, BinaryOp::Less, type, at);
  case NumericIntrinsic::Merge: return at.logical(2) ? at[0] : at[1];
  case NumericIntrinsic::Mod: return remainder(folder, type, at, false);
  case NumericIntrinsic::Modulo: return remainder(folder, type, at, true);
  case NumericIntrinsic::OutOfRange: return isOutOfRange(call.arguments[1]->type, at);
  case NumericIntrinsic::Sign: return withSign(folder, type, at);
  }
  llvm_unreachable("not a numeric intrinsic");
}

Scalar foldFloatingPoint(Folder& folder, const typed::IntrinsicCall& call, const Elements& at) {
  const APFloat x = at.real(0);
  const typed::RealModel& model = realModel(at.type(0));
  int exponent = 0;
  const APFloat fraction =
      x.isFinite() ? frexp(x, exponent, APFloat::rmNearestTiesToEven) : APFloat::getQNaN(model.format());
  switch (asFloatingPoint(call.intrinsic)) {
  case FloatingPointIntrinsic::Exponent: return x.isFinite() ? exponent : hugeInteger(call.type);
  case FloatingPointIntrinsic::Fraction: return fraction;
  case FloatingPointIntrinsic::IeeeIsNan: return x.isNaN();
  case FloatingPointIntrinsic::Nearest: return nearest(x, at.real(1));
  case FloatingPointIntrinsic::Rrspacing: return scale(abs(fraction), model.digits);
  case FloatingPointIntrinsic::Scale: return fitReal(folder, call.type, scale(x, at.integer(1)), at[0]);
  case FloatingPointIntrinsic::SetExponent:
    return fitReal(folder, call.type, scale(fraction, at.integer(1)), at[0]);
  case FloatingPointIntrinsic::Spacing:
    if (!x.isFinite()) return fraction;
    return x.isZero() ? model.tiny() : maxnum(model.powerOfTwo(exponent - model.digits), model.tiny());
  }
  llvm_unreachable("not a floating-point intrinsic that folds");
}

} // namespace ufort::sema
