// Whether two procedures can be specifics of one generic: F2018 15.4.3.4.5, with units as a further
// difference.
#pragma once

#include "sema/context.h"

namespace ufort::sema {

/// For an operator or assignment, whose operands have no keywords.
bool differByPosition(Context& context, const typed::Procedure& a, const typed::Procedure& b);
/// For a generic name.
bool areDistinguishable(Context& context, const typed::Procedure& a, const typed::Procedure& b);

} // namespace ufort::sema
