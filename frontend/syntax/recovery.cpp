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
    case P::BlockData:
    case P::HeadingStart: return heading();
    case P::Contains: return Contains{};
    case P::End:
      if (auto scope = first.keyword->as<Scope>(); scope != Scope::AnyUnit) return Ending{scope};
      return Simple{invalid(), true};
    case P::TypeDefinition: return typeDefinition();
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

  ast::Invalid* invalid() const {
    llvm::SmallVector<ast::Name> names;
    for (const Token& token : tokens)
      if (token.type == P::Name || token.type == P::Key) names.push_back(nameOf(&token));
    auto* statement = builder.make<ast::Invalid>(join(tokens[0].range, tokens.back().range));
    statement->names = builder.arena.copy(names);
    statement->isUse = tokens[0].type == P::Use;
    return statement;
  }

  std::optional<Opening> construct(const Token& first) const {
    switch (first.type) {
    case P::BlockIf: return Opening{Scope::If, builder.make<ast::If>(), invalidExpr()};
    case P::BlockWhere: return Opening{Scope::Where, builder.make<ast::Where>(), invalidExpr()};
    case P::Block: return Opening{Scope::Block, builder.make<ast::BlockConstruct>()};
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
    auto keyword = llvm::find_if(tokens, [](const Token& token) {
      return llvm::is_contained<size_t>({P::Program, P::Module, P::BlockData, P::Subroutine, P::Function},
                                        token.type);
    });
    if (keyword == tokens.end()) return Simple{invalid(), true};
    auto* unit = builder.arena.make<ast::ProgramUnit>();
    unit->kind = unitKindOf(keyword->type);
    unit->hasInvalidHeader = true;
    if (keyword[1].type == P::Name)
      unit->signature.name = nameOf(&keyword[1]);
    else
      builder.reporter.abandon();
    return Heading{unit, invalid()};
  }

  /// Every use of the type would be another error.
  Parsed typeDefinition() const {
    builder.reporter.abandon();
    return Opening{Scope::Type, builder.make<ast::DerivedType>()};
  }

  Builder& builder;
  std::span<const Token> tokens;
};

} // namespace

Parsed recover(Builder& builder, std::span<const Token> tokens) {
  return Recovery(builder, tokens).standIn();
}

} // namespace ufort::syntax
