// Where a file's text depends on units. The typed tree does not keep all of that, so it is noted down for
// --emit-fortran while the file is checked. It includes what imported modules add.
#pragma once

#include "frontend/ast/stmt.h"
#include "sema/typed/expr.h"

#include <llvm/ADT/DenseMap.h>

namespace ufort::sema {

struct Trail {
  struct OpenedScope {
    const typed::Scope* scope;
    ast::Block statements;
  };

  struct Use {
    const typed::Scope* scope;
    const typed::Expr* expr;
  };

  /// A conversion to or from a level, which is `perDecade*log10(linear) - shift`.
  struct LevelConversion {
    const typed::Expr* operand;
    bool isToLevel;
    const typed::Constant* perDecade;
    const typed::Constant* shift;
  };

  std::vector<OpenedScope> scopes;
  /// What each reference to a unit function or unit intrinsic became.
  std::vector<Use> unitFunctions;
  /// After any conversion to the entity's unit.
  std::vector<Use> initialValues;
  std::vector<Use> genericCalls;
  /// By the node of the result.
  llvm::DenseMap<const typed::Expr*, LevelConversion> levels;
};

struct Context;
Trail& trailOf(Context& context);

} // namespace ufort::sema
