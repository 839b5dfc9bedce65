// Character comparison and assignment, in which trailing blanks do not count.
#include "runtime/abi/program.h"

#include <algorithm>
#include <cstring>

namespace {

bool areBlanks(const char* text, int words) {
  uint64_t difference = 0;
  for (int index = 0; index < words; ++index) {
    uint64_t word;
    std::memcpy(&word, text + index * sizeof word, sizeof word);
    difference |= word ^ 0x2020202020202020;
  }
  return difference == 0;
}

int32_t compareWithBlanks(const char* text, int64_t length) {
  const char* end = text + length;
  while (end - text >= 8 && areBlanks(text, 1)) text += 8;
  while (text != end && *text == ' ') ++text;
  if (text == end) return 0;
  return static_cast<unsigned char>(*text) < ' ' ? -1 : 1;
}

} // namespace

int32_t ufort_compare_strings(const char* left, int64_t leftLength, const char* right, int64_t rightLength) {
  int64_t common = std::min(leftLength, rightLength);
  if (common > 0)
    if (int order = std::memcmp(left, right, common)) return order < 0 ? -1 : 1;
  if (leftLength > common) return compareWithBlanks(left + common, leftLength - common);
  return -compareWithBlanks(right + common, rightLength - common);
}

int64_t ufort_len_trim(const char* text, int64_t length) {
  while (length >= 32 && areBlanks(text + length - 32, 4)) length -= 32;
  while (length >= 8 && areBlanks(text + length - 8, 1)) length -= 8;
  while (length > 0 && text[length - 1] == ' ') --length;
  return length;
}

void ufort_assign_string(char* target, int64_t targetLength, const char* source, int64_t sourceLength) {
  int64_t common = std::min(targetLength, sourceLength);
  if (common > 0) std::memmove(target, source, common);
  if (targetLength > common) std::memset(target + common, ' ', targetLength - common);
}
