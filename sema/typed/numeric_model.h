// What the standard's numeric models say of each kind.
#pragma once

#include "sema/typed/type.h"

#include <limits>

namespace ufort::typed {

struct RealModel {
  int digits;
  int minExponent;
  int maxExponent;
  int precision;
  int range;
  double epsilon;
  double tiny;
  double huge;

  template <typename Real> static constexpr RealModel of() {
    using Limits = std::numeric_limits<Real>;
    return {Limits::digits,          Limits::min_exponent, Limits::max_exponent, Limits::digits10,
            -Limits::min_exponent10, Limits::epsilon(),    Limits::min(),        Limits::max()};
  }
};

/// Of a real or complex type.
constexpr RealModel realModel(const Type& type) {
  return type.kind == 4 ? RealModel::of<float>() : RealModel::of<double>();
}

constexpr int bitSize(const Type& type) { return 8 * type.kind; }
constexpr int64_t hugeInteger(const Type& type) { return INT64_MAX >> (64 - bitSize(type)); }
/// The largest power of ten that an integer holds.
constexpr int integerRange(const Type& type) { return (bitSize(type) - 1) * 30103 / 100000; }

} // namespace ufort::typed
