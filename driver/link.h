// Linking, through the system's `cc`, which knows where the C library and its start-up files are.
#pragma once

#include "driver/options.h"

namespace ufort::driver {

/// Checks units across the objects, and links them with the runtime. No input may still be a source file.
bool link(const Options& options, llvm::StringRef output, Diagnostics& diagnostics);

} // namespace ufort::driver
