// Converts binary numbers to correctly rounded decimal digits.
#pragma once

#include "runtime/numbers/powers.h"
#include "units/quad.h"

#include <bit>
#include <cstring>

namespace ufort::runtime {

inline constexpr auto digitPairs = [] {
  std::array<char, 200> pairs{};
  for (int value = 0; value < 100; ++value) {
    pairs[2 * value] = static_cast<char>('0' + value / 10);
    pairs[2 * value + 1] = static_cast<char>('0' + value % 10);
  }
  return pairs;
}();

inline int countDigits(uint64_t value) {
  int estimate = static_cast<int>(std::bit_width(value | 1)) * 1233 >> 12;
  return estimate + ((value | 1) >= powersOfTen[estimate]);
}

// Writes exactly `count` digits, with leading zeros, starting at `text`.
inline void writeDigits(char* text, int count, uint64_t value) {
  for (; count >= 2; count -= 2, value /= 100) std::memcpy(text + count - 2, &digitPairs[value % 100 * 2], 2);
  if (count == 1) *text = static_cast<char>('0' + value);
}

// The same two for an integer(16).
inline constexpr int digitsPerWord = 19;

inline int countWideDigits(Wide value) {
  if (value >> 64 == 0) [[likely]]
    return countDigits(static_cast<uint64_t>(value));
  return digitsPerWord + countWideDigits(value / powersOfTen[digitsPerWord]);
}

inline void writeWideDigits(char* text, int count, Wide value) {
  for (; value >> 64 != 0; value /= powersOfTen[digitsPerWord]) {
    count -= digitsPerWord;
    writeDigits(text + count, digitsPerWord, static_cast<uint64_t>(value % powersOfTen[digitsPerWord]));
  }
  writeDigits(text, count, static_cast<uint64_t>(value));
}

// The magnitude 0.DIGITS * 10**exponent, followed by as many zeros as are wanted. Zero has no digits.
struct Digits {
  static constexpr int capacity = 11'600; // a real(16) has at most 11,563 significant digits
  int count;
  int exponent;
  char text[capacity];
};

// Each of these takes a finite value.
void roundToSignificant(Digits& digits, double value, int significant, Round mode);
void roundToSignificant(Digits& digits, units::Quad value, int significant, Round mode);
// To a multiple of 10**-places.
void roundToPlaces(Digits& digits, double value, int places, Round mode);
void roundToPlaces(Digits& digits, units::Quad value, int places, Round mode);
// The fewest digits that read back as the same REAL of that kind.
void shortestDigits(Digits& digits, double value, int kind);
void shortestDigits(Digits& digits, units::Quad value, int kind);

} // namespace ufort::runtime
