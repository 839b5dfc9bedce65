// The kinds of each type, and what the standard's numeric models say of them.
#pragma once

#include "sema/typed/type.h"

#include <llvm/ADT/APFloat.h>

namespace ufort::typed {

/// It holds an integer of any kind.
using WideInteger = __int128;
using WideBits = unsigned __int128;

/// Those of logicals too.
constexpr int integerKinds[] = {1, 2, 4, 8, 16};

struct RealModel {
  int kind;
  /// In memory, padding included.
  int bytes;
  llvm::APFloat::Semantics semantics;
  int digits;
  int minExponent;
  int maxExponent;
  int precision;
  int range;
  /// What the names of libm's functions end in.
  const char* suffix;
  /// HUGE, roughly, for messages.
  const char* largest;

  const llvm::fltSemantics& format() const { return llvm::APFloat::EnumToSemantics(semantics); }
  llvm::APFloat powerOfTwo(int exponent) const {
    return scalbn(llvm::APFloat::getOne(format()), exponent, llvm::APFloat::rmNearestTiesToEven);
  }
  llvm::APFloat epsilon() const { return powerOfTwo(1 - digits); }
  llvm::APFloat tiny() const { return llvm::APFloat::getSmallestNormalized(format()); }
  llvm::APFloat huge() const { return llvm::APFloat::getLargest(format()); }
  /// The nearest value of this kind.
  llvm::APFloat round(llvm::APFloat value) const {
    bool isInexact = false;
    if (&value.getSemantics() != &format())
      value.convert(format(), llvm::APFloat::rmNearestTiesToEven, &isInexact);
    return value;
  }
  llvm::APFloat round(double value) const { return round(llvm::APFloat(value)); }
};

/// Each holds all the values of those before it.
inline constexpr RealModel realModels[] = {
    {4, 4, llvm::APFloat::S_IEEEsingle, 24, -125, 128, 6, 37, "f", "3.4e38"},
    {8, 8, llvm::APFloat::S_IEEEdouble, 53, -1021, 1024, 15, 307, "", "1.8e308"},
    {10, 16, llvm::APFloat::S_x87DoubleExtended, 64, -16381, 16384, 18, 4931, "l", "1.2e4932"},
    {16, 16, llvm::APFloat::S_IEEEquad, 113, -16381, 16384, 33, 4931, "f128", "1.2e4932"},
};

/// Null if there is no such kind.
constexpr const RealModel* findRealModel(int64_t kind) {
  for (const RealModel& model : realModels)
    if (model.kind == kind) return &model;
  return nullptr;
}

/// Of a real or complex type.
constexpr const RealModel& realModel(const Type& type) { return *findRealModel(type.kind); }

constexpr int bitSize(const Type& type) { return 8 * type.kind; }
constexpr WideInteger hugeInteger(const Type& type) {
  return static_cast<WideInteger>(~WideBits{0} >> (129 - bitSize(type)));
}
/// The largest power of ten that an integer holds.
constexpr int integerRange(const Type& type) { return (bitSize(type) - 1) * 30103 / 100000; }

/// Sign-extended or cut to so many bits.
inline llvm::APInt toAPInt(WideInteger value, unsigned bits = 128) {
  return llvm::APInt(128, {static_cast<uint64_t>(value), static_cast<uint64_t>(value >> 64)})
      .sextOrTrunc(bits);
}

/// The low 128 bits, zero-extended.
inline WideInteger toWideInteger(const llvm::APInt& value) {
  const llvm::APInt bits = value.zextOrTrunc(128);
  return static_cast<WideInteger>(WideBits{bits.getRawData()[1]} << 64 | bits.getRawData()[0]);
}

} // namespace ufort::typed
