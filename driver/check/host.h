// What the checking library leaves to the command: running cpp, and showing progress.
#pragma once

#include "checking/project/project.h"

namespace ufort::driver {

/// Reports if cpp cannot be run at all.
checking::Expansion expandWithCpp(llvm::StringRef text, Diagnostics& diagnostics);

/// One line on standard error, if that is a terminal, which is rewritten as the work goes on.
void showProgress(llvm::StringRef step, size_t done, size_t total);
void clearProgress();

} // namespace ufort::driver
