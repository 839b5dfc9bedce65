// Folds the mathematical intrinsics.
#include "runtime/intrinsics/special_functions.h"
#include "sema/constants/intrinsics/families.h"

#include <cmath>

namespace ufort::sema {
namespace {

using typed::Intrinsic;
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
  switch (intrinsic) {
  case Intrinsic::Acos: return std::acos(x);
  case Intrinsic::Acosh: return std::acosh(x);
  case Intrinsic::Asin: return std::asin(x);
  case Intrinsic::Asinh: return std::asinh(x);
  case Intrinsic::Atan: return std::atan(x);
  case Intrinsic::Atanh: return std::atanh(x);
  case Intrinsic::Cos: return std::cos(x);
  case Intrinsic::Cosh: return std::cosh(x);
  case Intrinsic::Exp: return std::exp(x);
  case Intrinsic::Log: return std::log(x);
  case Intrinsic::Sin: return std::sin(x);
  case Intrinsic::Sinh: return std::sinh(x);
  case Intrinsic::Sqrt: return std::sqrt(x);
  case Intrinsic::Tan: return std::tan(x);
  case Intrinsic::Tanh: return std::tanh(x);
  default: llvm_unreachable("not a mathematical intrinsic");
  }
}

Wide realFunction(Intrinsic intrinsic, const Elements& at) {
  const Wide x = at.real(0);
  switch (intrinsic) {
  case Intrinsic::Acosd: return runtime::toDegrees(std::acos(x));
  case Intrinsic::Asind: return runtime::toDegrees(std::asin(x));
  case Intrinsic::Atand: return runtime::toDegrees(std::atan(x));
  case Intrinsic::Atan2: return std::atan2(x, at.real(1));
  case Intrinsic::Atan2d: return runtime::toDegrees(std::atan2(x, at.real(1)));
  case Intrinsic::BesselJ0: return ::j0l(x);
  case Intrinsic::BesselJ1: return ::j1l(x);
  case Intrinsic::BesselY0: return ::y0l(x);
  case Intrinsic::BesselY1: return ::y1l(x);
  case Intrinsic::Cosd: return runtime::cosineOfDegrees(x);
  case Intrinsic::Cotan: return 1 / std::tan(x);
  case Intrinsic::Erf: return std::erf(x);
  case Intrinsic::Erfc: return std::erfc(x);
  case Intrinsic::ErfcScaled: return runtime::scaledErfc(x);
  case Intrinsic::Gamma: return std::tgamma(x);
  case Intrinsic::Hypot: return std::hypot(x, at.real(1));
  case Intrinsic::Log10: return std::log10(x);
  case Intrinsic::LogGamma: return std::lgamma(x);
  case Intrinsic::Sind: return runtime::sineOfDegrees(x);
  case Intrinsic::Sqrt: return std::sqrt(at.real(0)); // rounded once, as the processor does it
  case Intrinsic::Tand: return runtime::tangentOfDegrees(x);
  default: return elementary(intrinsic, x);
  }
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
