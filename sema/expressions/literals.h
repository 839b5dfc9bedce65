// Checks literal constants.
#pragma once

#include "sema/expressions/expressions.h"

namespace ufort::sema {

const typed::Expr* checkIntegerLiteral(Context& context, const ast::IntegerLiteral& literal);
/// `-2147483648`, whose digits alone are out of range. Null for any other negated literal.
const typed::Expr* checkMostNegativeInteger(Context& context, const ast::Unary& negation);
const typed::Expr* checkRealLiteral(Context& context, const ast::RealLiteral& literal);
const typed::Expr* checkComplexLiteral(Context& context, const ast::ComplexLiteral& literal);
const typed::Expr* checkLogicalLiteral(Context& context, const ast::LogicalLiteral& literal);
const typed::Expr* checkStringLiteral(Context& context, const ast::StringLiteral& literal);
const typed::Expr* checkBozLiteral(Context& context, const ast::BozLiteral& literal);

} // namespace ufort::sema
