#include "editing/lines.h"

namespace ufort::editing {
namespace {

using llvm::StringRef;

constexpr const char* blanks = " \t";

char quoteAfter(char quote, char character) {
  if (quote) return character == quote ? '\0' : quote;
  return character == '\'' || character == '"' ? character : '\0';
}

/// Takes the text before any comment, and follows `quote` through it.
StringRef beforeComment(StringRef text, char& quote) {
  return text.take_until([&](char character) {
    quote = quoteAfter(quote, character);
    return !quote && character == '!';
  });
}

bool isCommentLine(StringRef text, Layout layout) {
  const size_t first =
      text.take_front(layout.isFixed() ? layout.width : text.size()).find_first_not_of(blanks);
  if (first == StringRef::npos || text[0] == '#') return true;
  if (!layout.isFixed()) return text[first] == '!';
  return StringRef("cCdD*").contains(text[0]) || (text[first] == '!' && first != fixedMarginWidth - 1);
}

void splitFree(SourceLine& line, StringRef text, const SourceLine* previous) {
  line.isContinuation = previous && !previous->mark.empty();
  line.openingQuote = line.closingQuote = line.isContinuation ? previous->closingQuote : '\0';
  const size_t first = text.find_first_not_of(blanks);
  line.margin = text.take_front(line.isContinuation && text[first] == '&' ? first + 1 : first);
  const StringRef marked =
      beforeComment(text.drop_front(line.margin.size()), line.closingQuote).rtrim(blanks);
  line.code = marked;
  if (line.code.consume_back("&") && !line.closingQuote) line.code = line.code.rtrim(blanks);
  line.mark = marked.drop_front(line.code.size());
}

void splitFixed(SourceLine& line, StringRef text, const SourceLine* previous, size_t width) {
  // A tab ends the label, and a digit after it marks a continuation.
  const size_t tab = text.take_front(fixedMarginWidth).find('\t');
  if (tab == StringRef::npos) {
    line.margin = text.take_front(fixedMarginWidth);
    line.isContinuation =
        line.margin.size() == fixedMarginWidth && !StringRef(" 0").contains(line.margin.back());
  } else {
    line.isContinuation = tab + 1 < text.size() && text[tab + 1] >= '1' && text[tab + 1] <= '9';
    line.margin = text.take_front(tab + (line.isContinuation ? 2 : 1));
  }
  line.openingQuote = line.closingQuote = line.isContinuation && previous ? previous->closingQuote : '\0';
  line.code = beforeComment(text.substr(line.margin.size(), width - fixedMarginWidth), line.closingQuote);
  if (!line.closingQuote) line.code = line.code.rtrim(blanks);
  line.mark = {line.code.end(), 0};
}

/// The longest start of the code that fits, and ends before a blank or after a comma. Zero if there is none.
size_t findBreak(StringRef code, size_t room, char quote) {
  size_t best = 0;
  const size_t indentation = code.find_first_not_of(blanks);
  for (size_t index = 0; index < room; ++index) {
    quote = quoteAfter(quote, code[index]);
    if (!quote && index > indentation && (code[index] == ',' || code[index + 1] == ' ')) best = index + 1;
  }
  return best;
}

} // namespace

std::vector<SourceLine> splitLines(StringRef text, Layout layout) {
  std::vector<SourceLine> lines;
  std::optional<SourceLine> previous;
  while (!text.empty()) {
    const StringRef content =
        text.take_until([](char character) { return character == '\n' || character == '\r'; });
    text = text.drop_front(content.size());
    SourceLine& line = lines.emplace_back();
    line.ending = text.take_front(text.starts_with("\r\n") ? 2 : 1);
    text = text.drop_front(line.ending.size());

    if (isCommentLine(content, layout))
      line.margin = line.code = line.mark = content.take_front(0);
    else if (layout.isFixed())
      splitFixed(line, content, previous ? &*previous : nullptr, layout.width);
    else
      splitFree(line, content, previous ? &*previous : nullptr);
    line.comment = content.drop_front(line.mark.end() - content.begin());
    if (line.comment.size() != content.size()) previous = line;
  }
  return lines;
}

size_t writeWrapped(std::string& out, StringRef firstMargin, StringRef code, char quote, Layout layout,
                    StringRef ending) {
  const size_t deepest = layout.width / 4;
  const size_t depth = layout.isFixed() ? code.size() - code.ltrim().size() : firstMargin.size();
  const std::string indentation(std::min(depth, deepest) + 2, ' ');
  // Free form keeps room for " &".
  const size_t width = layout.isFixed() ? layout.width : layout.width - 2;

  std::string margin = firstMargin.take_back(layout.isFixed() ? firstMargin.size() : width - deepest).str();
  size_t used = layout.isFixed() ? fixedMarginWidth : margin.size();
  while (used + code.size() > width) {
    const size_t clean = findBreak(code, width - used, quote);
    const StringRef piece = code.take_front(clean != 0 ? clean : width - used);
    for (const char character : piece) quote = quoteAfter(quote, character);
    code = code.drop_front(piece.size());
    out += margin;
    if (clean != 0) {
      out += piece.rtrim().str() + (layout.isFixed() ? "" : " &");
      margin = (layout.isFixed() ? fixedContinuation.str() : "") + indentation;
      code = code.ltrim();
    } else {
      // The break is inside a name or a string.
      out += piece.str() + (layout.isFixed() ? "" : "&");
      margin = layout.isFixed() ? fixedContinuation.str() : indentation + "&";
    }
    out += ending;
    used = margin.size();
  }
  out += margin + code.str();
  return used + code.size();
}

} // namespace ufort::editing
