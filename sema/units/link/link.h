// The check of units when a program is linked: calls against the definitions in other files, the views of
// each COMMON block, the units that objects took a module to have, and those that several files have inferred
// for one module variable.
#pragma once

#include "sema/context.h"

namespace ufort::sema {

/// What the object of a checked file carries for it. Empty if the file has nothing to say.
std::string unitRecord(Context& context, const typed::Program& program);

/// Each section holds one record, or several if objects have been merged. Returns whether all is well.
bool checkLinkedUnits(llvm::ArrayRef<std::string> sections, Diagnostics& diagnostics);

} // namespace ufort::sema
