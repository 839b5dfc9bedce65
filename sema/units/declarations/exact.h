// The constants of a conversion, evaluated in full precision: `5/9` is not zero, and `0.001` is exact.
#pragma once

#include "sema/context.h"
#include "units/number.h"

namespace ufort::sema {

/// Of a scalar integer or real constant expression. Invalid if it has no finite value.
units::Number exactValue(Context& context, const typed::Expr& constant);

} // namespace ufort::sema
