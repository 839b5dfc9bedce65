// Fixed and free form: which parts of which lines make up the next logical line.
#pragma once

#include "frontend/parse.h"
#include "frontend/prescan/logical_line.h"
#include "frontend/prescan/reporter.h"

namespace ufort::syntax {

/// The lines of a file, one at a time, without their line ends.
class LineCursor {
public:
  explicit LineCursor(const SourceFile& file) : source(&file), rest(file.text) { advance(); }

  bool atEnd() const { return ended; }
  llvm::StringRef line() const { return current; }
  void advance() {
    ended = rest.empty();
    std::tie(current, rest) = rest.split('\n');
    // Old DOS files end with a control-Z.
    current = current.rtrim("\r\x1a");
  }

  const SourceFile& file() const { return *source; }
  /// Where a part of a line is.
  Range rangeOf(llvm::StringRef part) const {
    Location begin = source->locationAt(static_cast<size_t>(part.data() - source->text.data()));
    return {begin, begin + static_cast<int64_t>(part.size())};
  }

private:
  const SourceFile* source;
  llvm::StringRef current;
  llvm::StringRef rest;
  bool ended = false;
};

/// Whether an OpenMP directive starts or goes on in the line.
bool isOpenMpLine(llvm::StringRef line, const ParseOptions& options);
/// Reads one that starts in the current line, without its sentinels.
void readOpenMpLine(LineCursor& lines, LogicalLine& line, const ParseOptions& options, Reporter& reporter);

/// Each reads at least one line, and stops before a directive. The logical line is empty if it read only
/// comments.
void readFreeFormLine(LineCursor& lines, LogicalLine& line, const ParseOptions& options, Reporter& reporter);
void readFixedFormLine(LineCursor& lines, LogicalLine& line, const ParseOptions& options, Reporter& reporter);

/// The part of a line, or of a field, that lies within so many columns.
llvm::StringRef withinColumns(llvm::StringRef text, size_t columns);

/// Whether the file has lines that only free form allows, and none that only fixed form does.
bool mustBeFreeForm(const SourceFile& file);

/// `C     text` or `* text`, where no free-form statement could start so.
bool isOnlyFixedFormComment(llvm::StringRef line);

/// Whether the current line starts with `#`. It may be a line marker; any other directive is refused. Of a
/// conditional only the first branch is then read, and the cursor is left on the last line to skip.
bool skipDirective(LineCursor& lines, Reporter& reporter);

} // namespace ufort::syntax
