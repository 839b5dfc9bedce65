// The C preprocessor, run as gfortran runs it.
#pragma once

#include "driver/options.h"

namespace ufort::driver {

/// Returns the file's text after preprocessing, with line markers, or nothing after an error.
std::optional<std::string> preprocess(const SourceFile& file, const Options& options,
                                      Diagnostics& diagnostics);

/// Each as `-DNAME=VALUE`.
std::vector<std::string> predefinedMacroOptions();

/// The files that the text's line markers name.
std::vector<std::string> markedFiles(llvm::StringRef text);

std::string withoutLineMarkers(llvm::StringRef text);

} // namespace ufort::driver
