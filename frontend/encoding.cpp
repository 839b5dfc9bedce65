#include "frontend/encoding.h"

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/ConvertUTF.h>

#include <optional>

namespace ufort {
namespace {

/// The length of the UTF-8 sequence that starts the text, or 0 if it is not a valid one.
size_t sequenceLength(llvm::StringRef text) {
  return llvm::isLegalUTF8Sequence(text.bytes_begin(), text.bytes_end()) ? llvm::getNumBytesForUTF8(text[0])
                                                                         : 0;
}

bool isAllAscii(llvm::StringRef text) {
  unsigned char bits = 0;
  for (unsigned char byte : text.bytes()) bits |= byte;
  return bits < 0x80;
}

/// Windows-1252 is Latin-1 with these in place of control characters.
constexpr char16_t windowsCharacters[] = u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

void appendCharacter(std::string& text, char32_t code) {
  char bytes[UNI_MAX_UTF8_BYTES_PER_CODE_POINT];
  char* end = bytes;
  llvm::ConvertCodePointToUTF8(code, end);
  text.append(bytes, end);
}

/// Source starts with ASCII, so where its zero bytes lie shows a wide encoding that has no mark.
llvm::StringRef missingMark(llvm::StringRef bytes) {
  if (bytes.size() < 4 || (bytes[0] == 0) == (bytes[1] == 0)) return "";
  if ((bytes[0] == 0) != (bytes[2] == 0) || (bytes[1] == 0) != (bytes[3] == 0)) return "";
  return bytes[0] == 0 ? "\xFE\xFF" : "\xFF\xFE";
}

std::optional<std::string> decodeWide(llvm::StringRef bytes) {
  using namespace std::string_view_literals;
  bool isUtf32 = bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv);
  if (!isUtf32 && !llvm::hasUTF16ByteOrderMark({bytes.data(), bytes.size()}) && missingMark(bytes).empty())
    return std::nullopt;
  std::string marked = missingMark(bytes).str() + bytes.str();
  llvm::ArrayRef<char> array(marked.data(), marked.size());
  std::string text;
  if (isUtf32 ? llvm::convertUTF32ToUTF8String(array, text) : llvm::convertUTF16ToUTF8String(array, text))
    return text;
  return std::nullopt;
}

std::string decodeNarrow(llvm::StringRef bytes) {
  bytes.consume_front("\xEF\xBB\xBF");
  if (isAllAscii(bytes)) return bytes.str();
  std::string text;
  while (!bytes.empty()) {
    size_t length = sequenceLength(bytes);
    auto byte = static_cast<unsigned char>(bytes[0]);
    if (length != 0)
      text += bytes.take_front(length);
    else
      appendCharacter(text, byte < 0xA0 ? windowsCharacters[byte - 0x80] : byte);
    bytes = bytes.drop_front(std::max<size_t>(length, 1));
  }
  return text;
}

} // namespace

std::string decodeSource(llvm::StringRef bytes) {
  std::optional<std::string> wide = decodeWide(bytes);
  std::string text = wide ? std::move(*wide) : decodeNarrow(bytes);
  // Classic Mac OS ended lines with a carriage return alone.
  if (llvm::StringRef(text).rtrim('\n').find('\n') == llvm::StringRef::npos) llvm::replace(text, '\r', '\n');
  return text;
}

llvm::StringRef firstCharacter(llvm::StringRef text) {
  return text.empty() ? text : text.take_front(std::max<size_t>(sequenceLength(text), 1));
}

char32_t codePoint(llvm::StringRef character) {
  const llvm::UTF8* begin = character.bytes_begin();
  llvm::UTF32 result = 0xFFFD;
  llvm::convertUTF8Sequence(&begin, character.bytes_end(), &result, llvm::lenientConversion);
  return result;
}

size_t countCharacters(llvm::StringRef text) { return llvm::count_if(text, startsCharacter); }

} // namespace ufort
