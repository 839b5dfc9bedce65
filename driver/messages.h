// Puts collected diagnostics on standard error, in the form that the command line asks for.
#pragma once

#include "driver/options.h"

namespace ufort::driver {

/// Returns whether there was no error.
bool showDiagnostics(const Diagnostics& diagnostics, const Options& options);

} // namespace ufort::driver
