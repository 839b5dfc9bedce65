// Questions about how an expression is written, on which some rules and warnings turn.
#pragma once

#include "sema/typed/expr.h"
#include "units/rational.h"

namespace ufort::sema {

/// Without the parentheses and implicit casts around it.
const typed::Expr& unwrapped(const typed::Expr& expr);
/// Without signs too.
const typed::Expr& withoutSign(const typed::Expr& expr);
/// The operation at the top of the expression, if it is this one.
const typed::Binary* asOperation(const typed::Expr& expr, typed::BinaryOp op);
/// Whether there is an operation, and it is `+` or `-`.
bool isSum(const typed::Binary* binary);
/// The same for `*` or `/`.
bool isProduct(const typed::Binary* binary);

/// A literal with or without a sign, or an array of them.
bool isLiteralValue(const typed::Expr& expr);
/// The value of a constant that is whole, or that equals p/q in its kind, with q at most 100.
std::optional<units::Rational> constantExponent(const typed::Expr& expr);

} // namespace ufort::sema
