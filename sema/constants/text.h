// Character constants of either kind. One of kind 4 has four bytes for each character, as in memory.
#pragma once

#include <llvm/ADT/StringRef.h>

#include <string>

namespace ufort::sema {

std::u32string decodeText(llvm::StringRef text, int kind);
/// Of a literal of kind 4, whose source is in UTF-8.
std::u32string decodeSource(llvm::StringRef text);
/// A character that the kind lacks becomes a question mark.
std::string encodeText(std::u32string_view codes, int kind);
/// Compares as if the shorter text were padded with blanks.
int compareText(llvm::StringRef left, llvm::StringRef right, int kind);

} // namespace ufort::sema
