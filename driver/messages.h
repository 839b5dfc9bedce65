// Puts collected diagnostics on standard error, in the form that the command line asks for.
#pragma once

#include "driver/options.h"

namespace ufort::driver {

/// Returns whether there was no error. SARIF is held back, since a command gives one document.
bool showDiagnostics(const Diagnostics& diagnostics, const Options& options);

/// Adds to the SARIF document what a tool that succeeded wrote on standard error.
void holdRemark(std::string text);

/// Writes what was held back.
void finishDiagnostics();

bool usesColor(const Options& options);

} // namespace ufort::driver
