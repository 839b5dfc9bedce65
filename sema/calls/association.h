// The rules for associating one actual argument with its dummy (F2018 15.5.2).
#pragma once

#include "sema/context.h"

namespace ufort::sema {

/// Checks an argument of a call through an explicit interface. It passes if either is already in error.
bool checkAssociation(Context& context, const typed::Procedure& callee, typed::Symbol& dummy,
                      const typed::Expr& actual);
/// Reports a procedure that cannot be an argument or a pointer's target.
bool requirePassable(Context& context, const typed::Expr& procedure);

/// Whether an actual that is not of an array dummy's rank can still be its sequence of elements.
bool startsSequence(const typed::Symbol& dummy, const typed::Expr& actual);
/// Whether the dummy is INTENT(OUT) or INTENT(INOUT).
bool isChangedBy(const typed::Symbol& dummy);
/// "real(8) array of rank 2", "a procedure".
std::string describe(const typed::Symbol& dummy);

} // namespace ufort::sema
