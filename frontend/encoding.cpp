#include "frontend/encoding.h"

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/ConvertUTF.h>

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

} // namespace

std::string decodeSource(llvm::StringRef bytes) {
  std::string text;
  llvm::ArrayRef<char> array(bytes.data(), bytes.size());
  if (llvm::hasUTF16ByteOrderMark(array)) {
    std::string aligned = bytes.str();
    if (llvm::convertUTF16ToUTF8String(llvm::ArrayRef<char>(aligned.data(), aligned.size()), text))
      return text;
  }
  bytes.consume_front("\xEF\xBB\xBF");
  if (isAllAscii(bytes)) return bytes.str();
  while (!bytes.empty()) {
    size_t length = sequenceLength(bytes);
    if (length != 0) {
      text += bytes.take_front(length);
    } else {
      auto latin1 = static_cast<unsigned char>(bytes[0]);
      text += {static_cast<char>(0xC0 | latin1 >> 6), static_cast<char>(0x80 | (latin1 & 0x3F))};
    }
    bytes = bytes.drop_front(std::max<size_t>(length, 1));
  }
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
