// Linking, through the system's `cc`, which knows where the C library and its start-up files are.
#pragma once

#include "driver/options.h"
#include "driver/process.h"

namespace ufort::driver {

/// Checks units across the objects, and links them with the runtime. No input may still be a source file.
bool link(const Options& options, llvm::StringRef output, Diagnostics& diagnostics);

/// The start of the command that links: `cc`, and the choice of a linker.
Command linker(const Options& options);

/// Whether the command line has an option for the linker that starts so.
bool hasLinkerOption(const Options& options, llvm::StringRef prefix);

/// The path of the libmvec that `cc` links, which need not be the one that ufort was built with, or runs
/// with.
std::string vectorMathLibrary();

} // namespace ufort::driver
