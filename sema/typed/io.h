// Checked input and output statements.
#pragma once

#include "sema/typed/stmt.h"

namespace ufort::typed {

struct Io : StmtNode<StmtKind::Io> {
  /// The input or output list: expressions and ImpliedDo nodes.
  llvm::ArrayRef<const Expr*> items;
};

/// Visits the unit, the format, the specifiers' values and the items.
void forEachChild(const Io& io, llvm::function_ref<void(const Expr&)> visit);

} // namespace ufort::typed
