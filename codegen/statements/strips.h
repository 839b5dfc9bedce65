// Lowers a loop over columns a strip at a time, as analysis/strips.h plans it.
#pragma once

#include "codegen/analysis/strips.h"
#include "codegen/core/control.h"

namespace ufort::codegen {

void lowerStrips(Context& context, const typed::Do& outer, const Strips& strips);

/// Tells LLVM that no trip of the loop that `emit` makes uses an array element that another stores.
void emitIndependent(Context& context, Emit emit);

} // namespace ufort::codegen
