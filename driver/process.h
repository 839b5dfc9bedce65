// Other programs: the preprocessor, the linker, and under --run the user's own. No shell comes between.
#pragma once

#include "driver/options.h"

#include <string>
#include <vector>

namespace ufort::driver {

using Command = std::vector<std::string>;

/// Runs a command that is on the PATH, and reports if it cannot be run or fails. Under SARIF, what it says
/// becomes part of the document.
bool runTool(const Command& command, const Options& options, Diagnostics& diagnostics);

/// Runs a command on the PATH, and drops whatever it says. Returns whether it succeeded.
bool tryTool(const Command& command);

/// What a command on the PATH prints; nothing if it fails.
std::string askTool(const Command& command, Diagnostics& diagnostics);

/// Removes the scratch folder and becomes the program, which may be in it. Returns only on failure.
void becomeProgram(const std::string& path, const Command& arguments, Diagnostics& diagnostics);

} // namespace ufort::driver
