// Folds the mathematical intrinsics.
#include "runtime/intrinsics/special_functions.h"
#include "sema/constants/intrinsics/families.h"

#include <cmath>

namespace ufort::sema {
namespace {

using typed::Intrinsic;
using typed::MathematicalIntrinsic;
using typed::Scalar;
using units::Quad;
namespace quad = units::quad;

constexpr Error<llvm::StringRef, llvm::StringRef> outsideDomain{"undefined-value",
                                                                "the argument of '{0}' must be {1}"};

/// What a real argument should have been, or null if the function is defined for it.
const char* unmetDomain(Intrinsic intrinsic, const llvm::APFloat& argument) {
  const Quad x = typed::toQuad(argument);
  switch (intrinsic) {
  case Intrinsic::Acos:
  case Intrinsic::Acosd:
  case Intrinsic::Asin:
  case Intrinsic::Asind: return quad::fabs(x) > 1 ? "from -1 to 1" : nullptr;
  case Intrinsic::Acosh: return x < 1 ? "at least 1" : nullptr;
  case Intrinsic::Atanh: return quad::fabs(x) >= 1 ? "strictly between -1 and 1" : nullptr;
  case Intrinsic::BesselY0:
  case Intrinsic::BesselY1:
  case Intrinsic::Log:
  case Intrinsic::Log10: return x <= 0 ? "positive" : nullptr;
  case Intrinsic::Gamma:
  case Intrinsic::LogGamma:
    return x <= 0 && argument.isInteger() ? "neither zero nor a negative whole number" : nullptr;
  case Intrinsic::Sqrt: return x < 0 ? "zero or positive, or else complex" : nullptr;
  default: return nullptr;
  }
}

/// The functions that take both real and complex arguments.
template <typename Number> Number elementary(Intrinsic intrinsic, Number x) {
  switch (asMathematical(intrinsic)) {
  case MathematicalIntrinsic::Acos: return quad::acos(x);
  case MathematicalIntrinsic::Acosh: return quad::acosh(x);
  case MathematicalIntrinsic::Asin: return quad::asin(x);
  case MathematicalIntrinsic::Asinh: return quad::asinh(x);
  case MathematicalIntrinsic::Atan: return quad::atan(x);
  case MathematicalIntrinsic::Atanh: return quad::atanh(x);
  case MathematicalIntrinsic::Cos: return quad::cos(x);
  case MathematicalIntrinsic::Cosh: return quad::cosh(x);
  case MathematicalIntrinsic::Exp: return quad::exp(x);
  case MathematicalIntrinsic::Log: return quad::log(x);
  case MathematicalIntrinsic::Sin: return quad::sin(x);
  case MathematicalIntrinsic::Sinh: return quad::sinh(x);
  case MathematicalIntrinsic::Sqrt: return quad::sqrt(x);
  case MathematicalIntrinsic::Tan: return quad::tan(x);
  case MathematicalIntrinsic::Tanh: return quad::tanh(x);
  case MathematicalIntrinsic::Acosd:
  case MathematicalIntrinsic::Asind:
  case MathematicalIntrinsic::Atand:
  case MathematicalIntrinsic::Atan2:
  case MathematicalIntrinsic::Atan2d:
  case MathematicalIntrinsic::BesselJ0:
  case MathematicalIntrinsic::BesselJ1:
  case MathematicalIntrinsic::BesselJn:
  case MathematicalIntrinsic::BesselY0:
  case MathematicalIntrinsic::BesselY1:
  case MathematicalIntrinsic::BesselYn:
  case MathematicalIntrinsic::Cosd:
  case MathematicalIntrinsic::Cotan:
  case MathematicalIntrinsic::Erf:
  case MathematicalIntrinsic::Erfc:
  case MathematicalIntrinsic::ErfcScaled:
  case MathematicalIntrinsic::Gamma:
  case MathematicalIntrinsic::Hypot:
  case MathematicalIntrinsic::Log10:
  case MathematicalIntrinsic::LogGamma:
  case MathematicalIntrinsic::Sind:
  case MathematicalIntrinsic::Tand: break;
  }
  llvm_unreachable("not a function of complex numbers");
}

Quad realFunction(Intrinsic intrinsic, const Elements& at) {
  const Quad x = typed::toQuad(at.real(0));
  switch (asMathematical(intrinsic)) {
  case MathematicalIntrinsic::Acosd: return runtime::toDegrees(quad::acos(x));
  case MathematicalIntrinsic::Asind: return runtime::toDegrees(quad::asin(x));
  case MathematicalIntrinsic::Atand: return runtime::toDegrees(quad::atan(x));
  case MathematicalIntrinsic::Atan2: return quad::atan2(x, typed::toQuad(at.real(1)));
  case MathematicalIntrinsic::Atan2d: return runtime::toDegrees(quad::atan2(x, typed::toQuad(at.real(1))));
  case MathematicalIntrinsic::BesselJ0: return quad::j0(x);
  case MathematicalIntrinsic::BesselJ1: return quad::j1(x);
  case MathematicalIntrinsic::BesselY0: return quad::y0(x);
  case MathematicalIntrinsic::BesselY1: return quad::y1(x);
  case MathematicalIntrinsic::Cosd: return runtime::cosineOfDegrees(x);
  case MathematicalIntrinsic::Cotan: return 1 / quad::tan(x);
  case MathematicalIntrinsic::Erf: return quad::erf(x);
  case MathematicalIntrinsic::Erfc: return quad::erfc(x);
  case MathematicalIntrinsic::ErfcScaled: return runtime::scaledErfc(x);
  case MathematicalIntrinsic::Gamma: return quad::tgamma(x);
  case MathematicalIntrinsic::Hypot: return quad::hypot(x, typed::toQuad(at.real(1)));
  case MathematicalIntrinsic::Log10: return quad::log10(x);
  case MathematicalIntrinsic::LogGamma: return quad::lgamma(x);
  case MathematicalIntrinsic::Sind: return runtime::sineOfDegrees(x);
  case MathematicalIntrinsic::Sqrt:
    // For the other kinds, rounding twice does no harm.
    return at.type(0).kind == 10 ? std::sqrt(static_cast<long double>(x)) : quad::sqrt(x);
  case MathematicalIntrinsic::Tand: return runtime::tangentOfDegrees(x);
  case MathematicalIntrinsic::Acos:
  case MathematicalIntrinsic::Acosh:
  case MathematicalIntrinsic::Asin:
  case MathematicalIntrinsic::Asinh:
  case MathematicalIntrinsic::Atan:
  case MathematicalIntrinsic::Atanh:
  case MathematicalIntrinsic::BesselJn:
  case MathematicalIntrinsic::BesselYn:
  case MathematicalIntrinsic::Cos:
  case MathematicalIntrinsic::Cosh:
  case MathematicalIntrinsic::Exp:
  case MathematicalIntrinsic::Log:
  case MathematicalIntrinsic::Sin:
  case MathematicalIntrinsic::Sinh:
  case MathematicalIntrinsic::Tan:
  case MathematicalIntrinsic::Tanh: return elementary(intrinsic, x);
  }
  llvm_unreachable("an intrinsic of another family");
}

} // namespace

typed::RealValue foldBessel(Folder& folder, const typed::Type& type, bool isFirstKind, int64_t order,
                            const llvm::APFloat& x) {
  return fitReal(folder, type, (isFirstKind ? quad::jn : quad::yn)(static_cast<int>(order), typed::toQuad(x)),
                 Scalar(x));
}

Scalar foldMathematical(Folder& folder, const typed::IntrinsicCall& call, const Elements& at) {
  if (call.type.isComplex()) {
    if (call.intrinsic == Intrinsic::Log && at.operands[0]->isZero(at.index))
      folder.fail(outsideDomain, call.name, "other than zero");
    return fitComplex(folder, call.type, elementary(call.intrinsic, toQuad(at.complex(0))), at[0]);
  }
  if (at.type(0).isInteger())
    return foldBessel(folder, call.type, call.intrinsic == Intrinsic::BesselJn, at.integer(0), at.real(1));
  if (const char* domain = unmetDomain(call.intrinsic, at.real(0)))
    folder.fail(outsideDomain, call.name, domain);
  return fitReal(folder, call.type, realFunction(call.intrinsic, at), {at[0], at[at.has(1) ? 1 : 0]});
}

} // namespace ufort::sema
