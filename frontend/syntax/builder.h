// Makes syntax nodes from the parser's contexts. The grammar is loose where that keeps it small, so these
// functions also refuse what it lets through. After reporting, they return some placeholder: the caller
// throws the whole statement away.
#pragma once

#include "frontend/prescan/statement_reader.h"
#include "frontend/syntax/parsed.h"

#include <FortranParser.h>

namespace ufort::syntax {

using P = FortranParser;

inline const Token& tokenOf(const antlr4::Token* token) { return *static_cast<const Token*>(token); }
inline Range rangeOf(const antlr4::Token* token) { return tokenOf(token).range; }
inline size_t typeOf(const antlr4::Token* token) { return tokenOf(token).type; }

/// Empty for a null token.
inline ast::Name nameOf(const antlr4::Token* token) {
  return token ? ast::Name{tokenOf(token).text, tokenOf(token).spelling, rangeOf(token)} : ast::Name{};
}

/// What building one statement needs.
struct Builder {
  Arena& arena;
  Reporter& reporter;
  const ParseOptions& options;
  const StatementText& source;
  size_t depth = 0; ///< A bound on how deep the expression being built is nested.

  template <typename Node> Node* make(Range range = {}) const {
    Node* node = arena.make<Node>();
    node->range = range;
    return node;
  }

  /// Maps a list of contexts or tokens into the arena.
  template <typename Items, typename Function> auto map(const Items& items, Function function) const {
    llvm::SmallVector<decltype(function(*std::begin(items))), 8> results;
    for (const auto& item : items) results.push_back(function(item));
    return arena.copy(results);
  }

  llvm::ArrayRef<ast::Name> names(const P::NameListContext* list) const {
    return list ? map(list->names, nameOf) : llvm::ArrayRef<ast::Name>();
  }

  ast::Label label(const antlr4::Token* token) const {
    return token ? makeLabel(tokenOf(token).text, rangeOf(token), reporter) : ast::Label{};
  }
};

// statement.cpp

Parsed buildStatement(Builder& builder, const P::StatementContext& statement);
/// The tokens from `first` to `last`, as a statement without a label.
ast::Line buildLine(const Builder& builder, const Token& first, const Token& last);

// literals.cpp

/// The token is a name or a literal constant.
const ast::Expr* buildPrimary(Builder& builder, const Token& token);
ast::LocatedText buildFormatText(Builder& builder, const Token& token);

// expressions.cpp. A null context gives null.

const ast::Expr* buildExpression(Builder& builder, const P::ExpressionContext* expression);
/// An item of a list that may hold implied DOs.
const ast::Expr* buildItem(Builder& builder, const P::ExpressionContext* expression);
const ast::Expr* buildOperand(Builder& builder, const P::OperandContext* operand);
const ast::Expr* buildDataObject(Builder& builder, const P::OperandContext* operand);
const ast::Expr* buildDesignator(Builder& builder, const antlr4::Token* base,
                                 llvm::ArrayRef<P::SelectorContext*> selectors);
ast::OperatorUse buildOperator(Builder& builder, const Token& token);

/// What an argument may be, other than an expression.
struct ArgumentForms {
  bool keyword = false;
  bool triplet = false;
  bool star = false;
  bool label = false;
};

ast::Argument buildArgument(Builder& builder, const P::ArgumentContext* argument, ArgumentForms allowed);

// types.cpp

const ast::TypeSpec* buildType(Builder& builder, const P::TypeSpecContext* type);
ast::Shape buildShape(Builder& builder, const P::ArgumentsContext* bounds);
ast::Shape buildCoshape(Builder& builder, const P::ImageSelectorContext* cobounds);
ast::Attribute buildAttribute(Builder& builder, ast::AttributeKind kind, const Token& word,
                              const P::ArgumentsContext* list);
ast::Attribute buildAttribute(Builder& builder, const P::AttributeContext* attribute);
/// What follows the `*` of `character*(n)` or `name*(n)`.
const ast::Expr* buildLength(Builder& builder, const P::ArgumentsContext& length);

// declarations.cpp

Parsed buildSpecification(Builder& builder, const P::SpecificationContext& specification);
ast::GenericSpec buildGenericSpec(Builder& builder, const P::GenericSpecContext* generic);

// headings.cpp

Heading buildHeading(Builder& builder, const P::HeadingContext& heading);
ast::Signature buildSignature(Builder& builder, const P::SignatureContext& signature,
                              llvm::ArrayRef<P::PrefixContext*> prefixes);
/// Nothing unless the token is the keyword of a heading.
std::optional<ast::ProgramUnitKind> unitKindOf(size_t tokenType);

// actions.cpp, constructs.cpp and io.cpp

ast::Stmt* buildAction(Builder& builder, const P::ActionContext& action);
ast::ImageControl* buildImageControl(Builder& builder, ast::ImageVerb verb, const P::ArgumentsContext* list);
Opening buildConstruct(Builder& builder, const P::ConstructContext& construct);
Arm buildArm(Builder& builder, const P::BranchContext& branch);
/// The construct that a statement continues, if its first token is ELSE, CASE or the like.
std::optional<Scope> armScope(size_t tokenType);
ast::ConcurrentHeader buildConcurrentHeader(Builder& builder, const P::TypedArgumentsContext& header);
ast::Stmt* buildIo(Builder& builder, const P::IoStatementContext& io);

ast::Stmt* buildCall(Builder& builder, const P::DesignatorContext& target);

// directives.cpp. Each gives null for a directive that comes to nothing.
ast::Stmt* buildDirective(Builder& builder, const P::DirectiveContext& directive);
/// What stands for one that has an error.
ast::Stmt* recoverDirective(Builder& builder, std::span<const Token> tokens);

// syntax_errors.cpp and recovery.cpp

void reportSyntaxError(Reporter& reporter, std::span<const Token> tokens, const SyntaxError& error);
/// What stands for a statement that has an error: it still opens or closes what it was meant to.
Parsed recover(Builder& builder, std::span<const Token> tokens);

} // namespace ufort::syntax
