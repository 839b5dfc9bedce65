// Folds the numeric intrinsics, and those that take a real number apart.
#include "sema/constants/intrinsics/families.h"

#include <cmath>

namespace ufort::sema {
namespace {

using typed::BinaryOp;
using typed::FloatingPointIntrinsic;
using typed::NumericIntrinsic;
using typed::Scalar;
using typed::Type;

Scalar absolute(Folder& folder, const Type& type, const Elements& at) {
  if (type.isInteger())
    return fitInteger(folder, type, at.integer(0) < 0 ? -__int128{at.integer(0)} : at.integer(0));
  if (at.type(0).isReal()) return std::fabs(at.real(0));
  return fitReal(folder, type, std::abs(std::complex<Wide>(at.complex(0))), at[0]);
}

Scalar makeComplex(Folder& folder, const Type& type, const Elements& at) {
  if (!at.has(1)) return convertScalar(folder, at[0], type);
  const auto part = [&](size_t operand) {
    return std::get<double>(convertScalar(folder, at[operand], Type::real(type.kind)));
  };
  return std::complex(part(0), part(1));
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
  return type.isCharacter() ? fitText(folder, std::get<llvm::StringRef>(best), length) : best;
}

/// MOD has the sign of the dividend, and MODULO that of the divisor.
Scalar remainder(Folder& folder, const Type& type, const Elements& at, bool isFloored) {
  if (type.isInteger()) {
    const int64_t divisor = at.integer(1);
    if (dividesByZero(folder, divisor == 0) || divisor == -1) return int64_t{0};
    const int64_t rest = at.integer(0) % divisor;
    return isFloored && rest != 0 && (rest < 0) != (divisor < 0) ? rest + divisor : rest;
  }
  const double divisor = at.real(1);
  if (dividesByZero(folder, divisor == 0)) return 0.0;
  const double rest = std::fmod(at.real(0), divisor);
  if (!isFloored) return rest;
  if (rest == 0) return std::copysign(0.0, divisor);
  return (rest < 0) == (divisor < 0) ? rest : applyBinary(folder, BinaryOp::Add, type, rest, divisor);
}

bool isOutOfRange(const Type& mold, const Elements& at) {
  const Wide x = at.type(0).isInteger() ? static_cast<Wide>(at.integer(0)) : at.real(0);
  if (mold.isReal()) return std::isfinite(x) && std::fabs(x) > realModel(mold).huge;
  const Wide whole = at.has(2) && at.logical(2) ? std::round(x) : std::trunc(x);
  const auto huge = static_cast<Wide>(hugeInteger(mold));
  return !(whole <= huge && whole >= -huge - 1);
}

Scalar withSign(Folder& folder, const Type& type, const Elements& at) {
  if (type.isReal()) return std::copysign(at.real(0), at.real(1));
  const __int128 value = at.integer(0);
  return fitInteger(folder, type, (value < 0) == (at.integer(1) < 0) ? value : -value);
}

double nearest(const Type& type, double x, double direction) {
  const double toward = std::copysign(HUGE_VAL, direction);
  return type.kind == 4 ? std::nextafter(static_cast<float>(x), static_cast<float>(toward))
                        : std::nextafter(x, toward);
}

Wide scale(Wide x, int64_t exponent) {
  return std::ldexp(x, static_cast<int>(std::clamp<int64_t>(exponent, -5000, 5000)));
}

} // namespace

Scalar foldNumeric(Folder& folder, const typed::IntrinsicCall& call, const Elements& at) {
  const Type& type = call.type;
  switch (asNumeric(call.intrinsic)) {
  case NumericIntrinsic::Abs: return absolute(folder, type, at);
  case NumericIntrinsic::Aimag: return at.complex(0).imag();
  case NumericIntrinsic::Aint: return convertScalar(folder, std::trunc(at.real(0)), type);
  case NumericIntrinsic::Anint:
  case NumericIntrinsic::Nint: return convertScalar(folder, std::round(at.real(0)), type);
  case NumericIntrinsic::Ceiling: return convertScalar(folder, std::ceil(at.real(0)), type);
  case NumericIntrinsic::Floor: return convertScalar(folder, std::floor(at.real(0)), type);
  case NumericIntrinsic::Cmplx: return makeComplex(folder, type, at);
  case NumericIntrinsic::Conjg: return std::conj(at.complex(0));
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
  const double x = at.real(0);
  const typed::RealModel model = realModel(at.type(0));
  int exponent = 0;
  const double fraction = std::isfinite(x) ? std::frexp(x, &exponent) : NAN;
  switch (asFloatingPoint(call.intrinsic)) {
  case FloatingPointIntrinsic::Exponent: return std::isfinite(x) ? exponent : hugeInteger(call.type);
  case FloatingPointIntrinsic::Fraction: return fraction;
  case FloatingPointIntrinsic::IeeeIsNan: return std::isnan(x);
  case FloatingPointIntrinsic::Nearest: return nearest(call.type, x, at.real(1));
  case FloatingPointIntrinsic::Rrspacing: return std::ldexp(std::fabs(fraction), model.digits);
  case FloatingPointIntrinsic::Scale: return fitReal(folder, call.type, scale(x, at.integer(1)), at[0]);
  case FloatingPointIntrinsic::SetExponent:
    return fitReal(folder, call.type, scale(fraction, at.integer(1)), at[0]);
  case FloatingPointIntrinsic::Spacing:
    if (!std::isfinite(x)) return fraction;
    return x == 0 ? model.tiny : std::max(std::ldexp(1.0, exponent - model.digits), model.tiny);
  }
  llvm_unreachable("not a floating-point intrinsic that folds");
}

} // namespace ufort::sema
