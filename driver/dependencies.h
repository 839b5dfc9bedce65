// -MD: a make rule that names every file a compilation read.
#pragma once

#include "driver/options.h"

namespace ufort::driver {

/// `output` is the file that the compilation makes.
void writeDependencies(const DependencyOptions& options, llvm::StringRef output, const SourceManager& sources,
                       Diagnostics& diagnostics);

} // namespace ufort::driver
