// Searching and rearranging character strings.
#include "runtime/abi/intrinsics.h"
#include "runtime/abi/program.h"

#include <algorithm>
#include <cstring>

namespace {

int64_t positionOf(const void* found, const char* text) {
  return found ? static_cast<const char*>(found) - text + 1 : 0;
}

int64_t findCharacter(const char* text, int64_t length, char wanted, bool back) {
  return positionOf(back ? memrchr(text, wanted, length) : std::memchr(text, wanted, length), text);
}

template <typename Test> int64_t findIf(const char* text, int64_t length, bool back, Test test) {
  if (back) {
    while (length > 0 && !test(text[length - 1])) --length;
    return length;
  }
  for (int64_t at = 0; at < length; ++at)
    if (test(text[at])) return at + 1;
  return 0;
}

/// The first or last character that is in the set, or that is not.
int64_t findInSet(const char* text, int64_t length, const char* set, int64_t setLength, bool back,
                  bool isMember) {
  if (length == 1) return (findCharacter(set, setLength, *text, false) != 0) == isMember;
  bool members[256] = {};
  for (int64_t at = 0; at < setLength; ++at) members[static_cast<unsigned char>(set[at])] = true;
  return findIf(text, length, back,
                [&](char c) { return members[static_cast<unsigned char>(c)] == isMember; });
}

} // namespace

int64_t ufort_index(const char* text, int64_t length, const char* part, int64_t partLength, int32_t back) {
  if (partLength == 0) return back ? length + 1 : 1;
  // The places where it could start and that are yet to be tried. libc finds first characters quickly.
  int64_t first = 0;
  int64_t end = length - partLength + 1;
  while (first < end) {
    const int64_t found = findCharacter(text + first, end - first, *part, back);
    if (found == 0) break;
    const int64_t start = first + found - 1;
    if (partLength == 1 || (text[start + partLength - 1] == part[partLength - 1] &&
                            std::memcmp(text + start, part, partLength) == 0))
      return start + 1;
    if (back)
      end = start;
    else
      first = start + 1;
  }
  return 0;
}

int64_t ufort_scan(const char* text, int64_t length, const char* set, int64_t setLength, int32_t back) {
  return setLength == 1 ? findCharacter(text, length, *set, back)
                        : findInSet(text, length, set, setLength, back, true);
}

int64_t ufort_verify(const char* text, int64_t length, const char* set, int64_t setLength, int32_t back) {
  if (setLength != 1) return findInSet(text, length, set, setLength, back, false);
  return findIf(text, length, back, [only = *set](char c) { return c != only; });
}

void ufort_adjustl(char* result, const char* text, int64_t length) {
  int64_t blanks = 0;
  while (length - blanks >= 8 && std::memcmp(text + blanks, "        ", 8) == 0) blanks += 8;
  while (blanks < length && text[blanks] == ' ') ++blanks;
  ufort_assign_string(result, length, text + blanks, length - blanks);
}

void ufort_adjustr(char* result, const char* text, int64_t length) {
  const int64_t used = ufort_len_trim(text, length);
  std::memset(result, ' ', length - used);
  std::memcpy(result + length - used, text, used);
}

void ufort_repeat(char* result, const char* text, int64_t length, int64_t copies) {
  const int64_t total = length * copies;
  if (total == 0) return;
  std::memcpy(result, text, length);
  for (int64_t filled = length; filled < total; filled *= 2)
    std::memcpy(result + filled, result, std::min(filled, total - filled));
}
