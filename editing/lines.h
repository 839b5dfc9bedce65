// The lines of a source file, with the code in each told apart from its margin, continuation mark and
// comment.
#pragma once

#include "frontend/ast/program.h"

#include <string>
#include <vector>

namespace ufort::editing {

struct Layout {
  ast::SourceForm form = ast::SourceForm::Free;
  /// The last column that may hold code.
  size_t width = 0;

  bool isFixed() const { return form == ast::SourceForm::Fixed; }
};

/// The parts follow one another in the source. A line without code is all comment.
struct SourceLine {
  /// The indentation and any leading `&`, or in fixed form the first six columns.
  llvm::StringRef margin;
  llvm::StringRef code;
  /// A trailing `&`, with the blanks before it.
  llvm::StringRef mark;
  /// With the blanks before it. In fixed form it includes the sequence columns.
  llvm::StringRef comment;
  llvm::StringRef ending;
  /// The quote of the string that is open where the code starts, and where it ends; or 0.
  char openingQuote = 0;
  char closingQuote = 0;
  bool isContinuation = false;

  llvm::StringRef whole() const {
    return {margin.begin(), static_cast<size_t>(ending.end() - margin.begin())};
  }
};

std::vector<SourceLine> splitLines(llvm::StringRef text, Layout layout);

/// Writes one line's margin and code, on as many lines as the width needs, and leaves the last one open.
/// `quote` is that of the string in which the code starts. Returns the columns that the last line takes.
size_t writeWrapped(std::string& out, llvm::StringRef margin, llvm::StringRef code, char quote, Layout layout,
                    llvm::StringRef ending);

/// The margin of a line that continues a fixed-form statement.
constexpr llvm::StringLiteral fixedContinuation = "     &";
constexpr size_t fixedMarginWidth = 6;

} // namespace ufort::editing
