// The two kinds of line that are no statement, but say where source text comes from.
#pragma once

#include <llvm/ADT/StringRef.h>

#include <optional>
#include <string>

namespace ufort {

/// The file that an INCLUDE line names. A comment may follow the name.
std::optional<llvm::StringRef> includedName(llvm::StringRef line);

/// The line, with its end, that tells the preprocessor and the source manager where the next one is from.
std::string lineMarker(unsigned line, llvm::StringRef path);

} // namespace ufort
