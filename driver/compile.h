// Takes one source file through the phases, as far as the command line asks.
#pragma once

#include "driver/options.h"

namespace ufort::driver {

/// Writes what the last stage makes to `output`, and shows the diagnostics. Returns whether all is well.
/// The input is one of `options.inputs`.
bool compile(const Input& input, const std::string& output, const Options& options);

/// Where a source file's output goes when nothing is linked.
std::string outputPath(const Input& input, const Options& options);

} // namespace ufort::driver
