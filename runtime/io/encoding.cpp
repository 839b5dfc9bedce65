#include "runtime/io/encoding.h"

#include "runtime/support/text.h"
#include "units/utf8.h"

namespace ufort::runtime {
namespace {

constexpr std::string_view utf8Mark = "\xEF\xBB\xBF";
constexpr std::string_view littleEndianMark = "\xFF\xFE";
constexpr std::string_view bigEndianMark = "\xFE\xFF";

void appendUtf8(Text& text, uint32_t code) {
  units::encodeUtf8(code, [&](char byte) { text.push(byte); });
}

bool substituteUtf8(File& file, bool isBigEndian) {
  Text text;
  uint32_t highSurrogate = 0;
  for (file.skip(2);; file.skip(2)) {
    if (!file.fill(2)) return false;
    if (file.ahead().size() < 2) return file.substitute(text.view());
    auto byte = [&](bool second) -> uint32_t { return static_cast<unsigned char>(file.ahead()[second]); };
    uint32_t code = byte(!isBigEndian) << 8 | byte(isBigEndian);
    if (code >> 10 == 0xD800 >> 10)
      highSurrogate = code & 0x3FF;
    else if (code >> 10 == 0xDC00 >> 10)
      appendUtf8(text, 0x10000 + (highSurrogate << 10) + (code & 0x3FF));
    else
      appendUtf8(text, code);
  }
}

} // namespace

bool interpretByteOrderMark(File& file) {
  // Asking for more than one byte at once could keep a terminal waiting.
  if (!file.fill(1)) return false;
  if (file.ahead().empty() || isAscii(file.ahead().front())) return true;
  if (!file.fill(utf8Mark.size())) return false;
  std::string_view start = file.ahead();
  if (start.starts_with(utf8Mark)) file.skip(utf8Mark.size());
  bool isUtf16 = start.starts_with(littleEndianMark) || start.starts_with(bigEndianMark);
  return !isUtf16 || file.isSubstituted() || substituteUtf8(file, start.starts_with(bigEndianMark));
}

} // namespace ufort::runtime
