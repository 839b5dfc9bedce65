#include "frontend/prescan/lexer.h"

#include "frontend/limits.h"

#include <FortranParser.h>

#include <llvm/ADT/StringExtras.h>
#include <llvm/ADT/StringSwitch.h>

namespace ufort::syntax {
namespace {

using P = FortranParser;

constexpr Error<llvm::StringRef> neverClosed{"syntax", "this '{0}' is never closed"};
constexpr Error<llvm::StringRef> neverOpened{"syntax", "this '{0}' closes nothing"};
constexpr Error<llvm::StringRef, llvm::StringRef> wrongCloser{"syntax", "'{0}' cannot close '{1}'"};
constexpr Error<> notEqualIsComment{"syntax", "'!' starts a comment; 'not equal' is written '/='"};
constexpr Error<char> unterminatedString{"syntax", "this string has no closing {0}"};
constexpr Error<> shortHollerith{"syntax", "the statement ends before this Hollerith constant does"};
constexpr Error<llvm::StringRef> unterminatedOperator{"syntax", "'{0}' needs a dot at its end too"};
constexpr Error<unsigned> nameTooLong{"limit", "a name can have at most {0} characters"};
constexpr Error<unsigned> nestedTooDeep{"limit", "parentheses are nested more than {0} deep"};

size_t digitsEnd(llvm::StringRef code, size_t from) {
  while (from < code.size() && llvm::isDigit(code[from])) ++from;
  return from;
}

size_t lettersEnd(llvm::StringRef code, size_t from) {
  while (from < code.size() && isLetter(code[from])) ++from;
  return from;
}

char at(llvm::StringRef code, size_t index) { return index < code.size() ? code[index] : '\0'; }
bool isQuote(char c) { return c == '\'' || c == '"'; }

/// Where a literal ends, given that its value ends at `from`.
size_t kindEnd(llvm::StringRef code, size_t from) {
  if (at(code, from) != '_') return from;
  size_t end = std::max(digitsEnd(code, from + 1), from + 1 + nameLength(code.substr(from + 1)));
  return end == from + 1 ? from : end;
}

bool startsWithEquals(llvm::StringRef code) {
  return at(code, 0) == '=' && at(code, 1) != '=' && at(code, 1) != '>';
}

size_t dottedType(llvm::StringRef word) {
  return llvm::StringSwitch<size_t>(word)
      .Cases({"eq", "ne", "lt", "le", "gt", "ge"}, P::Relation)
      .Case("and", P::And)
      .Case("or", P::Or)
      .Case("not", P::Not)
      .Cases({"eqv", "neqv", "xor"}, P::Equivalent)
      .Cases({"true", "false"}, P::LogicalLiteral)
      .Default(P::DefinedOperator);
}

} // namespace

void Lexer::begin(const StatementText& text) {
  statement = &text;
  unread = text.code;
  tokens.clear();
  openers.clear();
}

std::span<Token> Lexer::finish() {
  while (!unread.empty()) token();
  emit(Token::EOF, 0);
  if (openers.empty()) return tokens;

  const SourceManager& sources = reporter.diagnostics.sources();
  Location end = tokens.back().range.end;
  llvm::StringRef after = sources.text({end, sources.lineOf(end).end});
  if (after.ltrim().starts_with("!=")) {
    Location bang = end + static_cast<int64_t>(after.find('!'));
    reporter.error({bang, bang + 2}, notEqualIsComment).fixIt({bang, bang + 2}, "/=");
  }
  const Token& opener = tokens[openers.back()];
  reporter.error(opener.range, neverClosed, opener.text);
  return tokens;
}

Range Lexer::rangeOfNext(size_t length) const {
  size_t offset = statement->code.size() - unread.size();
  return statement->rangeOf(offset, offset + length);
}

void Lexer::emit(size_t type, size_t length, const Keyword* keyword) {
  Token& made = tokens.emplace_back();
  made.type = type;
  made.text = {unread.data(), length};
  made.spelling = {statement->text.end() - unread.size(), length};
  made.range = rangeOfNext(length);
  made.keyword = keyword;
  skip(length);
}

bool Lexer::follows(size_t type, size_t back) const {
  return tokens.size() >= back && tokens[tokens.size() - back].type == type;
}

bool Lexer::isInside(llvm::StringRef opener) const {
  return !openers.empty() && tokens[openers.back()].text == opener;
}

void Lexer::token() {
  if (unread.empty()) return;
  char c = unread[0];
  if (isLetter(c)) return word();
  if (llvm::isDigit(c) || (c == '.' && llvm::isDigit(at(unread, 1)))) return number();
  if (c == '.') return dotted();
  if (isQuote(c)) return string(0);
  punctuation();
}

void Lexer::digits() {
  if (size_t length = digitsEnd(unread, 0)) emit(P::IntegerLiteral, length);
}

void Lexer::word() {
  size_t length = nameLength(unread);
  llvm::StringRef name = unread.take_front(length);
  llvm::StringRef after = skipBlank(unread.drop_front(length));
  if (isQuote(at(unread, length)) &&
      (name.back() == '_' || (length == 1 && llvm::StringRef("bozx").contains(name[0]))))
    return string(length);
  if (length > limits::nameLength) reporter.error(rangeOfNext(length), nameTooLong, limits::nameLength);
  if (openers.empty()) return emit(name == "only" && firstOf(after) == ':' ? P::Only : P::Name, length);
  if (startsWithEquals(after)) return emit(P::Key, length);

  if (name == "in" && follows(P::LeftParen) && after.starts_with("out") && nameLength(after) == 3)
    return emit(P::Name, llvm::StringRef("in out").size());
  // The type of an implied DO's variable. In `a(1, integer::2)`, no `=` follows.
  if (name == "integer" && follows(P::Comma)) {
    llvm::StringRef variable = skipTypeParameters(after);
    if (variable.consume_front("::") && startsWithEquals(skipName(skipBlank(variable)))) return typePrefix();
  }
  emit(P::Name, length);
}

void Lexer::number() {
  size_t end = digitsEnd(unread, 0);
  if (at(unread, end) == '_' && isQuote(at(unread, end + 1))) return string(end + 1);
  if (at(unread, end) == 'h' && at(unread, end + 1) == maskedByte) {
    size_t count = 0;
    unread.take_front(end).getAsInteger(10, count);
    size_t available = unread.size() - end - 1;
    if (count > available) reporter.error(rangeOfNext(unread.size()), shortHollerith);
    return emit(P::HollerithLiteral, end + 1 + std::min(count, available));
  }

  size_t integerEnd = end;
  // The dot in `1.eq.2` belongs to the operator.
  size_t wordEnd = lettersEnd(unread, end + 1);
  if (at(unread, end) == '.' && (wordEnd == end + 1 || at(unread, wordEnd) != '.'))
    end = digitsEnd(unread, end + 1);
  if (char letter = at(unread, end); letter == 'e' || letter == 'd' || letter == 'q') {
    size_t exponent = end + (at(unread, end + 1) == '+' || at(unread, end + 1) == '-' ? 2 : 1);
    if (llvm::isDigit(at(unread, exponent))) end = digitsEnd(unread, exponent);
  }
  emit(end == integerEnd ? P::IntegerLiteral : P::RealLiteral, kindEnd(unread, end));
}

void Lexer::dotted() {
  size_t end = lettersEnd(unread, 1);
  size_t type = dottedType(unread.slice(1, end));
  if (end > 1 && at(unread, end) == '.')
    return emit(type, type == P::LogicalLiteral ? kindEnd(unread, end + 1) : end + 1);
  if (type != P::DefinedOperator) {
    Range range = rangeOfNext(end);
    reporter.error(range, unterminatedOperator, unread.take_front(end)).fixIt({range.end, range.end}, ".");
    return skip(end);
  }
  if (unread.starts_with("..") && follows(P::LeftParen)) return emit(P::DotDot, 2);
  punctuation();
}

/// The prefix is a kind parameter with its underscore, or the letter of a BOZ constant.
void Lexer::string(size_t prefixLength) {
  char quote = unread[prefixLength];
  size_t end = prefixLength;
  while (at(unread, end) == quote) {
    end = unread.find(quote, end + 1);
    if (end == llvm::StringRef::npos) {
      reporter.error(rangeOfNext(unread.size()), unterminatedString, quote);
      return skip(unread.size());
    }
    ++end;
  }
  bool isBoz = prefixLength == 1;
  // An old form has the letter last: 'ff'x.
  if (prefixLength == 0 && nameLength(unread.substr(end)) == 1 &&
      llvm::StringRef("bozx").contains(unread[end])) {
    isBoz = true;
    ++end;
  }
  emit(isBoz ? P::BozLiteral : P::StringLiteral, end);
}

void Lexer::punctuation() {
  char next = at(unread, 1);
  switch (unread[0]) {
  case '(':
    // After a name, as in `operator(/)`, no array constructor can start.
    if (next != '/' || follows(P::Name)) return open(P::LeftParen, 1);
    open(P::ArrayOpen, 2);
    return typePrefix();
  case '[': open(P::ArrayOpen, 1); return typePrefix();
  case ')': return close(P::RightParen, 1);
  case ']': return close(P::ArrayClose, 1);
  case ',': return emit(P::Comma, 1);
  case '%': return emit(P::Percent, 1);
  case '+': return emit(P::Plus, 1);
  case '-': return emit(P::Minus, 1);
  case '*': return next == '*' ? emit(P::Power, 2) : emit(P::Star, 1);
  // In `a(1::2)` they are two colons; typePrefix reads the only double one that parentheses can hold.
  case ':': return next == ':' && openers.empty() ? emit(P::DoubleColon, 2) : emit(P::Colon, 1);
  case '<':
  case '>': return emit(P::Relation, next == '=' ? 2 : 1);
  case '=':
    if (next == '>') return emit(P::Arrow, 2);
    return next == '=' ? emit(P::Relation, 2) : emit(P::Equals, 1);
  case '/':
    if (next == ')' && (isInside("(/") || isInside("["))) return close(P::ArrayClose, 2);
    if (next == '=') return emit(P::Relation, 2);
    return next == '/' ? emit(P::DoubleSlash, 2) : emit(P::Slash, 1);
  case '?':
    if (isInside("(") && unread.contains(':'))
      reporter.refuse(rangeOfNext(1), Feature::ConditionalExpressions);
    break;
  default: break;
  }
  skip(reportStrayCharacter(statement->text.take_back(unread.size()), rangeOfNext(1).begin, reporter));
}

void Lexer::open(size_t type, size_t length) {
  if (openers.size() >= limits::parenthesisNesting) {
    reporter.error(rangeOfNext(length), nestedTooDeep, limits::parenthesisNesting);
    return skip(unread.size());
  }
  openers.push_back(tokens.size());
  emit(type, length);
}

void Lexer::close(size_t type, size_t length) {
  llvm::StringRef closer = unread.take_front(length);
  if (openers.empty()) {
    reporter.error(rangeOfNext(length), neverOpened, closer);
  } else {
    const Token& opener = tokens[openers.back()];
    if (opener.text.size() != length || (opener.text[0] == '[') != (closer[0] == ']'))
      reporter.error(rangeOfNext(length), wrongCloser, closer, opener.text).label(opener.range);
    openers.pop_back();
  }
  emit(type, length);
}

void Lexer::finishGroup(size_t depth) {
  while (openers.size() > depth && !unread.empty()) token();
}

void Lexer::group(size_t openType) {
  if (firstOf(unread) != '(') return;
  size_t depth = openers.size();
  open(openType, 1);
  finishGroup(depth);
}

void Lexer::typedGroup() {
  if (firstOf(unread) != '(') return;
  size_t depth = openers.size();
  open(P::LeftParen, 1);
  typePrefix();
  finishGroup(depth);
}

/// Reads `type ::`, if that comes next.
void Lexer::typePrefix() {
  size_t length = nameLength(unread);
  if (length == 0) return;
  KeywordMatch match = findKeyword(unread, /*ignoresBlanks=*/false);
  bool isIntrinsic = match && match.keyword->type == P::IntrinsicType;
  if (!skipTypeParameters(isIntrinsic ? match.rest : skipName(unread)).starts_with("::")) return;
  if (isIntrinsic) {
    typeSpec();
  } else {
    emit(P::TypeName, length);
    group(P::LeftParen);
  }
  if (unread.starts_with("::")) emit(P::DoubleColon, 2);
}

bool Lexer::typeSpec(bool withParameters) {
  KeywordMatch match = peekKeyword(unread);
  if (!match) return false;
  size_t type = match.keyword->type;
  if (type == unsupportedKeyword) reporter.refuse(rangeOfNext(match.length), match.keyword->as<Feature>());
  if (type != P::IntrinsicType && type != P::Type && type != P::Class && type != P::Procedure) return false;
  emit(match);
  if (!withParameters) return true;

  if (type == P::IntrinsicType) {
    bool hasStar = firstOf(unread) == '*';
    if (hasStar) emit(P::Star, 1);
    if (hasStar && llvm::isDigit(firstOf(unread)))
      digits();
    else
      group(P::LeftParen);
  } else {
    typeInParentheses();
  }
  return true;
}

void Lexer::typeInParentheses() {
  if (firstOf(unread) != '(') return;
  size_t depth = openers.size();
  open(P::LeftParen, 1);
  KeywordMatch inner = findKeyword(unread, /*ignoresBlanks=*/false);
  bool isByte = inner && inner.keyword->spelling == "byte";
  if (inner && !isByte && (inner.keyword->type == P::IntrinsicType || firstOf(inner.rest) == '(')) typeSpec();
  finishGroup(depth);
}

} // namespace ufort::syntax
