#include "lsp/features/text.h"

#include "frontend/encoding.h"

#include <llvm/ADT/StringExtras.h>

namespace ufort::lsp {
namespace {

using llvm::StringRef;
using Kind = Token::Kind;

/// Of `.and.`; 0 if the text does not start with such an operator.
size_t dottedLength(StringRef text) {
  if (!text.consume_front(".")) return 0;
  const size_t letters = text.take_while(llvm::isAlpha).size();
  return letters != 0 && text.substr(letters).starts_with(".") ? letters + 2 : 0;
}

/// With the underscore before its kind, which may be a name.
size_t numberLength(StringRef text) {
  StringRef rest = text.drop_while(llvm::isDigit);
  if (dottedLength(rest) == 0 && rest.consume_front(".")) rest = rest.drop_while(llvm::isDigit);
  if (!rest.empty() && StringRef("edqEDQ").contains(rest[0]))
    if (const StringRef power = rest.drop_front().ltrim("+-"); !power.empty() && llvm::isDigit(power[0]))
      rest = power.drop_while(llvm::isDigit);
  rest.consume_front("_");
  return text.size() - rest.size();
}

/// Up to and with the closing quote, if there is one.
StringRef stringIn(StringRef text, char quote, size_t start) {
  return text.take_front(std::min(text.find(quote, start), text.size()) + 1);
}

Token firstToken(StringRef text) {
  if (text[0] == '\'' || text[0] == '"') return {Kind::String, stringIn(text, text[0], 1)};
  if (llvm::isDigit(text[0])) return {Kind::Number, text.take_front(numberLength(text))};
  if (llvm::isAlpha(text[0])) return {Kind::Name, text.take_while(isNamePart)};
  if (const size_t length = dottedLength(text)) return {Kind::Mark, text.take_front(length)};
  const bool isPair =
      llvm::is_contained({"::", "=>", "==", "/=", "<=", ">=", "**", "//"}, text.take_front(2));
  return {Kind::Mark, isPair ? text.take_front(2) : firstCharacter(text)};
}

void tokenize(StringRef text, char openQuote, Statement& statement) {
  if (openQuote) {
    statement.tokens.push_back({Kind::String, stringIn(text, openQuote, 0)});
    text = text.drop_front(statement.tokens.back().text.size());
  }
  while (!(text = text.ltrim()).empty()) {
    statement.tokens.push_back(firstToken(text));
    text = text.drop_front(statement.tokens.back().text.size());
  }
}

int depthChange(const Token& token) {
  return (token.is("(") || token.is("[")) - (token.is(")") || token.is("]"));
}

} // namespace

bool isNamePart(char character) { return llvm::isAlnum(character) || character == '_' || character == '$'; }

int Statement::countBefore(const char* place) const {
  return static_cast<int>(
      llvm::count_if(tokens, [&](const Token& token) { return token.text.begin() < place; }));
}

int Statement::openBefore(int index) const {
  for (int depth = 0; --index >= 0;)
    if ((depth += depthChange(tokens[index])) > 0) return index;
  return -1;
}

int Statement::findOutside(StringRef word) const {
  for (int index = 0, depth = 0; index < size(); depth += depthChange(tokens[index++]))
    if (depth == 0 && tokens[index].is(word)) return index;
  return -1;
}

bool Statement::startsWithType() const {
  constexpr StringRef words[] = {"real",      "integer", "complex", "logical",
                                 "character", "double",  "type",    "class"};
  return llvm::is_contained(words, (*this)[0].text.lower());
}

Text::Text(StringRef bytes, editing::Layout layout, bool countsByteOrderMark)
    : whole(decodeSource(bytes)), layout(layout), lines(editing::splitLines(whole, layout)),
      markColumns(countsByteOrderMark && bytes.starts_with("\xEF\xBB\xBF")) {
  if (!lines.empty() && lines.back().ending.empty()) return;
  const StringRef end = StringRef(whole).take_back(0);
  const bool isContinued = !lines.empty() && !lines.back().mark.empty();
  lines.push_back({end, end, end, end, end, 0, 0, isContinued});
}

size_t Text::lineOf(const char* place) const {
  const auto startsBefore = [&](const editing::SourceLine& each) { return each.margin.begin() <= place; };
  return llvm::partition_point(lines, startsBefore) - lines.begin() - 1;
}

size_t Text::firstLineOf(size_t line) const {
  const auto isComment = [&](size_t index) {
    return lines[index].comment.size() == this->line(index).size();
  };
  // A blank line after `&` is where the statement is about to go on.
  for (size_t above = line; above > 0 && (isComment(above) || lines[above].isContinuation);) {
    if (isComment(--above)) continue;
    if (isComment(line) && lines[above].mark.empty()) break;
    line = above;
  }
  return line;
}

const char* Text::placeOf(protocol::Position position) const {
  if (position.line < 0) return whole.data();
  if (static_cast<size_t>(position.line) >= lines.size()) return StringRef(whole).end();
  const StringRef text = line(position.line);
  return text.begin() +
         bytesBefore(text, std::max(position.character, 0) - (position.line == 0 ? markColumns : 0));
}

const char* Text::placeOf(Position position) const {
  StringRef rest = line(std::clamp<size_t>(position.line, 1, lines.size()) - 1);
  for (unsigned column = 1; column < position.column && !rest.empty(); ++column)
    rest = rest.drop_front(firstCharacter(rest).size());
  return rest.begin();
}

protocol::Position Text::positionOf(const char* place) const {
  const size_t index = lineOf(place);
  const StringRef text = line(index);
  return {static_cast<int>(index),
          columnsIn(text.take_front(place - text.begin())) + (index == 0 ? markColumns : 0)};
}

Statement Text::commentOn(size_t line) const {
  StringRef rest = lines[line].comment.ltrim().drop_front();
  Statement comment{Statement::Kind::Prose};
  if (rest.consume_front("$"))
    comment.kind =
        rest.empty() || llvm::isAlpha(rest[0]) ? Statement::Kind::Directive : Statement::Kind::Code;
  else if (rest.consume_front("=") && rest.ltrim().starts_with_insensitive("unit"))
    comment.kind = Statement::Kind::UnitComment;
  // An apostrophe here marks an abstract unit, or is one of English.
  if (comment.kind == Statement::Kind::UnitComment) rest = rest.split('!').first;
  if (comment.kind == Statement::Kind::Code)
    tokenize(rest.split('!').first, 0, comment);
  else
    for (const StringRef piece : llvm::split(rest, '\'')) tokenize(piece, 0, comment);
  return comment;
}

Statement Text::statementAt(const char* place) const {
  const size_t own = lineOf(place);
  if (const StringRef comment = lines[own].comment.ltrim(); !comment.empty() && place > comment.begin())
    return commentOn(own);

  Statement all;
  const size_t first = firstLineOf(own);
  for (size_t index = first; index < lines.size(); ++index) {
    if (lines[index].code.empty()) continue;
    if (index != first && !lines[index].isContinuation) break;
    tokenize(lines[index].code, lines[index].openingQuote, all);
  }
  Statement statement;
  for (const Token& token : all.tokens) {
    if (token.is(";") && token.text.begin() >= place) break;
    if (token.is(";"))
      statement.tokens.clear();
    else if (!statement.tokens.empty() || token.kind != Kind::Number)
      statement.tokens.push_back(token);
  }
  return statement;
}

} // namespace ufort::lsp
