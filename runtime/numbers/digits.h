// Converts binary numbers to correctly rounded decimal digits.
#pragma once

#include "runtime/io/settings.h"

#include <cstdint>

namespace ufort::runtime {

int countDigits(uint64_t value);
// Writes exactly `count` digits, with leading zeros, starting at `text`.
void writeDigits(char* text, int count, uint64_t value);

// The magnitude 0.DIGITS * 10**exponent, followed by as many zeros as are wanted. Zero has no digits.
struct Digits {
  static constexpr int capacity = 800; // a double has at most 767 significant digits
  int count;
  int exponent;
  char text[capacity];
};

// Each of these takes a finite value.
void roundToSignificant(Digits& digits, double value, int significant, Round mode);
// To a multiple of 10**-places.
void roundToPlaces(Digits& digits, double value, int places, Round mode);
// The fewest digits that read back as the same REAL of `size` bytes.
void shortestDigits(Digits& digits, double value, int64_t size);

} // namespace ufort::runtime
