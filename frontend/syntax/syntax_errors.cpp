// Says in Fortran's terms why the parser stopped. The common slips get a message of their own.
#include "frontend/syntax/builder.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

namespace ufort::syntax {
namespace {

constexpr Error<std::string, llvm::StringRef> expectedBefore{"syntax", "expected {0} before '{1}'"};
constexpr Error<std::string, llvm::StringRef> expectedAfter{"syntax", "expected {0} after '{1}'"};
constexpr Error<llvm::StringRef> unexpected{"syntax",
                                            "the statement is complete without '{0}' and what follows"};
constexpr Error<llvm::StringRef> unknownStatement{
    "syntax", "no statement starts with '{0}', and this is not an assignment"};
constexpr Error<llvm::StringRef> callMissing{"syntax", "to call the subroutine '{0}', write CALL before it"};
constexpr Error<llvm::StringRef> compoundAssignment{"syntax", "Fortran has no '{0}='; write 'x = x {0} ...'"};
constexpr Error<> equalsInCondition{"syntax",
                                    "'=' assigns, and cannot be in a condition; to compare, write '=='"};
constexpr Error<> doubleEqualsInAssignment{"syntax", "'==' compares; to assign, write '='"};
constexpr Error<> statementAfterThen{"syntax", "THEN ends its line; for a one-line IF, leave THEN out"};
constexpr Error<> notAnAction{"syntax", "this statement cannot follow IF (...) on one line"};
constexpr Error<> colonsMissing{"syntax", "a declaration with attributes needs '::' before its names"};

bool endsOperand(const Token& token) {
  return llvm::is_contained<size_t>({P::Name, P::IntegerLiteral, P::RealLiteral, P::LogicalLiteral,
                                     P::StringLiteral, P::BozLiteral, P::RightParen, P::ArrayClose},
                                    token.type);
}

bool startsOperand(const Token& token) {
  return token.type == P::LeftParen || token.type == P::Key ||
         (endsOperand(token) && token.type != P::RightParen && token.type != P::ArrayClose);
}

/// Empty for a token that is not worth naming beside the others.
llvm::StringRef describe(size_t type) {
  switch (type) {
  case P::Name: return "a name";
  case P::Key: return "'name ='";
  case P::IntegerLiteral: return "a number";
  case P::IntrinsicType: return "a type";
  case P::Function: return "FUNCTION";
  case P::Subroutine: return "SUBROUTINE";
  case P::BlockIf: return "DO, IF or another construct";
  case P::Relation: return "an operator";
  case P::Then: return "THEN";
  case P::To: return "TO";
  case P::While: return "WHILE";
  case P::Only: return "ONLY:";
  case P::LeftParen:
  case P::ListOpen:
  case P::FormatText: return "'('";
  case P::RightParen: return "')'";
  case P::ArrayClose: return "the end of the array";
  case P::Comma: return "','";
  case P::Colon: return "':'";
  case P::DoubleColon: return "'::'";
  case P::Equals: return "'='";
  case P::Arrow: return "'=>'";
  case P::Slash: return "'/'";
  default: return "";
  }
}

std::string describe(llvm::ArrayRef<size_t> expected) {
  if (llvm::is_contained(expected, P::RealLiteral)) return "an expression";
  llvm::SmallVector<llvm::StringRef> words;
  for (size_t type : expected)
    if (!describe(type).empty() && !llvm::is_contained(words, describe(type)))
      words.push_back(describe(type));
  if (words.size() < 2) return words.empty() ? "" : words[0].str();
  llvm::StringRef last = words.pop_back_val();
  return llvm::join(words, ", ") + " or " + last.str();
}

class Explainer {
public:
  Explainer(Reporter& reporter, std::span<const Token> tokens, const SyntaxError& error)
      : reporter(reporter), tokens(tokens), error(error), found(*error.found) {}

  /// The reporter keeps only the first message, so the most specific comes first.
  void explain() {
    if (&found == tokens.data()) {
      reporter.error(found.range, unknownStatement, found.spelling);
      return;
    }
    if (error.statementStart->type == P::Name && !hasAssignment()) notAssignment(*error.statementStart);
    commonSlips();
    general();
  }

private:
  const Token& previous() const { return (&found)[-1]; }
  bool expects(size_t type) const { return llvm::is_contained(error.expected, type); }
  bool has(size_t type) const {
    return llvm::any_of(tokens, [&](const Token& token) { return token.type == type; });
  }
  bool hasAssignment() const {
    return std::any_of(error.statementStart, &found,
                       [](const Token& each) { return each.type == P::Equals || each.type == P::Arrow; }) &&
           !isInCall();
  }
  /// Whether the statement is `name(...)` and no more, whatever `=` its arguments hold.
  bool isInCall() const {
    return found.type == Token::EOF && previous().type == P::RightParen && expects(P::Equals);
  }

  void notAssignment(const Token& first) {
    if (first.text == "then" && &first != tokens.data()) {
      reporter.error(first.range, statementAfterThen);
    } else if (found.text == "==") {
      reporter.error(found.range, doubleEqualsInAssignment).fixIt(found.range, "=");
    } else if (llvm::is_contained({"+", "-", "*"}, found.text) && (&found)[1].type == P::Equals) {
      reporter.error(join(found.range, (&found)[1].range), compoundAssignment, found.text);
    } else if (&found == &first + 1 || expects(P::Equals)) {
      std::string keyword = closest(first.spelling, keywordSpellings());
      if (keyword.empty() && isInCall() && !reporter.excuseAsMacro())
        reporter.error(first.range, callMissing, first.spelling)
            .fixIt({first.range.begin, first.range.begin}, "call ");
      suggest(reporter.error(first.range, unknownStatement, first.spelling), first.range, first.spelling,
              {keyword});
    }
  }

  void commonSlips() {
    bool hasCondition = has(P::If) || has(P::BlockIf) || has(P::ElseIf) || has(P::While) || has(P::Where) ||
                        has(P::BlockWhere);
    const Token& equals = found.type == P::Key ? (&found)[1] : found;
    if (hasCondition && equals.type == P::Equals && (found.type == P::Key || expects(P::RightParen)))
      reporter.error(equals.range, equalsInCondition).fixIt(equals.range, "==");
    if (expects(P::Call) && found.type != Token::EOF)
      reporter.error(join(found.range, tokens.back().range), notAnAction);
    if (expects(P::DoubleColon) && !has(P::DoubleColon) && previous().type != P::Comma && has(P::Comma)) {
      DiagnosticBuilder diagnostic = reporter.error(found.range, colonsMissing);
      if (found.type == P::Name) diagnostic.fixIt({found.range.begin, found.range.begin}, ":: ");
    }
  }

  void general() {
    std::string wanted = describe(error.expected);
    // What could have gone on with the operand is no longer expected by the time that the parser stops.
    bool closes = expects(Token::EOF) || expects(P::RightParen) || expects(P::ArrayClose);
    if (closes && previous().type == P::Star) {
      wanted = "','";
    } else if (closes && endsOperand(previous()) && startsOperand(found)) {
      bool isInList = !expects(Token::EOF) || tokens[0].type == P::IoVerb;
      bool isAssignment = error.statementStart->type == P::Name;
      if (isInList || isAssignment || has(P::Comma) || tokens[0].type == P::IntrinsicType)
        wanted = isInList ? "',' or an operator" : isAssignment ? "an operator" : "','";
    }
    if (wanted.empty()) {
      reporter.error(found.range, unexpected, found.spelling);
    } else if (found.type != Token::EOF) {
      reporter.error(found.range, expectedBefore, wanted, found.spelling);
    } else {
      DiagnosticBuilder diagnostic = reporter.error(found.range, expectedAfter, wanted, previous().spelling);
      if (expects(P::Then)) diagnostic.fixIt(found.range, " then");
    }
  }

  Reporter& reporter;
  std::span<const Token> tokens;
  const SyntaxError& error;
  const Token& found;
};

} // namespace

void reportSyntaxError(Reporter& reporter, std::span<const Token> tokens, const SyntaxError& error) {
  Explainer(reporter, tokens, error).explain();
}

} // namespace ufort::syntax
