#include "editing/saved_file.h"

#include "frontend/encoding.h"

namespace ufort::editing {
namespace {

using llvm::StringRef;
using namespace std::string_view_literals;

/// How an encoding stores ASCII.
struct Encoding {
  size_t width;
  /// Which of a character's bytes is not zero.
  size_t lowByte;
  StringRef byteOrderMark;

  std::string encode(StringRef text) const {
    std::string bytes(text.size() * width, '\0');
    for (size_t index = 0; index < text.size(); ++index) bytes[index * width + lowByte] = text[index];
    return bytes;
  }

  size_t find(StringRef bytes, StringRef encoded, size_t from) const {
    size_t at = bytes.find(encoded, from);
    while (at != StringRef::npos && at % width != 0) at = bytes.find(encoded, at + 1);
    return at;
  }
};

constexpr Encoding utf8{1, 0, "\xEF\xBB\xBF"};
constexpr Encoding encodings[] = {
    utf8, {2, 0, "\xFF\xFE"}, {2, 1, "\xFE\xFF"}, {4, 0, "\xFF\xFE\0\0"sv}, {4, 3, "\0\0\xFE\xFF"sv}};

std::optional<std::string> insertAs(const Encoding& encoding, StringRef separator, StringRef bytes,
                                    const NewLines& lines) {
  const std::string end = encoding.encode(separator);
  const std::string pair = encoding.encode("\r\n");
  std::string result;
  size_t copied = 0;
  size_t start = bytes.starts_with(encoding.byteOrderMark) ? encoding.byteOrderMark.size() : 0;
  unsigned number = 1;
  for (const auto& [wanted, texts] : lines) {
    for (; number < wanted; ++number) {
      start = encoding.find(bytes, end, start);
      if (start == StringRef::npos) return std::nullopt;
      start += end.size();
    }
    const size_t next = encoding.find(bytes, end, start);
    const StringRef neighbour = bytes.take_front(next == StringRef::npos ? start : next + end.size());
    result += bytes.slice(std::exchange(copied, start), start);
    for (const std::string& text : texts)
      result += encoding.encode(text) + (neighbour.ends_with(pair) ? pair : end);
  }
  return result += bytes.substr(copied);
}

} // namespace

// The right encoding is the one in which the result decodes as it should, which leaves the rules for telling
// encodings apart in one place.
std::optional<std::string> insertLines(StringRef bytes, const NewLines& lines) {
  const std::optional<std::string> expected = insertAs(utf8, "\n", decodeSource(bytes), lines);
  const bool hasLineFeeds = bytes.rtrim(StringRef("\n\0", 2)).contains('\n') || !bytes.contains('\r');
  for (const Encoding& encoding : encodings)
    for (const bool isUsual : {true, false})
      if (std::optional<std::string> result =
              insertAs(encoding, isUsual == hasLineFeeds ? "\n" : "\r", bytes, lines);
          result && decodeSource(*result) == expected)
        return result;
  return std::nullopt;
}

} // namespace ufort::editing
