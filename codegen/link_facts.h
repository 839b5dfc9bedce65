// What lowering writes into a file's IR so that it can be joined with other files' IR. Old programs pass
// storage of one type for another, and lay out a COMMON block in several ways; alias tags must then not meet.
#pragma once

#include <llvm/ADT/StringRef.h>

namespace ufort::codegen {

/// An attribute of external procedures, and of calls of them. Its text is the same where the types agree.
constexpr llvm::StringLiteral argumentTypesAttribute = "ufort-types";
/// Named metadata, with a pair for each COMMON block: its name, and text that describes its layout.
constexpr llvm::StringLiteral commonLayoutsMetadata = "ufort.commons";
/// Empty metadata on a variable that is the descriptor of an allocatable or pointer array.
constexpr llvm::StringLiteral descriptorMetadata = "ufort.descriptor";

} // namespace ufort::codegen
