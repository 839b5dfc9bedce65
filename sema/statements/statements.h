// Checks the executable part of a procedure.
#pragma once

#include "frontend/ast/stmt.h"
#include "sema/context.h"
#include "sema/typed/stmt.h"

namespace ufort::sema {

/// Fills in `procedure.body`. The procedure's scope is the current one, with its declarations checked.
/// `statements` are all of its statements, of which the first `specificationCount` are its specification
/// part.
void checkBody(Context& context, typed::Procedure& procedure, ast::Block statements,
               size_t specificationCount, const ast::Line& end);

/// Stands for a statement that is wrong, and keeps its parts.
const typed::Stmt* invalidate(Context& context, const typed::Stmt& statement);

/// A label that the current statement may jump to; null, reported, if there is none.
const typed::Label* branchTarget(Context& context, const ast::Label& label);
/// The label of a FORMAT statement; null, reported, if there is none.
const typed::Label* formatLabel(Context& context, const ast::Label& label);
/// Every label that the current procedure names in an ASSIGN statement, formats included.
llvm::ArrayRef<const typed::Label*> assignedLabels(Context& context);

/// Whether the current statement must be pure: it is in a pure procedure, DO CONCURRENT or FORALL.
bool requiresPurity(const Context& context);

/// Whether a variable controls a DO, DO CONCURRENT or FORALL that the current statement is in.
bool controlsLoop(const Context& context, const typed::Symbol& variable);

/// Checks that `pointer` may point at `target`, as in pointer assignment without bounds.
bool requirePointerTarget(Context& context, const typed::Symbol& pointer, const typed::Expr& target);

} // namespace ufort::sema
