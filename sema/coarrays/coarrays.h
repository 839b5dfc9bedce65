// Coarrays, in a program of one image. A coarray is then an ordinary variable with cobounds. Cosubscripts
// become a check that they select that image, and the statements that control images become intrinsic calls.
#pragma once

#include "frontend/ast/executable.h"
#include "sema/declarations/state.h"
#include "sema/statements/body.h"

namespace ufort::sema {

/// Gives a variable or a component the cobounds that its declaration states. Returns false after an error.
bool resolveCoshape(Context& context, typed::Symbol& symbol, const Declaration& declaration);

/// Zero if it is neither a coarray nor a part of one.
int corankOf(const typed::Expr& expr);

const typed::Expr* checkCoindexed(Context& context, const ast::Coindexed& reference);

const typed::Stmt* checkImageControl(Context& context, const ast::ImageControl& statement);
/// These may become several statements.
void checkCritical(Context& context, const ast::BlockConstruct& construct, Statements& out);
void checkAllocateWithCobounds(Context& context, const ast::Allocate& allocate, Statements& out);

} // namespace ufort::sema
