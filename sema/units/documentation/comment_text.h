// The comment that describes a declared name, found in the text of its file.
#pragma once

#include "frontend/source.h"

#include <llvm/ADT/SmallVector.h>

namespace ufort::sema {

/// A comment of one or more lines, without their markers and joined by blanks.
class CommentText {
public:
  void append(const SourceFile& file, llvm::StringRef line);

  llvm::StringRef text() const { return joined; }
  /// Where a part of `text()` stands in the source.
  Range rangeOf(llvm::StringRef part) const;
  /// Whether the part stands in brackets, or the comment is of one line.
  bool setsApart(llvm::StringRef part) const;

  /// Whether it is away from the declaration and unmarked, so that it may speak of other things too.
  bool isLoose = false;

private:
  Location locationOf(size_t offset) const;

  std::string joined;
  llvm::SmallVector<std::pair<size_t, Location>, 2> starts;
};

/// The comment on the name's line, with the lines that it runs on over; then the comment above it.
llvm::SmallVector<CommentText, 2> commentsOf(const SourceManager& sources, Range name);

} // namespace ufort::sema
