#include "frontend/prescan/logical_line.h"

#include <llvm/ADT/StringExtras.h>

namespace ufort::syntax {

void LogicalLine::clear() {
  text.clear();
  code.clear();
  locations.clear();
  unitComments.clear();
  quote = 0;
  hollerithRemaining = 0;
  statementStart = 0;
}

size_t LogicalLine::append(llvm::StringRef segment, Location location) {
  for (size_t i = 0; i < segment.size(); ++i) {
    char c = segment[i];
    Location here = location + static_cast<int64_t>(i);
    if (isInConstant()) {
      appendToConstant(c, here);
    } else if (c == ' ' || c == '\t' || c == '\f' || c == '\r') {
      // Even in fixed form, `'a' 'b'` is two strings.
      char previous = code.empty() ? ' ' : code.back();
      if (keepsBlanks ? previous != ' ' : previous == '\'' || previous == '"') appendByte(' ', ' ', here);
    } else if (c == '!') {
      addComment(segment.substr(i), here);
      return i;
    } else {
      appendCode(c, here);
    }
  }
  return segment.size();
}

void LogicalLine::appendToConstant(char c, Location location) {
  // A doubled quote closes the constant and opens another; the lexer joins the two.
  bool closes = quote != 0 && c == quote;
  appendByte(c, closes ? c : maskedByte, location);
  if (closes) quote = 0;
  if (hollerithRemaining != 0) --hollerithRemaining;
}

void LogicalLine::appendCode(char c, Location location) {
  char coded = static_cast<unsigned char>(c) < ' ' ? controlByte : llvm::toLower(c);
  if (coded == 'h' && !code.empty() && llvm::isDigit(code.back())) hollerithRemaining = hollerithLength();
  if (c == '\'' || c == '"') quote = c;
  appendByte(c, coded, location);
  if (c == ';') statementStart = code.size();
}

bool LogicalLine::isInFormat() const {
  llvm::StringRef statement = code.substr(statementStart).ltrim(" 0123456789");
  return statement.consume_front("format") && statement.ltrim(' ').starts_with("(");
}

/// The count before an H, if a constant can start there: in `x(5hhello)`, but not in `real*8 h` or `do 10 h =
/// 1, 2`.
size_t LogicalLine::hollerithLength() const {
  llvm::StringRef before = code.str().rtrim("0123456789");
  size_t count = 0;
  if (code.substr(before.size()).getAsInteger(10, count)) return 0;
  before = before.rtrim(' ');
  if (before.empty()) return 0;
  char previous = before.back();
  if (previous == '*') {
    before = before.drop_back().rtrim(' ');
    return !before.empty() && llvm::isDigit(before.back()) ? count : 0;
  }
  if (llvm::StringRef("([),/=+-:<>").contains(previous)) return count;
  // After an operator such as .EQ.
  if (previous == '.') return before.size() > 1 && llvm::isAlpha(before[before.size() - 2]) ? count : 0;
  // Formats often leave out the commas around a constant.
  return (!llvm::isAlpha(previous) || previous == 'x') && isInFormat() ? count : 0;
}

bool LogicalLine::removeTrailing(char mark) {
  size_t size = text.str().rtrim(" \t").size();
  if (size == 0 || text[size - 1] != mark) return false;
  --size;
  if (quote == 0) hollerithRemaining += llvm::count(code.substr(size), maskedByte);
  text.truncate(size);
  code.truncate(size);
  locations.truncate(size);
  return true;
}

void LogicalLine::padConstant(size_t count, Location location) {
  for (; count > 0 && isInConstant(); --count) appendToConstant(' ', location);
}

void LogicalLine::addComment(llvm::StringRef comment, Location location) {
  llvm::StringRef rest = comment.drop_front();
  if (!rest.consume_front("=")) return;
  rest = rest.ltrim(" \t");
  if (!rest.starts_with_insensitive("unit") ||
      (rest.size() > 4 && (llvm::isAlnum(rest[4]) || rest[4] == '_')))
    return;
  Location begin = location + (rest.data() - comment.data());
  unitComments.push_back({begin, begin + static_cast<int64_t>(rest.rtrim().size())});
}

} // namespace ufort::syntax
