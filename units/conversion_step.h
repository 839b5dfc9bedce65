// A conversion as machine arithmetic: all that code generation knows about units.
//
// The `apply` functions are the reference. Generated code does the same operations in the same order,
// with no fast-math flags, so that a folded conversion and a computed one agree. A complex value
// converts its real part by `real4` or `real8`, and its imaginary part, which takes no offset, by
// `imaginary4` or `imaginary8`.
#pragma once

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
///                h = bitcast(bitcast(t) & splitMask)
///                y = h * head + (((t - h) * head + t * tail) + after)   if p is a normal number
///                y = p + after                                          if it is not: 0, subnormal, Inf, NaN
///
/// Split is for real(8) only. `h * head` is exact, so the result is rounded, in effect, once.
struct RealStep {
  enum class Scaling : std::uint8_t { None, Multiply, Divide, Split };
  static constexpr std::uint64_t splitMask = ~std::uint64_t{0} << 27;

  Scaling scaling = Scaling::None;
  /// For real(4): extend to double, compute there, and truncate. Otherwise the constants are exact floats.
  bool widen = false;
  double before = 0;
  double factor = 1;
  double head = 0;
  double tail = 0;
  double after = 0;

  friend bool operator==(const RealStep&, const RealStep&) = default;
};

/// `n = x * numerator + addend`, and then `(n + (n < 0 ? -1 : 1) * (denominator / 2)) / denominator` with
/// truncating divisions, which rounds to nearest, ties away from zero. With an `x` of up to 64 bits nothing
/// overflows 128. A result that does not fit the kind is an error.
struct IntegerStep {
  __int128 numerator = 1;
  __int128 addend = 0;
  __int128 denominator = 1; // positive

  /// Whether results may need rounding.
  bool isLossy() const { return denominator != 1; }
  /// 64 or 128: the narrowest arithmetic that cannot overflow, for an `x` of the given width.
  int intermediateBits(int bits) const {
    const auto size = [](__int128 n) { return n < 0 ? -n : n; };
    const __int128 largest = (size(numerator) << (bits - 1)) + size(addend) + denominator;
    return largest >> 63 == 0 ? 64 : 128;
  }
  friend bool operator==(const IntegerStep&, const IntegerStep&) = default;
};

struct ConversionStep {
  RealStep real4;
  RealStep real8;
  RealStep imaginary4;
  RealStep imaginary8;
  IntegerStep integer;

  friend bool operator==(const ConversionStep&, const ConversionStep&) = default;
};

float apply(const RealStep& step, float value);
double apply(const RealStep& step, double value);
/// Nothing if the result does not fit a signed integer of `bits` bits.
std::optional<std::int64_t> apply(const IntegerStep& step, std::int64_t value, int bits);

} // namespace ufort::units
