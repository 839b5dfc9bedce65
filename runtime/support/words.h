// Looks at text eight bytes at a time. A loop over the bytes of a number mispredicts its exit, which costs
// more than all of the arithmetic.
#pragma once

#include "runtime/support/memory.h"

#include <bit>

namespace ufort::runtime {

static_assert(std::endian::native == std::endian::little);

using Word = uint64_t;
inline constexpr int wordSize = sizeof(Word);

constexpr Word repeated(unsigned char byte) { return Word{0x0101010101010101} * byte; }

// The number of bytes before the first that is not zero.
inline int zeroBytesAtStart(Word word) { return std::countr_zero(word) / 8; }

// The number of bytes before the first that is less than `bound`, which is at most 128.
inline int bytesNotBelow(Word word, unsigned char bound) {
  return zeroBytesAtStart((word - repeated(bound)) & ~word & repeated(0x80));
}

inline int digitsAtStart(Word word) {
  Word values = word ^ repeated('0');
  return zeroBytesAtStart((values | (values + repeated(0x80 - 10))) & repeated(0x80));
}

// The number that the first `count` bytes spell. There is at least one.
inline uint64_t valueOfDigits(Word word, int count) {
  word = (word & repeated(0x0F)) << 8 * (wordSize - count);
  word = (word * 10 + (word >> 8)) & 0x00FF00FF00FF00FF;
  word = (word * 100 + (word >> 16)) & 0x0000FFFF0000FFFF;
  return (word * 10000 + (word >> 32)) & 0xFFFFFFFF;
}

inline const char* skipSpaces(const char* next, const char* end) {
  for (; end - next >= wordSize; next += wordSize)
    if (Word difference = load<Word>(next) ^ repeated(' ')) return next + zeroBytesAtStart(difference);
  while (next != end && *next == ' ') ++next;
  return next;
}

} // namespace ufort::runtime
