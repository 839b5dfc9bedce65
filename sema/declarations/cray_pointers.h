// Cray pointers: `pointer (p, x)` puts the variable x at whatever address the integer p holds.
#pragma once

#include "sema/declarations/state.h"

namespace ufort::sema {

void collectCrayPointers(Context& context, const ast::CrayPointer& statement);
/// Gives a pointer that has no declared type that of an address, and reports one that cannot hold an address.
void resolveCrayPointer(Context& context, typed::Symbol& pointer);

} // namespace ufort::sema
