// What the runtime needs for UNIT_CONVERT_FROM. The tables for I/O statements are in units.h.
#pragma once

#include "sema/context.h"

namespace ufort::sema {

/// The table for converting to the variable's unit, which even a unitless one has.
llvm::StringRef conversionTable(Context& context, const typed::Expr& variable);

} // namespace ufort::sema
