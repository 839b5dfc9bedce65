// Checks array and structure constructors.
#pragma once

#include "sema/calls/actual.h"
#include "sema/expressions/expressions.h"

namespace ufort::sema {

const typed::Expr* checkArrayConstructor(Context& context, const ast::ArrayConstructor& constructor);
const typed::Expr* checkStructureConstructor(Context& context, Range range, const typed::DerivedType& type,
                                             Actuals actuals);

} // namespace ufort::sema
