// Evaluates constant expressions.
#pragma once

#include "sema/context.h"

namespace ufort::sema {

/// Sets `value` on a new node whose operands have theirs, and then completes its extents and length from
/// it. It returns at once if an operand is not constant, and leaves large arrays for run time. Overflow,
/// division by zero and a subscript out of range are reported. Returns the node, or an error expression.
const typed::Expr* folded(Context& context, typed::Expr* node);

/// The value of an expression that must be constant, however large. Otherwise null, with a report that
/// points at the part that is not. `what` names the place: "the initial value of 'x'".
const typed::Constant* requireConstant(Context& context, const typed::Expr& expr, llvm::StringRef what);

/// Evaluates with an implied DO's variables bound, for DATA. Null, unreported, if it is not constant.
using Bindings = llvm::SmallDenseMap<const typed::Symbol*, int64_t, 4>;
const typed::Constant* evaluate(Context& context, const typed::Expr& expr, const Bindings& bindings);

const typed::Constant* makeConstant(Context& context, typed::Type type, typed::Scalar value);
/// A scalar spread over a shape.
const typed::Constant* broadcast(Context& context, const typed::Constant& scalar,
                                 llvm::ArrayRef<int64_t> extents);

} // namespace ufort::sema
