// Hides from cpp what it would spoil in Fortran: it expands macros in comments, takes `/*` there for the
// start of its own, and knows neither continued strings nor a backslash that escapes nothing.
#pragma once

#include "frontend/ast/program.h"

#include <string>
#include <vector>

namespace ufort::checking {

/// Text that has been taken out, each piece for a mark that cpp passes on.
class HiddenText {
public:
  /// Appends the mark. The text must outlive this.
  void hide(llvm::StringRef text, std::string& out);
  /// Appends a line with its pieces put back.
  void restore(llvm::StringRef line, std::string& out) const;

private:
  std::vector<llvm::StringRef> pieces;
};

/// What follows the `#`, if the line is a directive.
std::optional<llvm::StringRef> directiveOn(llvm::StringRef line, ast::SourceForm form);

/// Goes through the lines of one file.
class Masker {
public:
  Masker(llvm::ArrayRef<llvm::StringRef> lines, ast::SourceForm form, HiddenText& hidden)
      : lines(lines), form(form), hidden(hidden) {}

  bool atEnd() const { return next == lines.size(); }
  /// Of the line that is to be taken next, from 1.
  unsigned lineNumber() const { return next + 1; }

  /// Takes the next line and those that continue it, if it is a directive. It loses `#` and C comments.
  std::optional<std::string> takeDirective();
  /// Takes the next line, and appends it masked and without its end.
  void takeLine(std::string& out);

private:
  bool skipComment(llvm::StringRef& rest, std::string& out);
  bool isCommentLine(llvm::StringRef line) const;

  llvm::ArrayRef<llvm::StringRef> lines;
  ast::SourceForm form;
  HiddenText& hidden;
  size_t next = 0;
  /// Of a string that goes on in the next line.
  char quote = 0;
  /// Just after the C comment that is open.
  const char* commentEnd = nullptr;
  bool mayHaveCommentEnd = true;
};

} // namespace ufort::checking
