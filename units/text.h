// Small helpers for text, which do not depend on the locale.
#pragma once

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace ufort::units {

constexpr bool isDigit(char c) { return c >= '0' && c <= '9'; }
constexpr char toLower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }
constexpr bool isLetter(char c) { return toLower(c) >= 'a' && toLower(c) <= 'z'; }

inline bool equalInAnyCase(std::string_view a, std::string_view b) {
  return std::ranges::equal(a, b, {}, toLower, toLower);
}

std::string lowerCase(std::string_view text);

/// The parts between blanks.
std::vector<std::string_view> words(std::string_view text);

/// The text in single quotes, for a message; cut short if it is very long.
std::string quote(std::string_view text);

/// The text itself if it is UTF-8, and otherwise what it means in Latin-1.
std::string toUtf8(std::string_view text);

/// A place in UTF-8 text, for the parsers.
struct Cursor {
  std::string_view text;
  std::size_t position = 0;

  bool atEnd() const { return position >= text.size(); }
  char peek(std::size_t ahead = 0) const {
    return position + ahead < text.size() ? text[position + ahead] : 0;
  }
  std::string_view rest() const { return text.substr(position); }
  std::string_view since(std::size_t begin) const { return text.substr(begin, position - begin); }
  /// All the bytes of the next character.
  std::string_view character() const;

  bool take(std::string_view expected);
  bool takeAny(std::initializer_list<std::string_view> choices);
  /// A hyphen or U+2212.
  bool takeMinus() { return takeAny({"-", "\u2212"}); }
  /// Blanks, tabs, line ends, and the no-break and thin spaces. Returns whether there were any.
  bool skipBlanks();
  std::string_view takeWhile(bool (*accept)(char));
};

} // namespace ufort::units
