// Temporary files, none of which outlives the compiler, whether it finishes, crashes or is interrupted.
#pragma once

#include "frontend/diagnostics.h"

#include <llvm/ADT/STLFunctionalExtras.h>

#include <optional>
#include <string>

namespace ufort::driver {

/// Arranges for `removeScratch` to run on a signal, once any child process has ended.
void removeScratchOnSignal();

/// Removes the scratch folder, and any output that is not yet in place. Safe in a signal handler.
void removeScratch();

/// A private folder, made on first use. It may hold files, but no folders.
std::optional<std::string> scratchFolder(Diagnostics& diagnostics);

/// A new path in the scratch folder, whose name ends as given.
std::optional<std::string> scratchPath(llvm::StringRef name, Diagnostics& diagnostics);

/// Has `write` make a file at the path that it is given, and then moves that to `path`. So the output is
/// either whole or as it was. Returns whether both steps worked.
bool replaceFile(llvm::StringRef path, llvm::function_ref<bool(llvm::StringRef)> write,
                 Diagnostics& diagnostics);

/// Gives a file new contents in one step, or makes it. It keeps its permissions, and a link to it stays one.
std::error_code replaceContents(llvm::StringRef path, llvm::StringRef bytes);

/// Replaces a file by the bytes. `-` is standard output.
bool writeOutput(llvm::StringRef path, llvm::StringRef bytes, Diagnostics& diagnostics);

} // namespace ufort::driver
