// Build tools that do not know ufort give it a package's C and C++ files too, as they would give gfortran.
#pragma once

#include "driver/process.h"

namespace ufort::driver {

/// The same command for `cc`, if this one compiles C, C++ or assembly to objects, and no Fortran.
std::optional<Command> commandForOtherLanguage(llvm::ArrayRef<const char*> arguments);

} // namespace ufort::driver
