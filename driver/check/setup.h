// From the command line, the settings and the folders to a project that can be checked.
#pragma once

#include "checking/project/project.h"
#include "driver/check/command_line.h"

namespace ufort::driver {

struct Setup {
  /// Those of the settings, and then those of the command line.
  CheckOptions options;
  checking::Project project = {};
  /// The absolute folder that paths in the settings and in a baseline start from.
  std::string root = {};
  /// Folders that were passed over, because a build made them or they cannot be read.
  std::vector<std::string> skipped = {};
};

/// `given` is what the arguments say on their own. The result is of use only if no error was reported.
Setup setUp(const CheckOptions& given, llvm::ArrayRef<const char*> arguments, SourceManager& sources,
            Diagnostics& diagnostics);

/// Reports a project that has no files.
void requireSources(const Setup& setup, Diagnostics& diagnostics);

checking::Input inputFor(const std::string& path, const CheckOptions& options);

/// Null, reported, if it cannot be read.
const SourceFile* loadFile(llvm::StringRef path, SourceManager& sources, Diagnostics& diagnostics);

} // namespace ufort::driver
