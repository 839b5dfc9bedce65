// Finds the conversions that a program already makes with bare numbers, so that advice does not make them
// twice.
#pragma once

#include "sema/typed/expr.h"
#include "units/conversion.h"

namespace ufort::sema {

/// The operand, if the expression is nothing but that operand converted: `depth` in `depth*1000.`, `t` in
/// `t + 273.15`. Otherwise null.
const typed::Expr* convertedOperand(const typed::Expr& expr, const units::Conversion& conversion);

/// A number that may make the conversion or try to: in one of the two sides, which may be null, or in a
/// statement of the procedure that assigns one of their variables. Invalid if there is none.
Range findHandConversion(const typed::Expr* wanted, const typed::Expr* given,
                         const typed::Procedure* procedure, const units::Conversion& conversion);

} // namespace ufort::sema
