// The C preprocessor, run as gfortran runs it.
#pragma once

#include "driver/options.h"

namespace ufort::driver {

/// The date of OpenMP 4.5.
constexpr const char* openMpMacroOption = "-D_OPENMP=201511";

/// Returns the file's text after preprocessing, with line markers, or nothing after an error.
std::optional<std::string> preprocess(const SourceFile& file, const Options& options,
                                      Diagnostics& diagnostics);

/// Each as `-DNAME=VALUE`.
std::vector<std::string> predefinedMacroOptions();

/// The files that the text's line markers name.
std::vector<std::string> markedFiles(llvm::StringRef text);

std::string withoutLineMarkers(llvm::StringRef text);

} // namespace ufort::driver
