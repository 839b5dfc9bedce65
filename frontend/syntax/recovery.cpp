#include "frontend/syntax/builder.h"

#include <llvm/ADT/STLExtras.h>

namespace ufort::syntax {
namespace {

class Recovery {
public:
  Recovery(Builder& builder, std::span<const Token> tokens) : builder(builder), tokens(tokens) {}

  Parsed standIn() {
    bool isNamed = tokens[0].type == P::ConstructName;
    const Token& first = tokens[isNamed ? 2 : 0];
    if (std::optional<Opening> opening = construct(first)) {
      if (isNamed) static_cast<ast::Construct*>(opening->statement)->name = nameOf(tokens.data());
      return *opening;
    }
    if (std::optional<Scope> scope = armScope(first.type)) {
      if (*scope == Scope::Select) return Arm{.scope = *scope, .values = builder.arena.copy({invalidExpr()})};
      return Arm{*scope, invalidExpr()};
    }
    switch (first.type) {
    case P::Program:
    case P::Module:
    case P::Submodule:
    case P::ModuleProcedure:
    case P::BlockData:
    case P::HeadingStart: return heading();
    case P::Contains: return Contains{};
    case P::End:
      if (auto scope = first.keyword->as<Scope>(); scope != Scope::AnyUnit) return Ending{scope};
      return Simple{invalid(), true};
    case P::TypeDefinition: return Opening{Scope::Type, invalid()};
    case P::Interface:
    case P::AbstractInterface: return Opening{Scope::Interface, builder.make<ast::Interface>()};
    case P::Enum: return Opening{Scope::Enum, builder.make<ast::Enum>()};
    default: return Simple{invalid(), !first.keyword || first.type == P::If || isNamed};
    }
  }

private:
  const ast::Expr* invalidExpr() const {
    return builder.make<ast::InvalidExpr>(join(tokens[0].range, tokens.back().range));
  }

  bool has(size_t type) const {
    return llvm::any_of(tokens, [&](const Token& token) { return token.type == type; });
  }

  /// `name(a, b)` is a call that lacks CALL, or a macro's. `name(a = 1)` may be a misspelt PARAMETER.
  bool isCall() const {
    return tokens.size() > 3 && tokens[1].type == P::LeftParen && tokens[2].type != P::Key &&
           tokens[tokens.size() - 2].type == P::RightParen && !has(P::DoubleColon) &&
           closest(tokens[0].text, keywordSpellings()).empty() && !hasAtTopLevel(builder.source.code, "=");
  }

  /// Whether it is plain that the statement declares nothing, or at most a statement function.
  bool isExecutable() const {
    const size_t first = tokens[0].type;
    if (first != P::Name) return first >= P::If && first <= P::IoVerb;
    if (isCall()) return true;
    return has(P::Equals) && !has(P::DoubleColon) &&
           (tokens[1].type == P::Equals || tokens[1].type == P::Percent || tokens[1].type == P::LeftParen);
  }

  /// A name in a declaration's bounds, kind or attributes is used there, and not declared.
  llvm::SmallVector<ast::Name> declaredNames() const {
    const bool listsEntities = has(P::DoubleColon) || tokens[0].type == P::IntrinsicType;
    llvm::SmallVector<ast::Name> all;
    llvm::SmallVector<ast::Name> entities;
    int depth = 0;
    for (const Token& token : tokens) {
      depth += int{token.type == P::LeftParen || token.type == P::ArrayOpen} -
               int{token.type == P::RightParen || token.type == P::ArrayClose};
      if (token.type == P::DoubleColon && depth == 0) entities.clear();
      if (token.type != P::Name && token.type != P::Key) continue;
      all.push_back(nameOf(&token));
      if (depth == 0) entities.push_back(all.back());
    }
    return listsEntities && depth == 0 && tokens[0].type != P::BlockForall ? entities : all;
  }

  ast::Invalid* invalid() const {
    auto* statement = builder.make<ast::Invalid>(join(tokens[0].range, tokens.back().range));
    if (!isExecutable())
      statement->names = builder.arena.copy(declaredNames());
    else if (tokens[0].type == P::Name && tokens[1].type == P::LeftParen && !isCall())
      statement->names = builder.arena.copy({nameOf(tokens.data())});
    // Without its IMPLICIT rules, nothing is known of a name that has no type of its own.
    statement->isGap = tokens[0].type == P::Implicit;
    statement->mayBringNames =
        statement->isGap || tokens[0].type == P::Use ||
        llvm::any_of(tokens, [](const Token& token) { return token.text == "public"; });
    return statement;
  }

  std::optional<Opening> construct(const Token& first) const {
    switch (first.type) {
    case P::BlockIf: return Opening{Scope::If, builder.make<ast::If>(), invalidExpr()};
    case P::BlockWhere: return Opening{Scope::Where, builder.make<ast::Where>(), invalidExpr()};
    case P::Block: return Opening{Scope::Block, builder.make<ast::BlockConstruct>()};
    case P::Critical: return Opening{Scope::Critical, builder.make<ast::BlockConstruct>()};
    case P::SelectType:
    case P::SelectRank:
    case P::SelectCase: {
      auto* select = builder.make<ast::SelectCase>();
      select->selector = invalidExpr();
      return Opening{Scope::Select, select};
    }
    case P::Do: {
      auto* loop = builder.make<ast::Do>();
      loop->condition = invalidExpr();
      if ((&first)[1].type == P::IntegerLiteral) loop->terminal = builder.label(&first + 1);
      return Opening{Scope::Do, loop};
    }
    case P::BlockForall: return blockOfUnknownNames(Scope::Forall);
    case P::Associate: return blockOfUnknownNames(Scope::Associate);
    default: return std::nullopt;
    }
  }

  /// The names that the construct introduces are unknown within it.
  Opening blockOfUnknownNames(Scope scope) const {
    auto* block = builder.make<ast::BlockConstruct>();
    block->body = builder.arena.copy<const ast::Stmt*>({invalid()});
    return {scope, block};
  }

  Parsed heading() const {
    auto keyword =
        llvm::find_if(tokens, [](const Token& token) { return unitKindOf(token.type).has_value(); });
    if (keyword == tokens.end()) return Simple{invalid(), true};
    auto* unit = builder.arena.make<ast::ProgramUnit>();
    unit->kind = *unitKindOf(keyword->type);
    unit->hasInvalidHeader = true;
    if (keyword[1].type == P::Name) unit->signature.name = nameOf(&keyword[1]);
    return Heading{unit, invalid()};
  }

  Builder& builder;
  std::span<const Token> tokens;
};

} // namespace

Parsed recover(Builder& builder, std::span<const Token> tokens) {
  return Recovery(builder, tokens).standIn();
}

} // namespace ufort::syntax
