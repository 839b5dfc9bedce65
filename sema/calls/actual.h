// An actual argument that has been checked but not yet matched with a dummy.
#pragma once

#include "frontend/ast/expr.h"
#include "sema/context.h"

namespace ufort::sema {

struct Actual {
  /// Empty if the argument is positional.
  ast::Name keyword;
  /// Null for an alternate return. It may be in error.
  const typed::Expr* value = nullptr;
  Range range;
};

using Actuals = llvm::ArrayRef<Actual>;

llvm::SmallVector<Actual, 8> checkActuals(Context& context, llvm::ArrayRef<ast::Argument> arguments);
bool hasError(Actuals actuals);
/// Stands for a call that is wrong or of something unknown, and keeps its arguments.
const typed::Expr* invalidCall(Context& context, Range range, Actuals actuals);

/// Actuals in the order of the dummies, as far as they could be matched.
struct Arrangement {
  enum class Problem : uint8_t { None, TooMany, UnknownKeyword, Repeated, PositionalAfterKeyword };

  /// Null for a dummy that was given nothing.
  llvm::SmallVector<const Actual*, 8> actuals;
  Problem problem = Problem::None;
  const Actual* culprit = nullptr;
};

Arrangement arrange(llvm::ArrayRef<llvm::StringRef> dummies, Actuals actuals);
/// Reports the arrangement's problem, if it has one.
bool requireArranged(Context& context, llvm::StringRef callee, llvm::ArrayRef<llvm::StringRef> dummies,
                     const Arrangement& arrangement);

/// Puts actuals in the order of the named dummies, with null for those not given. Reports too many
/// arguments, and unknown, repeated or misplaced keywords; the caller reports what is missing.
std::optional<llvm::SmallVector<const typed::Expr*, 8>>
arrangeArguments(Context& context, llvm::StringRef callee, llvm::ArrayRef<llvm::StringRef> dummies,
                 Actuals actuals);

} // namespace ufort::sema
