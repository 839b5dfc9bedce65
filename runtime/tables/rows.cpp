#include "runtime/tables/rows.h"

#include "runtime/support/text.h"
#include "runtime/support/words.h"

namespace ufort::runtime::tables {
namespace {

// Beyond this, a quote is taken never to be closed, so that the rest of the file need not be held in memory.
constexpr ptrdiff_t longestQuotedCell = 1 << 20;
constexpr char endOfDosFile = '\x1A';

constexpr bool isLineEnd(char c) { return c == '\n' || c == '\r'; }

const char* skipSpace(const char* next, const char* end, char separator) {
  while (next != end && isBlank(*next) && *next != separator) ++next;
  return next;
}

std::string_view trimmed(const char* first, const char* last) {
  const auto isPlain = [](char c) { return c > ' ' && isAscii(c); };
  if (first == last || (isPlain(*first) && isPlain(last[-1]))) return {first, last};
  return trimBlanks({first, last - (last[-1] == endOfDosFile)});
}

// The quote that closes a cell, or `end`.
const char* findClosingQuote(const char* next, const char* end) {
  while ((next = std::find(next, end, '"')) != end && next + 1 != end && next[1] == '"') next += 2;
  return next;
}

bool endRow(std::string_view data, bool isAll, const char* next, Row& row) {
  const char* const end = data.end();
  if (!isAll && (next == end || (*next == '\r' && next + 1 == end))) return false;
  row.text = {data.begin(), next};
  row.size = row.text.size() + (next == end                                           ? 0
                                : *next == '\r' && next + 1 != end && next[1] == '\n' ? 2
                                                                                      : 1);
  return true;
}

bool endFlawedRow(std::string_view data, bool isAll, Row::Flaw flaw, Row& row) {
  row.flaw = flaw;
  row.lines = 1;
  return endRow(data, isAll, std::find_if(data.begin(), data.end(), isLineEnd), row);
}

int64_t countLineEnds(std::string_view text) {
  int64_t count = 0;
  for (size_t index = 0; index < text.size(); ++index)
    count += text[index] == '\r' || (text[index] == '\n' && (index == 0 || text[index - 1] != '\r'));
  return count;
}

// An apostrophe before such a text keeps it text in a spreadsheet. One that has apostrophes there already
// gets another, so that taking one off always gives it back.
bool needsApostrophe(std::string_view text) {
  const size_t first = text.find_first_not_of("' ");
  if (first == text.npos) return text.find(' ') == text.npos;
  return std::string_view("=+-@\t\r\n").find(text[first]) != text.npos;
}

bool isUtf8(std::string_view text) {
  for (const char* next = text.begin(); next != text.end(); next += characterLength(next, text.end()))
    if (!isAscii(*next) && characterLength(next, text.end()) == 1) return false;
  return true;
}

// Windows-1252 is Latin-1 but for these, from 0x80 on.
constexpr std::u16string_view windowsCharacters =
    u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

void appendFromWindows(std::string& text, unsigned char byte) {
  const unsigned code = byte >= 0x80 && byte < 0xA0 ? windowsCharacters[byte - 0x80] : byte;
  if (code >= 0x800) text += static_cast<char>(0xE0 | code >> 12);
  if (code >= 0x80) text += static_cast<char>(code >= 0x800 ? 0x80 | (code >> 6 & 0x3F) : 0xC0 | code >> 6);
  text += static_cast<char>(code >= 0x80 ? 0x80 | (code & 0x3F) : code);
}

// The end of a cell that has no quote, blank or control character, or else the first of those. Most cells of
// numbers are one word long.
const char* skipPlain(const char* next, const char* end, char separator) {
  for (; end - next >= wordSize; next += wordSize) {
    const auto word = load<Word>(next);
    const int count = std::min(bytesNotBelow(word, '"' + 1), bytesNotBelow(word ^ repeated(separator), 1));
    if (count < wordSize) return next + count;
  }
  return end;
}

} // namespace

bool splitRow(std::string_view data, bool isAll, char separator, Row& row) {
  row.cells.clear();
  row.lines = 1;
  row.flaw = Row::Flaw::None;
  const char* const end = data.end();
  const auto endsCell = [separator](char c) { return c == separator || isLineEnd(c); };
  for (const char* next = data.begin();; ++next) {
    const char* const plainEnd = skipPlain(next, end, separator);
    if (plainEnd != end && endsCell(*plainEnd) && plainEnd != next && isAscii(*next) &&
        isAscii(plainEnd[-1])) {
      row.cells.emplace_back().text = {next, plainEnd}; // a temporary would stall the copy
      next = plainEnd;
    } else if (const char* const first = skipSpace(next, end, separator); first == end || *first != '"') {
      for (next = first; next != end && !endsCell(*next);) ++next;
      row.cells.push_back({trimmed(first, next)});
    } else {
      const char* const closing = findClosingQuote(first + 1, end);
      row.cells.push_back({{first + 1, closing}, true});
      if (closing == end)
        return (isAll || end - first > longestQuotedCell) &&
               endFlawedRow(data, isAll, Row::Flaw::UnclosedQuote, row);
      next = skipSpace(closing + 1, end, separator);
      if (next != end && !endsCell(*next)) return endFlawedRow(data, isAll, Row::Flaw::TextAfterQuote, row);
      row.lines += countLineEnds(row.cells.back().text);
    }
    if (next == end || isLineEnd(*next)) return endRow(data, isAll, next, row);
  }
}

std::string_view textOf(const Cell& cell, std::string& buffer) {
  std::string_view text = cell.text;
  if (text.starts_with('\'') && needsApostrophe(text.substr(1))) text.remove_prefix(1);
  const bool isWindows = !isUtf8(text);
  if (!isWindows && (!cell.isQuoted || text.find('"') == text.npos)) return text;
  buffer.clear();
  for (size_t index = 0; index < text.size(); ++index) {
    index += cell.isQuoted && text[index] == '"';
    if (isWindows)
      appendFromWindows(buffer, text[index]);
    else
      buffer += text[index];
  }
  return buffer;
}

void appendText(std::string& row, std::string_view text) {
  if (text.empty()) return;
  const bool isQuoted = text.find_first_of(",;|\t\"\r\n") != text.npos || text.front() == '#' ||
                        trimmed(text.begin(), text.end()) != text;
  if (isQuoted) row += '"';
  if (needsApostrophe(text)) row += '\'';
  for (const char character : text) row.append(character == '"' ? 2 : 1, character);
  if (isQuoted) row += '"';
}

} // namespace ufort::runtime::tables
