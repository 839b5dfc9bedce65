// Turns a file, and those that it includes, into a sequence of statements' texts.
#pragma once

#include "frontend/prescan/source_form.h"

#include <llvm/ADT/StringMap.h>

#include <optional>

namespace ufort::syntax {

/// One statement's stretch of a LogicalLine, without its label. The strings live in the arena; the locations
/// last until the next statement is read.
struct StatementText {
  llvm::StringRef text;
  llvm::StringRef code;
  llvm::ArrayRef<Location> locations;
  ast::Label label;
  Range unitComment; ///< If this is valid, there is only the text: that of a `!= unit` comment.
  Range gap; ///< If this is valid, there is nothing else: it is an INCLUDE line whose file cannot be read.

  bool isDirective = false;

  /// An empty stretch is placed just after the byte before it.
  Range rangeOf(size_t begin, size_t end) const {
    if (begin < end) return {locations[begin], locations[end - 1] + 1};
    Location at = begin == 0 ? locations[0] : locations[begin - 1] + 1;
    return {at, at};
  }
};

/// Reports digits that are not a valid label.
ast::Label makeLabel(llvm::StringRef digits, Range range, Reporter& reporter);

class StatementReader {
public:
  /// The options' form is the one to read in.
  StatementReader(SourceManager& sources, const SourceFile& file, const ParseOptions& options, Arena& arena,
                  Reporter& reporter);

  /// Nothing at the end of the file. A statement is never empty.
  std::optional<StatementText> next();

private:
  bool open(const SourceFile& file);
  void readLine();
  StatementText takeStatement();
  StatementText readDirective();
  bool include(llvm::StringRef name, Range range);
  const SourceFile* findInclude(llvm::StringRef name, Range range);

  SourceManager& sources;
  const ParseOptions& options;
  Arena& arena;
  Reporter& reporter;
  std::vector<LineCursor> files; ///< The innermost is last.
  llvm::StringMap<const SourceFile*> included;
  unsigned includeCount = 0;
  LogicalLine line;
  size_t position = 0;
  size_t commentsTaken = 0;
};

} // namespace ufort::syntax
