// The SYSTEM_CLOCK of the intrinsic module clock_units. It is the intrinsic itself, so that it takes every
// kind, and only the units of its arguments set it apart.
#pragma once

#include "sema/context.h"

namespace ufort::sema {

class UnitChecker;

/// Tells that a call reached an intrinsic procedure through a declared name. Returns the call.
const typed::Expr* noteIntrinsicName(Context& context, const typed::Symbol& name, const typed::Expr* call);

/// Requires ticks of the arguments, if the call came through clock_units.
void checkClockUnits(UnitChecker& checker, const typed::IntrinsicCall& call);

} // namespace ufort::sema
