#include "frontend/prescan/directives.h"

#include <FortranParser.h>

namespace ufort::syntax {
namespace {

using ast::Leaf;
using llvm::StringRef;
using P = FortranParser;

constexpr Error<std::string> unknownDirective{"syntax", "OpenMP has no directive {0}"};
constexpr Error<std::string> unknownClause{"syntax", "OpenMP has no clause {0}"};
constexpr Error<std::string, StringRef> unsupportedWord{"unsupported",
                                                        "ufort does not support OpenMP's {0} {1}"};

/// How much of the code spells the name, in which blanks are optional; 0 if it does not.
size_t spelledLength(StringRef code, StringRef name, bool ignoresBlanks) {
  StringRef rest = code;
  for (const StringRef word : llvm::split(name, ' ')) {
    rest = skipBlank(rest);
    if (!rest.consume_front(word)) return 0;
  }
  return !ignoresBlanks && isNameCharacter(firstOf(rest)) ? 0 : code.size() - rest.size();
}

template <typename Rule>
RuleMatch<Rule> findLongest(llvm::ArrayRef<Rule> rules, StringRef code, bool ignoresBlanks) {
  RuleMatch<Rule> best;
  for (const Rule& rule : rules)
    if (const size_t length = spelledLength(code, rule.name, ignoresBlanks); length > best.length)
      best = {&rule, length};
  return best;
}

/// Where the first of these characters is, outside parentheses and brackets.
size_t findAtTopLevel(StringRef code, StringRef wanted) {
  int depth = 0;
  for (const auto [index, c] : llvm::enumerate(code)) {
    if (depth == 0 && wanted.contains(c)) return index;
    depth += int{c == '(' || c == '['} - int{c == ')' || c == ']'};
  }
  return StringRef::npos;
}

bool concernsSimd(const ast::DirectiveRule& rule) {
  return llvm::any_of(rule.leaves, [](Leaf leaf) {
    return llvm::is_contained({Leaf::Simd, Leaf::Ordered, Leaf::DeclareSimd, Leaf::DeclareReduction}, leaf);
  });
}

/// The lexer is not told of a clause's own parentheses, within which `x =` is no keyword and `(/` opens no
/// array.
class Tokenizer {
public:
  explicit Tokenizer(Lexer& lexer) : lexer(lexer) {}

  void clauses() {
    list(false);
    while (!lexer.rest().empty()) {
      if (firstOf(lexer.rest()) == ',') lexer.token();
      const auto [rule, length] = findClause(lexer.rest(), lexer.ignoresBlanks);
      if (!rule) return rejectWord(unknownClause, ast::clauseRules());
      if (rule->kind == ast::ClauseKind::Unsupported)
        lexer.reporter.error(lexer.rangeOfNext(length), unsupportedWord, rule->name.upper(), "clause");
      lexer.emit(P::ClauseName, length);
      list(rule->takesModifiers());
    }
  }

  void reduction() {
    if (!open()) return;
    modifiers();
    while (type() && firstOf(lexer.rest()) == ',') lexer.token();
    close();
    if (!lexer.rest().starts_with("initializer")) return;
    lexer.emit(P::ClauseName, StringRef("initializer").size());
    list(false);
  }

  template <typename Rule> void rejectWord(const Error<std::string>& error, llvm::ArrayRef<Rule> rules) {
    const StringRef word = lexer.rest().take_front(std::max<size_t>(nameLength(lexer.rest()), 1));
    if (word.empty()) return;
    std::vector<std::string> names;
    for (const Rule& rule : rules) names.push_back(rule.name.str());
    const Range range = lexer.rangeOfNext(word.size());
    suggest(lexer.reporter.error(range, error, "'" + word.str() + "'"), range, word, names);
  }

private:
  bool open() {
    if (firstOf(lexer.rest()) != '(') return false;
    const size_t inside = findAtTopLevel(lexer.rest().drop_front(), ")");
    if (inside == StringRef::npos) {
      lexer.group(P::LeftParen);
      return false;
    }
    fromCloser = lexer.rest().size() - inside - 1;
    lexer.emit(P::LeftParen, 1);
    return true;
  }

  StringRef inside() const { return lexer.rest().drop_back(std::min(fromCloser, lexer.rest().size())); }

  void close() {
    while (!inside().empty()) lexer.token();
    if (firstOf(lexer.rest()) == ')') lexer.emit(P::RightParen, 1);
  }

  void modifiers() {
    while (findAtTopLevel(inside(), ":") != StringRef::npos) {
      const StringRef word = inside().take_front(findAtTopLevel(inside(), ",:")).rtrim(' ');
      if (!word.empty()) lexer.emit(P::Modifier, word.size());
      const bool isLast = firstOf(lexer.rest()) == ':';
      lexer.emit(isLast ? P::Colon : P::Comma, 1);
      if (isLast) return;
    }
  }

  void list(bool takesModifiers) {
    if (!open()) return;
    if (takesModifiers) modifiers();
    close();
  }

  bool type() {
    if (findKeyword(lexer.rest(), /*ignoresBlanks=*/false) && lexer.typeSpec()) return true;
    const size_t length = nameLength(lexer.rest());
    if (length != 0) lexer.emit(P::TypeName, length);
    return length != 0;
  }

  Lexer& lexer;
  /// How much is left to read at the `)` of the open list.
  size_t fromCloser = 0;
};

} // namespace

RuleMatch<ast::DirectiveRule> findDirective(StringRef code, bool ignoresBlanks) {
  return findLongest(ast::directiveRules(), code, ignoresBlanks);
}

RuleMatch<ast::ClauseRule> findClause(StringRef code, bool ignoresBlanks) {
  return findLongest(ast::clauseRules(), code, ignoresBlanks);
}

std::optional<std::span<Token>> tokenizeDirective(Lexer& lexer, const StatementText& statement,
                                                  const ParseOptions& options) {
  lexer.begin(statement);
  const bool isEnd = lexer.rest().starts_with("end") && lexer.rest() != "end";
  if (isEnd) lexer.emit(P::DirectiveEnd, StringRef("end").size());
  const auto [rule, length] = findDirective(lexer.rest(), lexer.ignoresBlanks);
  if (!options.openMp && (!rule || !concernsSimd(*rule))) return std::nullopt;

  Tokenizer tokenizer(lexer);
  if (!rule) tokenizer.rejectWord(unknownDirective, ast::directiveRules());
  if (rule && std::empty(rule->leaves) && !isEnd)
    lexer.reporter.error(lexer.rangeOfNext(length), unsupportedWord, rule->name.upper(), "directive");
  if (!rule || std::empty(rule->leaves)) return std::nullopt;

  const bool isReduction = *rule->leaves.begin() == Leaf::DeclareReduction;
  lexer.emit(isReduction ? P::DeclareReduction : P::DirectiveName, length);
  isReduction ? tokenizer.reduction() : tokenizer.clauses();
  return lexer.finish();
}

} // namespace ufort::syntax
