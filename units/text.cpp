#include "units/text.h"

#include <bit>

namespace ufort::units {
namespace {

bool isContinuation(char c) { return (static_cast<unsigned char>(c) & 0xc0) == 0x80; }

bool isUtf8(std::string_view text) {
  for (Cursor cursor{text}; !cursor.atEnd(); cursor.position += cursor.character().size()) {
    const std::size_t announced = std::countl_one(static_cast<unsigned char>(cursor.peek()));
    if (announced == 1 || announced > 4 || (announced != 0 && announced != cursor.character().size()))
      return false;
  }
  return true;
}

} // namespace

std::string lowerCase(std::string_view text) {
  std::string result(text);
  std::ranges::transform(result, result.begin(), toLower);
  return result;
}

std::vector<std::string_view> words(std::string_view text) {
  std::vector<std::string_view> result;
  while (!text.empty()) {
    const std::size_t length = std::min(text.find(' '), text.size());
    if (length != 0) result.push_back(text.substr(0, length));
    text.remove_prefix(std::min(length + 1, text.size()));
  }
  return result;
}

std::string quote(std::string_view text) {
  std::size_t length = std::min<std::size_t>(text.size(), 80);
  while (length > 0 && length < text.size() && isContinuation(text[length])) --length;
  return "'" + std::string(text.substr(0, length)) + (length < text.size() ? "...'" : "'");
}

std::string toUtf8(std::string_view text) {
  if (isUtf8(text)) return std::string(text);
  std::string result;
  for (const unsigned char c : text) {
    if (c >= 0x80) result += static_cast<char>(0xc0 | c >> 6);
    result += static_cast<char>(c >= 0x80 ? c & 0xbf : c);
  }
  return result;
}

std::string_view Cursor::character() const {
  std::size_t length = 1;
  if (static_cast<unsigned char>(peek()) >= 0xc0)
    while (length < 4 && isContinuation(peek(length))) ++length;
  return text.substr(position, length);
}

bool Cursor::take(std::string_view expected) {
  if (peek() != expected.front() || !rest().starts_with(expected)) return false;
  position += expected.size();
  return true;
}

bool Cursor::takeAny(std::initializer_list<std::string_view> choices) {
  return std::ranges::any_of(choices, [&](std::string_view choice) { return take(choice); });
}

bool Cursor::skipBlanks() {
  const std::size_t begin = position;
  while (takeAny({" ", "\t", "\r", "\n", "\u00a0", "\u2009", "\u202f"})) continue;
  return position != begin;
}

std::string_view Cursor::takeWhile(bool (*accept)(char)) {
  const std::size_t begin = position;
  while (!atEnd() && accept(peek())) ++position;
  return since(begin);
}

} // namespace ufort::units
