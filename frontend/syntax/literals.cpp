#include "frontend/syntax/builder.h"
#include "units/utf8.h"

#include <llvm/ADT/SmallString.h>
#include <llvm/ADT/StringExtras.h>

namespace ufort::syntax {
namespace {

constexpr Error<char, unsigned> badDigit{"syntax", "'{0}' is not a digit in base {1}"};
constexpr Error<> noDigits{"syntax", "a binary, octal or hexadecimal constant needs at least one digit"};

size_t offsetOf(const Builder& builder, llvm::StringRef code) {
  return static_cast<size_t>(code.data() - builder.source.code.data());
}

/// Collects bytes of the statement, and where they were written.
class TextCollector {
public:
  explicit TextCollector(const Builder& builder) : builder(builder) {}

  void add(char byte, size_t offset) {
    Location location = builder.source.locations[offset];
    if (pieces.empty() || location != next) pieces.push_back({static_cast<uint32_t>(text.size()), location});
    next = location + 1;
    text.push_back(byte);
  }

  /// An empty text is placed at `offset`.
  ast::LocatedText finish(size_t offset) {
    if (pieces.empty()) pieces.push_back({0, builder.source.locations[offset]});
    return {builder.arena.save(text), builder.arena.copy(pieces)};
  }

private:
  const Builder& builder;
  llvm::SmallString<128> text;
  llvm::SmallVector<ast::LocatedText::Piece, 4> pieces;
  Location next;
};

ast::LocatedText verbatim(const Builder& builder, llvm::StringRef code) {
  TextCollector collector(builder);
  size_t begin = offsetOf(builder, code);
  for (size_t i = begin; i < begin + code.size(); ++i) collector.add(builder.source.text[i], i);
  return collector.finish(begin);
}

/// After a backslash: `xFF` is a byte, and `uFFFF` and `UFFFFFFFF` are characters. Gives its length, or 0.
size_t addCodeEscape(TextCollector& collector, llvm::StringRef rest, size_t offset) {
  const size_t digits = rest.starts_with("x") ? 2 : rest.starts_with("u") ? 4 : rest.starts_with("U") ? 8 : 0;
  uint32_t code = 0;
  if (rest.size() <= digits || rest.substr(1, digits).getAsInteger(16, code)) return 0;
  if (digits == 2)
    collector.add(static_cast<char>(code), offset);
  else
    units::encodeUtf8(code, [&](char byte) { collector.add(byte, offset); });
  return 1 + digits;
}

/// The code includes the quotes.
ast::LocatedText unquote(const Builder& builder, llvm::StringRef code) {
  constexpr llvm::StringLiteral escapes = "0abfnrtv\\";
  constexpr char escaped[] = "\0\a\b\f\n\r\t\v\\";
  llvm::StringRef text = builder.source.text;
  TextCollector collector(builder);
  size_t end = offsetOf(builder, code) + code.size() - 1;
  for (size_t i = offsetOf(builder, code) + 1; i < end; ++i) {
    bool mayEscape = builder.options.backslashEscapes && text[i] == '\\';
    if (const size_t length = mayEscape ? addCodeEscape(collector, text.slice(i + 1, end), i) : 0) {
      i += length;
      continue;
    }
    size_t escape = mayEscape ? escapes.find(text[i + 1]) : llvm::StringRef::npos;
    collector.add(escape == llvm::StringRef::npos ? text[i] : escaped[escape], i);
    if (escape != llvm::StringRef::npos || text[i] == code[0]) ++i;
  }
  return collector.finish(end);
}

const ast::Expr* buildKind(Builder& builder, llvm::StringRef code) {
  if (code.empty()) return nullptr;
  size_t offset = offsetOf(builder, code);
  Token kind;
  kind.type = llvm::isDigit(code[0]) ? P::IntegerLiteral : P::Name;
  kind.text = code;
  kind.spelling = builder.source.text.substr(offset, code.size());
  kind.range = builder.source.rangeOf(offset, offset + code.size());
  return buildPrimary(builder, kind);
}

const ast::Expr* buildReal(Builder& builder, const Token& token) {
  auto* literal = builder.make<ast::RealLiteral>(token.range);
  auto [number, kind] = token.text.split('_');
  literal->text = number;
  literal->kindParameter = buildKind(builder, kind);
  const char* letter = llvm::find_if(number, isLetter);
  if (letter == number.end()) return literal;
  literal->exponentLetter = *letter;
  llvm::SmallString<32> text = number;
  text[letter - number.begin()] = 'e';
  literal->text = builder.arena.save(text);
  return literal;
}

const ast::Expr* buildBoz(Builder& builder, const Token& token) {
  auto* literal = builder.make<ast::BozLiteral>(token.range);
  bool letterIsFirst = isLetter(token.text[0]);
  char letter = letterIsFirst ? token.text.front() : token.text.back();
  literal->radix = letter == 'b' ? 2 : letter == 'o' ? 8 : 16;
  ast::LocatedText digits =
      unquote(builder, letterIsFirst ? token.text.drop_front() : token.text.drop_back());
  literal->digits = digits.text;
  if (digits.text.empty()) builder.reporter.error(token.range, noDigits);
  size_t bad = digits.text.find_if([&](char c) { return llvm::hexDigitValue(c) >= literal->radix; });
  if (bad != llvm::StringRef::npos)
    builder.reporter.error(digits.locate(bad, bad + 1), badDigit, digits.text[bad], literal->radix);
  return literal;
}

const ast::Expr* buildString(Builder& builder, const Token& token) {
  auto* literal = builder.make<ast::StringLiteral>(token.range);
  literal->isHollerith = token.type == P::HollerithLiteral;
  if (literal->isHollerith) {
    literal->value = verbatim(builder, token.text.split('h').second);
    return literal;
  }
  size_t quote = token.text.find(token.text.back());
  if (quote != 0) literal->kindParameter = buildKind(builder, token.text.take_front(quote - 1));
  literal->value = unquote(builder, token.text.drop_front(quote));
  return literal;
}

} // namespace

const ast::Expr* buildPrimary(Builder& builder, const Token& token) {
  switch (token.type) {
  case P::IntegerLiteral: {
    auto* literal = builder.make<ast::IntegerLiteral>(token.range);
    auto [digits, kind] = token.text.split('_');
    literal->digits = digits;
    literal->kindParameter = buildKind(builder, kind);
    return literal;
  }
  case P::LogicalLiteral: {
    auto* literal = builder.make<ast::LogicalLiteral>(token.range);
    literal->value = token.text[1] == 't';
    literal->kindParameter = buildKind(builder, token.text.split('_').second);
    return literal;
  }
  case P::RealLiteral: return buildReal(builder, token);
  case P::BozLiteral: return buildBoz(builder, token);
  case P::StringLiteral:
  case P::HollerithLiteral: return buildString(builder, token);
  default: {
    auto* reference = builder.make<ast::NameRef>(token.range);
    reference->name = nameOf(&token);
    return reference;
  }
  }
}

ast::LocatedText buildFormatText(Builder& builder, const Token& token) {
  return verbatim(builder, token.text);
}

} // namespace ufort::syntax
