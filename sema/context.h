// What every check needs: where nodes are allocated, where mistakes go, and the current scope.
#pragma once

#include "frontend/arena.h"
#include "frontend/diagnostics.h"
#include "sema/options.h"
#include "sema/typed/expr.h"

namespace ufort::sema {

/// Each part of sema keeps its own state, which the others cannot see.
struct BodyState;
struct DeclarationState;
struct UnitState;

constexpr Note<llvm::StringRef> declaredHere{"'{0}' is declared here"};

struct Context {
  SourceManager& sources;
  Arena& arena;
  Diagnostics& diagnostics;
  Options options;

  /// The innermost scope of what is being checked.
  typed::Scope* scope = nullptr;
  DeclarationState* declarations = nullptr;
  UnitState* units = nullptr;
  /// Null outside an executable part.
  BodyState* body = nullptr;
  /// Every call through an implicit interface to an external procedure, in order.
  std::vector<const typed::Call*> externalCalls = {};
  /// The names in declarations, USE statements and expressions, in no order; some are there twice.
  std::vector<typed::Mention> mentions = {};

  template <typename Kind, typename... Arguments>
  DiagnosticBuilder report(Range range, const Kind& kind, const Arguments&... arguments) {
    return diagnostics.report(range, kind, arguments...);
  }

  /// Reports an error, and gives the expression that later checks pass in silence.
  template <typename Kind, typename... Arguments>
  const typed::Expr* reject(Range range, const Kind& kind, const Arguments&... arguments) {
    report(range, kind, arguments...);
    return errorExpr(range);
  }

  /// It keeps the operands that are not null.
  const typed::Expr* errorExpr(Range range = {}, llvm::ArrayRef<const typed::Expr*> operands = {}) {
    auto* node = make<typed::ErrorExpr>(range, typed::Type::error());
    node->operands = present(operands);
    return node;
  }

  /// A copy in the arena, without the nulls.
  llvm::ArrayRef<const typed::Expr*> present(llvm::ArrayRef<const typed::Expr*> operands) {
    llvm::SmallVector<const typed::Expr*, 8> kept;
    for (const typed::Expr* operand : operands)
      if (operand) kept.push_back(operand);
    return arena.copy(kept);
  }

  /// A new expression node. The extents must already live in the arena.
  template <typename Node> Node* make(Range range, typed::Type type, llvm::ArrayRef<int64_t> extents = {}) {
    auto* node = arena.make<Node>();
    node->range = range;
    node->type = type;
    node->extents = extents;
    return node;
  }

  /// A new statement node.
  template <typename Node> Node* make(Range range) {
    auto* node = arena.make<Node>();
    node->range = range;
    return node;
  }

  typed::Type defaultInteger() const { return typed::Type::integer(options.defaultIntegerKind); }
  typed::Type defaultLogical() const { return typed::Type::logical(options.defaultIntegerKind); }
  typed::Type defaultReal() const { return typed::Type::real(options.defaultRealKind); }
  /// The procedure whose declarations or body are being checked; null in a module's own.
  typed::Procedure* procedure() const { return scope->procedure; }
};

} // namespace ufort::sema
