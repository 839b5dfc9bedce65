// -M and -MD: a make rule that names every file a compilation read.
#pragma once

#include "driver/options.h"

namespace ufort::driver {

std::string escapeForMake(llvm::StringRef path);

/// `output` is the file that the compilation makes, and `modules` are the module files that it wrote.
void writeDependencies(const Options& options, llvm::StringRef output, llvm::ArrayRef<std::string> modules,
                       const SourceManager& sources, Diagnostics& diagnostics);

} // namespace ufort::driver
