// One statement, parsed but not yet nested: what the builder makes and nest.cpp puts together.
#pragma once

#include "frontend/ast/ast.h"
#include "frontend/prescan/keywords.h"

#include <variant>

namespace ufort::syntax {

/// A statement that is complete in itself.
struct Simple {
  ast::Stmt* statement;
  /// It could not be read at all, so it may have been meant to open or close something.
  bool isUnknown = false;
};

/// The first statement of a construct, derived type, enumeration or interface.
struct Opening {
  Scope scope;
  ast::Stmt* statement;
  const ast::Expr* condition = nullptr; ///< Of an IF or WHERE.
};

/// ELSE IF, ELSE, ELSEWHERE, CASE, or a guard of SELECT TYPE or SELECT RANK.
struct Arm {
  Scope scope;
  const ast::Expr* condition = nullptr;
  ast::ExprList values = {};
  ast::Name name = {};
  std::optional<ast::SelectType::Guard> guard = {};
};

struct Heading {
  ast::ProgramUnit* unit;
  const ast::Stmt* invalid = nullptr; ///< If the statement had a syntax error.
};

struct Ending {
  Scope scope;
  ast::Name name = {};
};

struct Contains {};

struct Enumerators {
  ast::Entities entities;
};

using Parsed = std::variant<Simple, Opening, Arm, Heading, Ending, Contains, Enumerators>;

} // namespace ufort::syntax
