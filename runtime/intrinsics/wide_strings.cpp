#include "runtime/abi/wide_strings.h"

#include <algorithm>
#include <cstring>
#include <string_view>

namespace {

std::u32string_view viewOf(const char32_t* text, int64_t length) {
  return {text, static_cast<size_t>(length)};
}

// Nothing found is the largest number, and so gives 0.
int64_t positionOf(size_t offset) { return static_cast<int64_t>(offset + 1); }

template <typename To, typename From>
void assign(To* target, int64_t targetLength, const From* source, int64_t sourceLength) {
  const int64_t common = std::min(targetLength, sourceLength);
  if (sizeof(To) != sizeof(From))
    std::transform(source, source + common, target,
                   [](char32_t code) { return static_cast<To>(code > UINT8_MAX ? '?' : code); });
  else if (common > 0)
    std::memmove(target, source, common * sizeof(To));
  std::fill(target + common, target + targetLength, ' ');
}

} // namespace

void ufort_assign_wide(void* target, int64_t targetLength, int32_t targetKind, const void* source,
                       int64_t sourceLength, int32_t sourceKind) {
  const auto* wide = static_cast<const char32_t*>(source);
  if (targetKind == 1)
    assign(static_cast<unsigned char*>(target), targetLength, wide, sourceLength);
  else if (sourceKind == 1)
    assign(static_cast<char32_t*>(target), targetLength, static_cast<const unsigned char*>(source),
           sourceLength);
  else
    assign(static_cast<char32_t*>(target), targetLength, wide, sourceLength);
}

int32_t ufort_compare_strings4(const char32_t* left, int64_t leftLength, const char32_t* right,
                               int64_t rightLength) {
  for (int64_t at = 0; at < std::max(leftLength, rightLength); ++at) {
    const char32_t a = at < leftLength ? left[at] : ' ';
    const char32_t b = at < rightLength ? right[at] : ' ';
    if (a != b) return a < b ? -1 : 1;
  }
  return 0;
}

int64_t ufort_len_trim4(const char32_t* text, int64_t length) {
  return positionOf(viewOf(text, length).find_last_not_of(' '));
}

int64_t ufort_index4(const char32_t* text, int64_t length, const char32_t* part, int64_t partLength,
                     int32_t back) {
  const std::u32string_view wanted = viewOf(part, partLength);
  return positionOf(back ? viewOf(text, length).rfind(wanted) : viewOf(text, length).find(wanted));
}

int64_t ufort_scan4(const char32_t* text, int64_t length, const char32_t* set, int64_t setLength,
                    int32_t back) {
  const std::u32string_view members = viewOf(set, setLength);
  return positionOf(back ? viewOf(text, length).find_last_of(members)
                         : viewOf(text, length).find_first_of(members));
}

int64_t ufort_verify4(const char32_t* text, int64_t length, const char32_t* set, int64_t setLength,
                      int32_t back) {
  const std::u32string_view members = viewOf(set, setLength);
  return positionOf(back ? viewOf(text, length).find_last_not_of(members)
                         : viewOf(text, length).find_first_not_of(members));
}

void ufort_adjustl4(char32_t* result, const char32_t* text, int64_t length) {
  const char32_t* first = std::find_if(text, text + length, [](char32_t code) { return code != ' '; });
  assign(result, length, first, text + length - first);
}

void ufort_adjustr4(char32_t* result, const char32_t* text, int64_t length) {
  const int64_t used = ufort_len_trim4(text, length);
  std::copy_n(text, used, std::fill_n(result, length - used, ' '));
}
