// Checks array elements, sections and substrings.
#pragma once

#include "sema/expressions/expressions.h"

namespace ufort::sema {

/// `base` is a Name or Component that is declared as an array.
const typed::Expr* checkSubscripts(Context& context, const typed::Expr* base, const ast::Apply& apply);
const typed::Expr* checkSubstring(Context& context, const typed::Expr* base, const ast::Apply& apply);

/// Whether subscripts select an array and not one element.
bool selectsSection(llvm::ArrayRef<typed::Subscript> subscripts);

} // namespace ufort::sema
