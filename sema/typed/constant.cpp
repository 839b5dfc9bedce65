#include "sema/typed/constant.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/ADT/bit.h>

#include <cstring>

namespace ufort::typed {

using llvm::APFloat;

RealValue::RealValue(const APFloat& value) : semantics(APFloat::SemanticsToEnum(value.getSemantics())) {
  const llvm::APInt pattern = value.bitcastToAPInt();
  std::memcpy(bits.data(), pattern.getRawData(), pattern.getNumWords() * sizeof(uint64_t));
}

APFloat RealValue::value() const {
  const llvm::fltSemantics& format = APFloat::EnumToSemantics(semantics);
  return {format, llvm::APInt(APFloat::getSizeInBits(format), llvm::bit_cast<std::array<uint64_t, 2>>(bits))};
}

units::Quad toQuad(const APFloat& value) {
  return llvm::bit_cast<units::Quad>(toWideInteger(realModel(Type::real(16)).round(value).bitcastToAPInt()));
}

APFloat toAPFloat(units::Quad value) {
  return {APFloat::IEEEquad(), toAPInt(llvm::bit_cast<WideInteger>(value))};
}

std::string shortestText(const APFloat& value) {
  char text[64];
  for (int places = 0;; ++places) {
    const std::string format = "%." + std::to_string(places) + "e";
    units::quad::print(text, sizeof text, format.c_str(), toQuad(value));
    if (value.isFinite() && APFloat(value.getSemantics(), text) != value) continue;
    const auto [significand, power] = llvm::StringRef(text).split('e');
    return power.empty() ? text : significand.str() + "e" + std::to_string(std::stoi(power.str()));
  }
}

std::string decimalText(WideInteger value) { return llvm::toString(toAPInt(value), 10, /*Signed=*/true); }

double Constant::approximate(int64_t index) const {
  if (type.isInteger()) return static_cast<double>(wideInteger(index));
  return realModel(Type::real(8)).round(real(index)).convertToDouble();
}

bool Constant::isZero(int64_t index) const {
  if (type.isInteger()) return wideInteger(index) == 0;
  if (type.isReal()) return real(index).isZero();
  return complex(index).real.value().isZero() && complex(index).imaginary.value().isZero();
}

} // namespace ufort::typed
