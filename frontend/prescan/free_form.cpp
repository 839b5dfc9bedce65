#include "frontend/prescan/source_form.h"

#include <llvm/ADT/StringExtras.h>

namespace ufort::syntax {
namespace {

constexpr Error<> directiveNotPreprocessed{
    "syntax", "this file is not preprocessed; name it .F90 or .F, or compile it with -cpp"};
constexpr Error<> fixedFormComment{"syntax", "this is a comment only in fixed form; name the file .f or "
                                             "compile it with -ffixed-form, or start the comment with '!'"};
constexpr Error<> continuationAtEnd{"syntax", "the file ends where '&' promises a continuation line"};
constexpr Error<> nothingToContinue{"syntax",
                                    "this line starts with '&', but the one before does not end with '&'"};

constexpr Error<> directiveInStatement{"syntax", "a directive cannot stand between the lines of a statement"};
constexpr Error<unsigned> lineTooLong{
    "line-truncation", "this line goes on past column {0}; -ffree-line-length-none keeps the rest"};

bool isBlank(char c) { return c == ' ' || c == '\t' || c == '\f'; }

/// The line from its first character that counts, up to the line length.
llvm::StringRef contentOf(llvm::StringRef line, const ParseOptions& options, bool isContinuation) {
  if (options.freeLineLength != 0) line = withinColumns(line, options.freeLineLength);
  line = line.drop_while(isBlank);
  const bool isConditional = line.starts_with("!$") && line.size() > 2 &&
                             (isContinuation || isBlank(line[2]) || line[2] == '&') &&
                             !line.starts_with_insensitive("!$omp") && !line.starts_with_insensitive("!$acc");
  return isConditional && options.readsSentinels() ? line.drop_front(2).drop_while(isBlank) : line;
}

/// As in gfortran, code past the line length is an error, which the options for warnings can waive.
void checkExcess(const LineCursor& lines, const LogicalLine& line, unsigned columns,
                 Diagnostics& diagnostics) {
  if (columns == 0) return;
  const llvm::StringRef excess = lines.line().substr(withinColumns(lines.line(), columns).size()).trim();
  if (excess.empty() || (excess[0] == '!' && !line.isInConstant())) return;
  diagnostics.allowAsWarning(lineTooLong.name);
  if (diagnostics.isEnabled(Warning<>{lineTooLong.name, ""}))
    diagnostics.report(lines.rangeOf(excess), lineTooLong, columns);
}

/// What follows the `#`, if the line is a directive.
std::optional<llvm::StringRef> directiveOf(llvm::StringRef line) {
  return line.consume_front("#") ? std::optional(line.ltrim()) : std::nullopt;
}

/// Goes from an `#else` or `#elif` to its `#endif`.
void skipAlternatives(LineCursor& lines) {
  for (int depth = 1; !lines.atEnd(); lines.advance()) {
    llvm::StringRef directive = directiveOf(lines.line()).value_or("");
    if (directive.starts_with("if")) ++depth;
    if (directive.starts_with("endif") && --depth == 0) return;
  }
}

} // namespace

bool skipDirective(LineCursor& lines, Reporter& reporter) {
  std::optional<llvm::StringRef> directive = directiveOf(lines.line());
  if (!directive) return false;
  if (directive->empty() || llvm::isDigit(directive->front()) || directive->starts_with("line") ||
      directive->starts_with("pragma"))
    return true;
  reporter.fileError(lines.rangeOf(lines.line()), directiveNotPreprocessed);
  if (directive->starts_with("el")) skipAlternatives(lines);
  while (lines.line().ends_with("\\")) lines.advance();
  return true;
}

void readFreeFormLine(LineCursor& lines, LogicalLine& line, const ParseOptions& options, Reporter& reporter) {
  Range ampersand;
  for (; !lines.atEnd(); lines.advance()) {
    llvm::StringRef text = contentOf(lines.line(), options, ampersand.isValid());
    if (isOpenMpLine(lines.line(), options)) {
      if (!ampersand.isValid()) return;
      if (options.openMp) reporter.error(lines.rangeOf(text), directiveInStatement);
    }
    if (text.empty()) checkExcess(lines, line, options.freeLineLength, reporter.diagnostics);
    if (text.empty() || text[0] == '!' || skipDirective(lines, reporter)) {
      if (text.starts_with("!")) line.addComment(text, lines.rangeOf(text).begin);
      continue;
    }
    if (!ampersand.isValid() && isOnlyFixedFormComment(lines.line())) {
      reporter.fileError(lines.rangeOf(text.take_front()), fixedFormComment);
      continue;
    }
    if (text[0] == '&') {
      if (!ampersand.isValid()) reporter.error(lines.rangeOf(text.take_front()), nothingToContinue);
      text = text.drop_front();
    } else if (ampersand.isValid() && !line.isInConstant()) {
      // Only a leading `&` lets a token go on from the line before; or as in gfortran, a `!$` with no blank.
      if (lines.line().ltrim().data() + 2 != text.data()) line.append(" ", ampersand.begin);
    } else if (!ampersand.isValid() && !line.unitComments.empty()) {
      return;
    }
    const size_t beforeComment = line.append(text, lines.rangeOf(text).begin);
    if (beforeComment == text.size()) checkExcess(lines, line, options.freeLineLength, reporter.diagnostics);
    text = text.take_front(beforeComment).rtrim();
    if (text.ends_with("&") && line.removeTrailing('&')) {
      ampersand = lines.rangeOf(text.take_back());
    } else if (!text.empty() || !line.isInConstant()) {
      lines.advance();
      return;
    }
  }
  if (ampersand.isValid()) reporter.error(ampersand, continuationAtEnd);
}

} // namespace ufort::syntax
