#include "sema/constants/text.h"

#include "units/utf8.h"

#include <cstring>

namespace ufort::sema {
namespace {

/// Blanks follow the end.
char32_t codeAt(llvm::StringRef text, int kind, size_t index) {
  if (index * kind >= text.size()) return ' ';
  char32_t code = 0;
  std::memcpy(&code, text.data() + index * kind, kind);
  return code;
}

} // namespace

std::u32string decodeText(llvm::StringRef text, int kind) {
  std::u32string codes(text.size() / kind, 0);
  for (size_t index = 0; index < codes.size(); ++index) codes[index] = codeAt(text, kind, index);
  return codes;
}

std::u32string decodeSource(llvm::StringRef text) {
  std::u32string codes;
  for (const char* next = text.begin(); next != text.end();) codes += units::decodeUtf8(next, text.end());
  return codes;
}

std::string encodeText(std::u32string_view codes, int kind) {
  std::string text(codes.size() * kind, 0);
  for (size_t index = 0; index < codes.size(); ++index) {
    const char32_t code = kind == 1 && codes[index] > UINT8_MAX ? '?' : codes[index];
    std::memcpy(text.data() + index * kind, &code, kind);
  }
  return text;
}

int compareText(llvm::StringRef left, llvm::StringRef right, int kind) {
  for (size_t index = 0; index * kind < std::max(left.size(), right.size()); ++index)
    if (const char32_t a = codeAt(left, kind, index), b = codeAt(right, kind, index); a != b)
      return a < b ? -1 : 1;
  return 0;
}

} // namespace ufort::sema
