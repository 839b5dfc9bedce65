// A conversion as machine arithmetic: all that code generation knows about units.
//
// The `apply` functions are the reference. Generated code does the same operations in the same order,
// with no fast-math flags, so that a folded conversion and a computed one agree. A complex value
// converts its real part by `real`, and its imaginary part, which takes no offset, by `imaginary`.
#pragma once

#include "units/quad.h"

#include <cstdint>
#include <optional>

namespace ufort::units {

/// The steps for one real kind, from `x` to `y`. An addition of zero is left out, to keep signed zeros.
///
///     t = x + before
///     None       y = t + after
///     Multiply   y = t * factor + after
///     Divide     y = t / factor + after
///     Split      p = t * factor
///                h = t without the lowest `splitBits` bits of its significand
///                y = h * head + (((t - h) * head + t * tail) + after)   if p is a normal number
///                y = p + after                                          if it is not: 0, subnormal, Inf, NaN
///
/// Split is for real(8) and real(16) only. `h * head` is exact, so the result is rounded, in effect, once.
struct RealStep {
  enum class Scaling : std::uint8_t { None, Multiply, Divide, Split };
  static constexpr int splitBits(int kind) { return kind == 8 ? 27 : 57; }

  Scaling scaling = Scaling::None;
  /// Extend to `widerKind`, compute there, and truncate. The constants are exact in the kind that is used.
  bool widen = false;
  Quad before = 0;
  Quad factor = 1;
  Quad head = 0;
  Quad tail = 0;
  Quad after = 0;

  static constexpr int widerKind(int kind) { return kind == 4 ? 8 : 16; }
  friend bool operator==(const RealStep&, const RealStep&) = default;
};

/// `n = x * numerator + addend`, and then `(n + (n < 0 ? -1 : 1) * (denominator / 2)) / denominator` with
/// truncating divisions, which rounds to nearest, ties away from zero. With an `x` of up to 64 bits nothing
/// overflows 128. A result that does not fit the kind is an error.
struct IntegerStep {
  __int128 numerator = 1;
  __int128 addend = 0;
  __int128 denominator = 1; // positive
  /// Otherwise the fractions are only near enough for results of 64 bits.
  bool isExact = true;

  /// Whether results may need rounding.
  bool isLossy() const { return denominator != 1; }
  /// 64, 128 or 256: the narrowest arithmetic that cannot overflow, for an `x` of the given width.
  int intermediateBits(int bits) const {
    if (bits > 64) return 256;
    const auto size = [](__int128 n) { return n < 0 ? -n : n; };
    const __int128 largest = (size(numerator) << (bits - 1)) + size(addend) + denominator;
    return largest >> 63 == 0 ? 64 : 128;
  }
  friend bool operator==(const IntegerStep&, const IntegerStep&) = default;
};

struct ConversionStep {
  RealStep real4;
  RealStep real8;
  RealStep real10;
  RealStep real16;
  RealStep imaginary4;
  RealStep imaginary8;
  RealStep imaginary10;
  RealStep imaginary16;
  IntegerStep integer;

  const RealStep& real(int kind) const {
    return kind == 4 ? real4 : kind == 8 ? real8 : kind == 10 ? real10 : real16;
  }
  const RealStep& imaginary(int kind) const {
    return kind == 4 ? imaginary4 : kind == 8 ? imaginary8 : kind == 10 ? imaginary10 : imaginary16;
  }

  friend bool operator==(const ConversionStep&, const ConversionStep&) = default;
};

float apply(const RealStep& step, float value);
double apply(const RealStep& step, double value);
/// For real(16), and for real(10), to which the caller then rounds.
Quad apply(const RealStep& step, Quad value);
/// Nothing if the result does not fit a signed integer of `bits` bits.
std::optional<std::int64_t> apply(const IntegerStep& step, std::int64_t value, int bits);

} // namespace ufort::units
