// Compares procedures' interfaces by type, kind and rank. Units are compared in sema/units/.
#pragma once

#include "sema/context.h"

namespace ufort::sema {

/// How a procedure differs from the interface that is wanted, as a phrase; empty if it does not.
std::string interfaceDifference(const typed::Procedure& wanted, const typed::Procedure& given);

/// Checks that the procedure `target` can stand for `wanted`, a dummy procedure or a procedure pointer.
bool requireCompatibleProcedure(Context& context, const typed::Symbol& wanted, const typed::Expr& target);

} // namespace ufort::sema
