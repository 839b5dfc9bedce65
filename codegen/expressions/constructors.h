// Array and structure constructors, which are built in temporaries.
#pragma once

#include "codegen/core/context.h"

namespace ufort::codegen {

Variable lowerArrayConstructor(Context& context, const typed::ArrayConstructor& constructor);
Variable lowerStructureConstructor(Context& context, const typed::StructureConstructor& constructor);

} // namespace ufort::codegen
