// Warns of variables that are never used, or are used before they can have a value.
#pragma once

#include "sema/context.h"

namespace ufort::sema {

/// Takes a program without errors. It does no work for a warning that is off.
void warnOfUsage(Context& context, const typed::Program& program);

} // namespace ufort::sema
