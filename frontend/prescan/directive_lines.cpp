// The part of source_form.h that reads an OpenMP directive with its continuation lines.
#include "frontend/prescan/source_form.h"

namespace ufort::syntax {
namespace {

using llvm::StringRef;

constexpr Error<> continuationMissing{
    "syntax", "this '&' continues a directive, so the next line must start with !$omp"};
constexpr Error<> continuesNoDirective{"syntax",
                                       "this line continues a directive, but there is none to continue"};

constexpr size_t sentinelLength = 5;

/// What follows the sentinel, if the line has one.
std::optional<StringRef> afterSentinel(StringRef line, ast::SourceForm form) {
  if (form == ast::SourceForm::Free) line = line.ltrim(" \t\f");
  const StringRef openers = form == ast::SourceForm::Free ? "!" : "!cC*";
  if (line.empty() || !openers.contains(line[0]) || !line.drop_front().starts_with_insensitive("$omp"))
    return std::nullopt;
  return line.drop_front(sentinelLength);
}

/// Whether it may stand between a directive's lines.
bool isIdle(StringRef line, ast::SourceForm form) {
  const StringRef content = line.ltrim(" \t\f");
  if (content.empty() || line[0] == '#') return true;
  const bool isComment =
      content[0] == '!' || (form == ast::SourceForm::Fixed && StringRef("cC*").contains(line[0]));
  return isComment && !afterSentinel(line, form);
}

/// What follows the sentinel of the next line that counts, to which the cursor goes.
std::optional<StringRef> nextPart(LineCursor& lines, ast::SourceForm form) {
  while (!lines.atEnd() && isIdle(lines.line(), form)) lines.advance();
  return lines.atEnd() ? std::nullopt : afterSentinel(lines.line(), form);
}

void readFreeForm(LineCursor& lines, LogicalLine& line, Reporter& reporter) {
  StringRef text = afterSentinel(lines.line(), ast::SourceForm::Free)->ltrim(" \t");
  if (text.starts_with("&")) reporter.error(lines.rangeOf(text.take_front()), continuesNoDirective);
  for (;;) {
    text = text.take_front(line.append(text, lines.rangeOf(text).begin)).rtrim();
    lines.advance();
    if (!text.ends_with("&") || !line.removeTrailing('&')) return;
    const Range ampersand = lines.rangeOf(text.take_back());
    const std::optional<StringRef> next = nextPart(lines, ast::SourceForm::Free);
    if (!next) {
      reporter.error(ampersand, continuationMissing);
      return;
    }
    text = next->ltrim(" \t");
    if (!text.consume_front("&") && text.size() < next->size()) line.append(" ", ampersand.begin);
  }
}

bool marksContinuation(StringRef afterSentinel) {
  return !afterSentinel.empty() && !StringRef(" \t0").contains(afterSentinel[0]);
}

void readFixedForm(LineCursor& lines, LogicalLine& line, unsigned columns, Reporter& reporter) {
  StringRef text = *afterSentinel(lines.line(), ast::SourceForm::Fixed);
  if (marksContinuation(text)) reporter.error(lines.rangeOf(text.take_front()), continuesNoDirective);
  for (;;) {
    if (columns != 0) text = withinColumns(text, columns - sentinelLength);
    text = text.substr(1);
    line.append(text, lines.rangeOf(text).begin);
    lines.advance();
    LineCursor ahead = lines;
    text = nextPart(ahead, ast::SourceForm::Fixed).value_or("");
    if (!marksContinuation(text)) return;
    lines = ahead;
  }
}

} // namespace

bool isOpenMpLine(StringRef line, const ParseOptions& options) {
  const std::optional<StringRef> rest =
      options.readsSentinels() ? afterSentinel(line, options.form) : std::nullopt;
  // In free form, `!$ompx` is another vendor's sentinel.
  return rest && (options.form == ast::SourceForm::Fixed || rest->empty() ||
                  StringRef(" \t&").contains(rest->front()));
}

void readOpenMpLine(LineCursor& lines, LogicalLine& line, const ParseOptions& options, Reporter& reporter) {
  if (options.form == ast::SourceForm::Free) return readFreeForm(lines, line, reporter);
  readFixedForm(lines, line, options.fixedLineLength, reporter);
}

} // namespace ufort::syntax
