// The options of gfortran that mean nothing to ufort itself.
#pragma once

#include <llvm/ADT/StringRef.h>

namespace ufort::driver {

/// Whether the option cannot change a correct program's results, or asks for what ufort does anyway.
bool isHarmlessOption(llvm::StringRef argument);

/// Whether the option is one that only `cc` needs, when it links.
bool isLinkerOption(llvm::StringRef argument);

/// Names what the option asks for, if ufort cannot do that and results would differ. Otherwise null.
const char* unsupportedFeature(llvm::StringRef argument);

} // namespace ufort::driver
