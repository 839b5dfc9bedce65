// Character classes and small string operations that ignore the locale and never throw.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>

namespace ufort::runtime {

constexpr bool isDigit(char c) { return c >= '0' && c <= '9'; }
constexpr bool isBlank(char c) { return c == ' ' || c == '\t'; }
constexpr char toUpper(char c) { return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c; }
constexpr bool isLetter(char c) { return toUpper(c) >= 'A' && toUpper(c) <= 'Z'; }
constexpr bool isNameCharacter(char c) { return isLetter(c) || isDigit(c) || c == '_'; }
constexpr bool isSign(char c) { return c == '+' || c == '-'; }
constexpr bool isQuote(char c) { return c == '\'' || c == '"'; }
constexpr bool isAscii(char c) { return static_cast<unsigned char>(c) < 0x80; }

constexpr bool equalIgnoringCase(std::string_view left, std::string_view right) {
  if (left.size() != right.size()) return false;
  for (size_t index = 0; index < left.size(); ++index)
    if (toUpper(left[index]) != toUpper(right[index])) return false;
  return true;
}

// Whether the text from `next` to `end` starts with `word`, in any case.
constexpr bool startsWithWord(const char* next, const char* end, std::string_view word) {
  return static_cast<size_t>(end - next) >= word.size() && equalIgnoringCase({next, word.size()}, word);
}

constexpr std::string_view trimEnd(std::string_view text) {
  while (!text.empty() && text.back() == ' ') text.remove_suffix(1);
  return text;
}

// The bytes in the character at `next`. What is not UTF-8 is taken for Latin-1.
constexpr int characterLength(const char* next, const char* end) {
  auto lead = static_cast<unsigned char>(*next);
  int length = lead < 0xC2 || lead > 0xF4 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  if (end - next < length) return 1;
  for (int index = 1; index < length; ++index)
    if ((next[index] & 0xC0) != 0x80) return 1;
  return length;
}

// The bytes in the blank at `next`, or 0. A no-break space, in UTF-8 or Latin-1, is a blank in data.
constexpr int blankLength(const char* next, const char* end) {
  if (isAscii(*next)) return isBlank(*next) || *next == '\r' || *next == '\n';
  if (*next == '\xA0') return 1;
  if (startsWithWord(next, end, "\u00A0")) return 2;
  return startsWithWord(next, end, "\u202F") ? 3 : 0;
}

// The bytes in the minus sign at `next`, or 0.
constexpr int minusLength(const char* next, const char* end) {
  if (isAscii(*next)) return *next == '-';
  return startsWithWord(next, end, "\u2212") ? 3 : 0;
}

constexpr const char* skipBlanks(const char* next, const char* end) {
  while (next != end && *next == ' ') ++next;
  if (next == end || (isAscii(*next) && *next > ' ')) return next;
  while (next != end && blankLength(next, end) != 0) next += blankLength(next, end);
  return next;
}

// Passes over blanks and a namelist's comments. A line end in an internal file ends a comment too.
constexpr const char* skipComments(const char* next, const char* end) {
  while ((next = skipBlanks(next, end)) != end && *next == '!')
    next = std::find_if(next, end, [](char c) { return c == '\n' || c == '\r'; });
  return next;
}

constexpr std::string_view trimBlanks(std::string_view text) {
  const char* first = skipBlanks(text.begin(), text.end());
  const char* last = first;
  for (const char* next = first; next != text.end(); next = skipBlanks(next, text.end()))
    last = next += characterLength(next, text.end());
  return {first, last};
}

// Passes over a text in quotes or square brackets, if one starts at `next` and is closed.
constexpr const char* skipEnclosed(const char* next, const char* end) {
  if (next == end || (!isQuote(*next) && *next != '[')) return next;
  const char* closing = std::find(next + 1, end, *next == '[' ? ']' : *next);
  return closing == end ? next : closing + 1;
}

} // namespace ufort::runtime
