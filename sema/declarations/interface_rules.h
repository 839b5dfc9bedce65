// What PURE, ELEMENTAL and BIND(C) ask of a procedure's dummies and result.
#pragma once

#include "sema/context.h"

namespace ufort::sema {

void checkInterfaceRules(Context& context, const typed::Procedure& procedure);

} // namespace ufort::sema
