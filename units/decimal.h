// Decimal literals, taken apart without rounding.
#pragma once

#include "units/text.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace ufort::units {

/// The value `digits * 10^exponent`.
struct Decimal {
  std::size_t length = 0;    // of the literal; 0 if there is none
  std::string_view mantissa; // the digits and the point
  std::uint64_t digits = 0;  // the first 19 significant ones
  std::int64_t exponent = 0;
  std::int64_t writtenExponent = 0;
  bool negative = false;
  bool truncated = false; // whether a digit other than 0 did not fit
};

enum class ExponentStyle : std::uint8_t {
  Plain,   // `1e-3` only, so that `2d-1` is two per day
  Fortran, // also `1d-3`, `1q-3` and `1-3`
};

namespace detail {

inline const char* scanSign(const char* at, const char* end, bool& negative) {
  constexpr std::string_view minus = "\u2212";
  if (at == end || isDigit(*at)) return at;
  const bool isWide = std::string_view(at, end - at).starts_with(minus);
  negative = *at == '-' || isWide;
  return at + (isWide ? minus.size() : *at == '-' || *at == '+');
}

inline const char* scanExponent(const char* at, const char* end, ExponentStyle style,
                                std::int64_t& exponent) {
  if (at == end) return at;
  const char letter = toLower(*at);
  const bool isFortran = style == ExponentStyle::Fortran;
  const bool hasLetter = letter == 'e' || (isFortran && (letter == 'd' || letter == 'q'));
  if (!hasLetter && !isFortran) return at;
  bool negative = false;
  const char* next = scanSign(at + hasLetter, end, negative);
  if (next == end || !isDigit(*next)) return at;
  constexpr std::int64_t farBeyondAnyKind = 100'000'000;
  for (; next != end && isDigit(*next); ++next)
    exponent = std::min(exponent * 10 + (*next - '0'), farBeyondAnyKind);
  if (negative) exponent = -exponent;
  return next;
}

} // namespace detail

/// Reads the literal, with any sign, that starts `text`.
inline Decimal scanDecimal(std::string_view text, ExponentStyle style) {
  Decimal result;
  const char* const end = text.data() + text.size();
  const char* const first = detail::scanSign(text.data(), end, result.negative);
  const char* at = first;
  const auto scanDigits = [&](int exponentPerDigit) {
    for (; at != end && isDigit(*at); ++at) {
      result.exponent += exponentPerDigit;
      if (result.digits < 1'000'000'000'000'000'000) {
        result.digits = result.digits * 10 + (*at - '0');
      } else {
        ++result.exponent;
        result.truncated |= *at != '0';
      }
    }
  };
  scanDigits(0);
  const bool hasPoint = at != end && *at == '.';
  if (hasPoint) {
    ++at;
    scanDigits(-1);
  }
  if (at - first == hasPoint) return {};
  result.mantissa = {first, at};
  result.length = detail::scanExponent(at, end, style, result.writtenExponent) - text.data();
  result.exponent += result.writtenExponent;
  return result;
}

} // namespace ufort::units
