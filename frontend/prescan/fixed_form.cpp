#include "frontend/encoding.h"
#include "frontend/prescan/source_form.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

namespace ufort::syntax {
namespace {

constexpr Error<> badLabelField{
    "syntax", "in fixed form, columns 1 to 5 hold only a label; a statement starts in column 7"};
constexpr Error<> labelOnContinuation{"syntax", "a continuation line cannot have a label"};
constexpr Error<> continuesNothing{
    "syntax", "column 6 marks a continuation line, but there is no statement to continue"};
constexpr Warning<unsigned> lineTruncated{
    "line-truncation", "text past column {0} is ignored; -ffixed-line-length-none keeps it",
    Enabled::WithAll};

constexpr size_t labelColumns = 5;
constexpr size_t statementColumn = 6;

/// The fields of one line.
struct Card {
  llvm::StringRef comment; ///< Of a line that is nothing else.
  llvm::StringRef label;
  llvm::StringRef mark; ///< Column 6, if this is a continuation line.
  llvm::StringRef body;
  bool isComment = false;
};

bool isLabelField(llvm::StringRef field) {
  return field.find_first_not_of(" 0123456789\f") == llvm::StringRef::npos;
}

/// It is not a statement, so it may start in any column.
bool isIncludeLine(llvm::StringRef content) {
  return content.consume_front_insensitive("include") && content.ltrim(" \t").find_first_of("'\"") == 0;
}

/// OpenMP's `!$`, `c$` or `*$`, and then nothing but a label, which a continuation line cannot have.
bool isConditionalLine(llvm::StringRef line) {
  if (line.size() <= 2 || !llvm::StringRef("!cC*").contains(line[0]) || line[1] != '$') return false;
  const llvm::StringRef label = line.take_front(labelColumns).drop_front(2).split('\t').first;
  const bool isMarked =
      label.size() == labelColumns - 2 && !line.substr(labelColumns, 1).trim(" \t0").empty();
  return isMarked ? label.trim().empty() : isLabelField(label);
}

Card splitCard(llvm::StringRef line, bool debugLinesAreCode, bool conditionalLinesAreCode = false) {
  const bool isConditional = conditionalLinesAreCode && isConditionalLine(line);
  llvm::StringRef content = line.ltrim(" \t\f");
  bool startsInColumn6 =
      line.size() - content.size() == labelColumns && !line.take_front(labelColumns).contains('\t');
  if (content.empty() || (!isConditional && (llvm::StringRef("cC*").contains(line[0]) ||
                                             (content[0] == '!' && !startsInColumn6))))
    return {.comment = content, .isComment = true};

  if (isIncludeLine(content)) return {.body = content};

  // A tab ends the label field, and a digit right after it marks a continuation.
  Card card;
  size_t tab = line.take_front(statementColumn).find('\t');
  card.label = line.take_front(std::min(tab, labelColumns));
  if (tab != llvm::StringRef::npos) {
    card.body = line.substr(tab + 1);
    if (!card.body.empty() && card.body[0] >= '1' && card.body[0] <= '9') card.mark = card.body.take_front();
    card.body = card.body.drop_front(card.mark.size());
  } else {
    llvm::StringRef column6 = firstCharacter(line.substr(labelColumns));
    if (column6 != " " && column6 != "0") card.mark = column6;
    card.body = line.substr(labelColumns + column6.size());
  }
  if (isConditional) card.label = card.label.drop_front(2);
  if (llvm::toLower(line[0]) == 'd' && isLabelField(card.label.drop_front())) {
    card.label = card.label.drop_front();
    card.isComment = !debugLinesAreCode;
  }
  return card;
}

class FixedFormReader {
public:
  FixedFormReader(LineCursor& lines, LogicalLine& line, const ParseOptions& options, Reporter& reporter)
      : lines(lines), line(line), options(options), reporter(reporter) {}

  void read() {
    bool hasStarted = false;
    for (; !lines.atEnd(); lines.advance()) {
      if (isOpenMpLine(lines.line(), options)) return;
      if (skipDirective(lines, reporter)) continue;
      Card card = splitCard(lines.line(), options.debugLinesAreCode, options.readsSentinels());
      if (!card.comment.empty()) line.addComment(card.comment, lines.rangeOf(card.comment).begin);
      if (card.isComment || isBlank(card)) continue;
      bool isContinuation = !card.mark.empty() && isLabelField(card.label);
      if (!isContinuation && (hasStarted || !line.unitComments.empty())) return;
      if (!isContinuation)
        appendLabel(card.label);
      else if (!hasStarted)
        reporter.error(lines.rangeOf(card.mark), continuesNothing);
      else if (!card.label.trim().empty())
        reporter.error(lines.rangeOf(card.label.trim()), labelOnContinuation);
      appendBody(card.body);
      hasStarted = true;
    }
  }

private:
  size_t bodyColumns() const {
    if (options.fixedLineLength == 0) return llvm::StringRef::npos;
    return std::max<size_t>(options.fixedLineLength, statementColumn) - statementColumn;
  }

  /// Such a line may still have a sequence number.
  bool isBlank(const Card& card) const {
    return card.mark.empty() && card.label.trim().empty() &&
           withinColumns(card.body, bodyColumns()).trim().empty();
  }

  void appendLabel(llvm::StringRef field) {
    if (!isLabelField(field)) {
      reporter.error(lines.rangeOf(field.ltrim(" 0123456789").take_front()), badLabelField);
      // The statement has lost its first letters, and the file may well be in free form.
      reporter.doubtFile();
      return;
    }
    Range range = lines.rangeOf(field);
    line.append(field, range.begin);
    if (!line.code.empty()) line.appendByte(' ', ' ', range.end);
  }

  void appendBody(llvm::StringRef whole) {
    llvm::StringRef body = withinColumns(whole, bodyColumns());
    Range range = lines.rangeOf(body);
    if (line.append(body, range.begin) < body.size()) return;
    if (line.isInConstant() && options.fixedLineLength != 0)
      line.padConstant(bodyColumns() - countCharacters(body), range.end + -1);
    // Sequence numbers usually stand apart from the statement; text that runs across the margin is a slip.
    llvm::StringRef excess = whole.substr(body.size()).rtrim();
    if (!excess.empty() && !body.ends_with(" ") && !llvm::StringRef(" !&").contains(excess[0]))
      reporter.diagnostics.report(lines.rangeOf(excess), lineTruncated, options.fixedLineLength);
  }

  LineCursor& lines;
  LogicalLine& line;
  const ParseOptions& options;
  Reporter& reporter;
};

} // namespace

llvm::StringRef withinColumns(llvm::StringRef text, size_t columns) {
  if (text.size() <= columns) return text;
  size_t end = 0;
  for (; columns > 0 && end < text.size(); --columns) end += firstCharacter(text.substr(end)).size();
  return text.take_front(end);
}

void readFixedFormLine(LineCursor& lines, LogicalLine& line, const ParseOptions& options,
                       Reporter& reporter) {
  FixedFormReader(lines, line, options, reporter).read();
}

bool isOnlyFixedFormComment(llvm::StringRef line) {
  if (line.starts_with("*")) return true;
  if (!line.consume_front_insensitive("c")) return false;
  llvm::StringRef rest = line.ltrim(" \t");
  return rest.empty() || rest[0] == '-' || rest[0] == '*' ||
         (rest.size() < line.size() && llvm::isAlpha(rest[0]));
}

bool mustBeFreeForm(const SourceFile& file) {
  bool hasFreeFormLine = false;
  bool followsAmpersand = false;
  for (LineCursor lines(file); !lines.atEnd(); lines.advance()) {
    llvm::StringRef line = lines.line();
    if (!followsAmpersand && isOnlyFixedFormComment(line)) return false;
    Card card = splitCard(line, false);
    if (line.starts_with("#") || line.ltrim().starts_with("!") || line.trim().empty()) continue;
    if (!card.isComment && (!isLabelField(card.label) || (followsAmpersand && card.mark.empty())))
      hasFreeFormLine = true;
    // Past column 72, an ampersand is there to suit both forms.
    llvm::StringRef code = line.split('!').first.rtrim();
    followsAmpersand =
        code.ends_with("&") &&
        (hasFreeFormLine || (!card.isComment && code.size() > statementColumn && code.size() <= 72));
  }
  return hasFreeFormLine;
}

} // namespace ufort::syntax
