// Warns of valid code that computes something other than what its author is likely to expect.
#pragma once

#include "sema/context.h"

namespace ufort::sema {

/// For any implicit conversion: of `0.1` to double precision, or of `i/n` to a real.
void warnOfWidening(Context& context, const typed::Expr& value, typed::Type type);
/// For the conversion that assignment makes: of a real to an integer, or of a string that is too long.
void warnOfNarrowing(Context& context, const typed::Expr& value, typed::Type type);
/// `1/2`.
void warnOfTruncation(Context& context, const typed::Binary& division);
/// `do i = n, 1`.
void warnOfEmptyLoop(Context& context, const typed::LoopControl& control);

} // namespace ufort::sema
