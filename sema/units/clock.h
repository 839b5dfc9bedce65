// The units of the intrinsics that tell the time. The SYSTEM_CLOCK of the intrinsic module clock_units is the
// intrinsic itself, so that it takes every kind, and only the units of its arguments set it apart.
#pragma once

#include "sema/context.h"

namespace ufort::sema {

class UnitChecker;

/// Tells that a call reached an intrinsic procedure through a declared name. Returns the call.
const typed::Expr* noteIntrinsicName(Context& context, const typed::Symbol& name, const typed::Expr* call);

/// For CPU_TIME, SECNDS and SYSTEM_CLOCK, and nothing for any other intrinsic. An argument is unitless or in
/// the unit that the clock counts in; through clock_units it is in ticks.
void checkClockUnits(UnitChecker& checker, const typed::IntrinsicCall& call);

} // namespace ufort::sema
