// An actual argument that has been checked but not yet matched with a dummy.
#pragma once

#include "frontend/ast/node.h"
#include "sema/context.h"

namespace ufort::sema {

struct Actual {
  /// Empty if the argument is positional.
  ast::Name keyword;
  /// Null for an alternate return. Never an error: a call with an erroneous argument is not looked into.
  const typed::Expr* value = nullptr;
  Range range;
};

using Actuals = llvm::ArrayRef<Actual>;

/// Puts actuals in the order of the named dummies, with null for those not given. Reports too many
/// arguments, and unknown, repeated or misplaced keywords; the caller reports what is missing.
std::optional<llvm::SmallVector<const typed::Expr*, 8>>
arrangeArguments(Context& context, llvm::StringRef callee, llvm::ArrayRef<llvm::StringRef> dummies,
                 Actuals actuals);

} // namespace ufort::sema
