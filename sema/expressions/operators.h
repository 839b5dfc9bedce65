// Checks intrinsic and defined operations.
#pragma once

#include "sema/expressions/expressions.h"

namespace ufort::sema {

const typed::Expr* checkUnary(Context& context, const ast::Unary& unary);
const typed::Expr* checkBinary(Context& context, const ast::Binary& binary);

} // namespace ufort::sema
