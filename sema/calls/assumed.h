// Dummies of assumed rank, `x(..)`, or of assumed type, TYPE(*). Little is known of them, so they are no
// values: they can only be passed on, asked about, and in the first case given to SELECT RANK (F2018
// C709-C715, C837-C840).
#pragma once

#include "sema/context.h"

namespace ufort::sema {

struct IntrinsicReference;

inline bool isAssumed(const typed::Expr& expr) { return isAssumedRank(expr) || expr.type.isAssumed(); }
/// Reports one of them where it cannot stand.
const typed::Expr* rejectAssumed(Context& context, const typed::Expr& expr);
/// Reports one that this argument of an intrinsic cannot be.
bool checkAssumedArgument(const IntrinsicReference& call, size_t index);

/// Completes "'x' cannot be ...", if it is declared so and may not be.
llvm::StringRef assumedProblem(const typed::Symbol& symbol);
/// What an actual is, if an assumed-rank dummy cannot take it; else empty.
llvm::StringRef unfitForAnyRank(const typed::Symbol& dummy, const typed::Expr& actual);

} // namespace ufort::sema
