// Folds the mathematical intrinsics.
#include "runtime/intrinsics/special_functions.h"
#include "sema/constants/intrinsics/families.h"

#include <cmath>

namespace ufort::sema {
namespace {

using typed::Intrinsic;
using typed::MathematicalIntrinsic;
using typed::Scalar;

constexpr Error<llvm::StringRef, llvm::StringRef> outsideDomain{"undefined-value",
                                                                "the argument of '{0}' must be {1}"};

/// What a real argument should have been, or null if the function is defined for it.
const char* unmetDomain(Intrinsic intrinsic, double x) {
  switch (intrinsic) {
  case Intrinsic::Acos:
  case Intrinsic::Acosd:
  case Intrinsic::Asin:
  case Intrinsic::Asind: return std::fabs(x) > 1 ? "from -1 to 1" : nullptr;
  case Intrinsic::Acosh: return x < 1 ? "at least 1" : nullptr;
  case Intrinsic::Atanh: return std::fabs(x) >= 1 ? "strictly between -1 and 1" : nullptr;
  case Intrinsic::BesselY0:
  case Intrinsic::BesselY1:
  case Intrinsic::Log:
  case Intrinsic::Log10: return x <= 0 ? "positive" : nullptr;
  case Intrinsic::Gamma:
  case Intrinsic::LogGamma:
    return x <= 0 && x == std::trunc(x) ? "neither zero nor a negative whole number" : nullptr;
  case Intrinsic::Sqrt: return x < 0 ? "zero or positive, or else complex" : nullptr;
  default: return nullptr;
  }
}

/// The functions that take both real and complex arguments.
template <typename Number> Number elementary(Intrinsic intrinsic, Number x) {
  switch (asMathematical(intrinsic)) {
  case MathematicalIntrinsic::Acos: return std::acos(x);
  case MathematicalIntrinsic::Acosh: return std::acosh(x);
  case MathematicalIntrinsic::Asin: return std::asin(x);
  case MathematicalIntrinsic::Asinh: return std::asinh(x);
  case MathematicalIntrinsic::Atan: return std::atan(x);
  case MathematicalIntrinsic::Atanh: return std::atanh(x);
  case MathematicalIntrinsic::Cos: return std::cos(x);
  case MathematicalIntrinsic::Cosh: return std::cosh(x);
  case MathematicalIntrinsic::Exp: return std::exp(x);
  case MathematicalIntrinsic::Log: return std::log(x);
  case MathematicalIntrinsic::Sin: return std::sin(x);
  case MathematicalIntrinsic::Sinh: return std::sinh(x);
  case MathematicalIntrinsic::Sqrt: return std::sqrt(x);
  case MathematicalIntrinsic::Tan: return std::tan(x);
  case MathematicalIntrinsic::Tanh: return std::tanh(x);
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

Wide realFunction(Intrinsic intrinsic, const Elements& at) {
  const Wide x = at.real(0);
  switch (asMathematical(intrinsic)) {
  case MathematicalIntrinsic::Acosd: return runtime::toDegrees(std::acos(x));
  case MathematicalIntrinsic::Asind: return runtime::toDegrees(std::asin(x));
  case MathematicalIntrinsic::Atand: return runtime::toDegrees(std::atan(x));
  case MathematicalIntrinsic::Atan2: return std::atan2(x, at.real(1));
  case MathematicalIntrinsic::Atan2d: return runtime::toDegrees(std::atan2(x, at.real(1)));
  case MathematicalIntrinsic::BesselJ0: return ::j0l(x);
  case MathematicalIntrinsic::BesselJ1: return ::j1l(x);
  case MathematicalIntrinsic::BesselY0: return ::y0l(x);
  case MathematicalIntrinsic::BesselY1: return ::y1l(x);
  case MathematicalIntrinsic::Cosd: return runtime::cosineOfDegrees(x);
  case MathematicalIntrinsic::Cotan: return 1 / std::tan(x);
  case MathematicalIntrinsic::Erf: return std::erf(x);
  case MathematicalIntrinsic::Erfc: return std::erfc(x);
  case MathematicalIntrinsic::ErfcScaled: return runtime::scaledErfc(x);
  case MathematicalIntrinsic::Gamma: return std::tgamma(x);
  case MathematicalIntrinsic::Hypot: return std::hypot(x, at.real(1));
  case MathematicalIntrinsic::Log10: return std::log10(x);
  case MathematicalIntrinsic::LogGamma: return std::lgamma(x);
  case MathematicalIntrinsic::Sind: return runtime::sineOfDegrees(x);
  case MathematicalIntrinsic::Sqrt: return std::sqrt(at.real(0)); // rounded once, as the processor does it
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

double foldBessel(Folder& folder, const typed::Type& type, bool isFirstKind, int64_t order, double x) {
  return fitReal(folder, type, (isFirstKind ? ::jnl : ::ynl)(static_cast<int>(order), x), Scalar(x));
}

Scalar foldMathematical(Folder& folder, const typed::IntrinsicCall& call, const Elements& at) {
  if (call.type.isComplex()) {
    if (call.intrinsic == Intrinsic::Log && at.complex(0) == 0.0)
      folder.fail(outsideDomain, call.name, "other than zero");
    return fitComplex(folder, call.type, elementary(call.intrinsic, std::complex<Wide>(at.complex(0))),
                      at[0]);
  }
  if (at.type(0).isInteger())
    return foldBessel(folder, call.type, call.intrinsic == Intrinsic::BesselJn, at.integer(0), at.real(1));
  if (const char* domain = unmetDomain(call.intrinsic, at.real(0)))
    folder.fail(outsideDomain, call.name, domain);
  return fitReal(folder, call.type, realFunction(call.intrinsic, at), {at[0], at[at.has(1) ? 1 : 0]});
}

} // namespace ufort::sema
