// Source text is UTF-8 inside the compiler, however it was saved.
#pragma once

#include <llvm/ADT/StringRef.h>

#include <string>

namespace ufort {

/// Drops a byte-order mark and converts UTF-16 and UTF-32. A byte that is not valid UTF-8 is taken for
/// Windows-1252, which agrees with Latin-1 on all that that can print.
std::string decodeSource(llvm::StringRef bytes);

inline bool startsCharacter(char byte) { return (static_cast<unsigned char>(byte) & 0xC0) != 0x80; }

/// The bytes of the first character of UTF-8 text.
llvm::StringRef firstCharacter(llvm::StringRef text);
char32_t codePoint(llvm::StringRef character);
size_t countCharacters(llvm::StringRef text);

} // namespace ufort
