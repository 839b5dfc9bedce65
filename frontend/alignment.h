// Finds a place of a preprocessed line in the line as it was written. The preprocessor keeps only line
// numbers.
#pragma once

#include <llvm/ADT/StringRef.h>

namespace ufort {

/// Whether an offset is that of the first byte of something, or is just after its last.
enum class Edge : uint8_t { Begin, End };

/// The offset in `written` that answers to one in `expanded`. Within a macro's expansion, that is the start
/// or the end of what was expanded.
size_t alignOffset(llvm::StringRef expanded, llvm::StringRef written, size_t offset, Edge edge);

} // namespace ufort
