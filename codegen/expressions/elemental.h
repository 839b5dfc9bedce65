// References to elemental procedures, as arrays of the shape of their arguments.
#pragma once

#include "codegen/core/context.h"

namespace ufort::codegen {

/// Of an intrinsic function, whose arguments may all be scalars.
ArrayValue lowerElementalCall(Context& context, const typed::IntrinsicCall& call);
/// Of a Call with an array among its arguments, or of an IntrinsicCall of a subroutine. For a subroutine,
/// asking for an element makes the call and gives nothing. A function's results are the caller's to destroy.
ArrayValue lowerElementalProcedure(Context& context, const typed::Expr& call);

} // namespace ufort::codegen
