// Character constants of either kind. One of kind 4 has four bytes for each character, as in memory.
#pragma once

#include <llvm/ADT/StringRef.h>

#include <string>

namespace ufort::sema {

std::u32string decodeText(llvm::StringRef text, int kind);
/// A character that the kind lacks becomes a question mark.
std::string encodeText(std::u32string_view codes, int kind);
/// Compares as if the shorter text were padded with blanks.
int compareText(llvm::StringRef left, llvm::StringRef right, int kind);

} // namespace ufort::sema
