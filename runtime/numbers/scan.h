// Reads decimal numbers, and converts them to correctly rounded binary ones.
#pragma once

#include "runtime/io/settings.h"
#include "runtime/numbers/powers.h"
#include "runtime/support/text.h"
#include "runtime/support/vector.h"
#include "runtime/support/words.h"

#include <cstdint>
#include <string_view>

namespace ufort::runtime {

struct Number {
  enum class Kind : uint8_t { Finite, Infinity, NaN };

  // The value is the whole number that `digits` spell, ignoring their decimal symbol, times 10**exponent.
  std::string_view digits;
  int64_t exponent = 0;
  uint64_t mantissa = 0; // that whole number, unless it `isLong`
  bool isLong = false;
  bool isNegative = false;
  bool hasPoint = false;
  bool hasExponent = false;
  bool hasWideSign = false; // in its exponent: U+2212, which is three bytes
  Kind kind = Kind::Finite;
};

// Scans the longest real number at `next`, and returns where it ends, or null if there is none.
// In `2d` and `1eV` the letters are not part of the number.
const char* scanReal(const char* next, const char* end, char decimalSymbol, Number& number);

inline bool scanWhole(std::string_view text, char decimalSymbol, Number& number) {
  return !text.empty() && scanReal(text.begin(), text.end(), decimalSymbol, number) == text.end();
}

// Adds the exponent at `start`, if there is one, to `number`, and returns where it ends.
const char* scanExponent(const char* start, const char* end, Number& number);

void storeReal(void* address, int kind, const Number& number, Round mode);

// Appends the number in its plainest form: ASCII, with a point and `e`.
void spell(const Number& number, Text& text);

// Converts a whole text such as `0X1.8P+3`. Returns false if it is anything else.
bool storeHexadecimalReal(void* address, int kind, std::string_view text);

// Scans an optional sign, and returns where it ends.
inline const char* scanSign(const char* next, const char* end, bool& isNegative) {
  isNegative = false;
  if (next == end) return next;
  if (!isAscii(*next)) [[unlikely]] {
    isNegative = minusLength(next, end) != 0;
    return next + minusLength(next, end);
  }
  isNegative = *next == '-';
  return next + (isNegative | (*next == '+'));
}

// Appends the digits at `next` to `value`, which wraps around, and returns where they end.
inline const char* accumulateDigits(const char* next, const char* end, uint64_t& value) {
  while (end - next >= wordSize) {
    auto word = load<Word>(next);
    int count = digitsAtStart(word);
    if (count == 0) return next;
    value = value * powersOfTen[count] + valueOfDigits(word, count);
    next += count;
    if (count < wordSize) return next;
  }
  for (; next != end && isDigit(*next); ++next) value = value * 10 + (*next - '0');
  return next;
}

// Whether there are more significant digits than `accumulateDigits` can hold.
bool overflowsMantissa(std::string_view digits);

// Scans an integer, and returns where it ends, or null if there is none or it does not fit in `size` bytes,
// or in 8.
inline const char* scanInteger(const char* next, const char* end, int64_t size, int64_t& value) {
  bool isNegative;
  const char* first = scanSign(next, end, isNegative);
  uint64_t magnitude = 0;
  next = accumulateDigits(first, end, magnitude);
  if (next == first || (next - first > 19 && overflowsMantissa({first, next}))) return nullptr;
  if (magnitude > (uint64_t{1} << (8 * std::min<int64_t>(size, 8) - 1)) - !isNegative) return nullptr;
  value = static_cast<int64_t>(isNegative ? 0 - magnitude : magnitude);
  return next;
}

} // namespace ufort::runtime
