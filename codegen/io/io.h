// Lowers input and output statements to calls of the runtime.
#pragma once

#include "codegen/core/context.h"
#include "sema/typed/io.h"

namespace ufort::codegen {

void lowerIo(Context& context, const typed::Io& io);

} // namespace ufort::codegen
