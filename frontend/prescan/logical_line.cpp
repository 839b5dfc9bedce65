#include "frontend/prescan/logical_line.h"

#include <llvm/ADT/StringExtras.h>

#include <array>

namespace ufort::syntax {
namespace {

/// Each byte in lower case; or 0 for one that starts a constant or a comment, ends a statement, or is a
/// control.
constexpr auto ordinaryCodes = [] {
  std::array<char, 256> codes{};
  for (int c = ' '; c < 256; ++c) codes[c] = static_cast<char>(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
  for (const int c : {'\'', '"', '!', ';'}) codes[c] = 0;
  return codes;
}();

} // namespace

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
    i += appendOrdinary(segment.substr(i), location + static_cast<int64_t>(i));
    if (i == segment.size()) break;
    char c = segment[i];
    Location here = location + static_cast<int64_t>(i);
    if (isInConstant()) {
      appendToConstant(c, here);
    } else if (c == ' ' || c == '\t' || c == '\f' || c == '\r') {
      // Even in fixed form, `'a' 'b'` is two strings.
      char previous = code.empty() ? ' ' : code.back();
      if (keepsBlanks ? previous != ' ' : previous == '\'' || previous == '"') appendByte(' ', ' ', here);
      while (i + 1 < segment.size() && segment[i + 1] == ' ') ++i;
    } else if (c == '!') {
      addComment(segment.substr(i), here);
      return i;
    } else {
      appendCode(c, here);
    }
  }
  return segment.size();
}

/// Adds, all at once, the bytes at the start that change no state. Returns how many there were.
size_t LogicalLine::appendOrdinary(llvm::StringRef segment, Location location) {
  if (hollerithRemaining != 0) return 0;
  const size_t start = code.size();
  code.resize_for_overwrite(start + segment.size());
  char* coded = code.data() + start;
  size_t count = 0;
  if (quote != 0) {
    for (; count < segment.size() && segment[count] != quote; ++count) coded[count] = maskedByte;
  } else {
    for (char previous = start == 0 ? ' ' : coded[-1]; count < segment.size(); previous = coded[count++]) {
      const char c = coded[count] = ordinaryCodes[static_cast<unsigned char>(segment[count])];
      if (c == 0 || (c == ' ' && (!keepsBlanks || previous == ' ')) || (c == 'h' && llvm::isDigit(previous)))
        break;
    }
  }
  code.truncate(start + count);
  if (count == 0) return 0;
  text.append(segment.take_front(count));
  locations.resize_for_overwrite(start + count);
  Location* placed = locations.data() + start;
  for (size_t i = 0; i < count; ++i) placed[i] = location + static_cast<int64_t>(i);
  return count;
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
