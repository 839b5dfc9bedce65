// A look at the objects that a link will take in, before the linker runs.
#pragma once

#include "driver/options.h"

namespace ufort::driver {

/// The section in which an object describes the units of its external procedures and calls.
constexpr llvm::StringLiteral unitSection = ".ufort.units";

struct LinkSurvey {
  /// The contents of each unit section.
  std::vector<std::string> unitRecords;
  bool needsGfortranRuntime = false;
  /// The symbols that are used and that none of these objects defines.
  std::vector<std::string> undefined;
};

/// Covers object files, and the members that they need of the archives which are named or found through -L.
/// Whatever cannot be read is left for the linker to report.
LinkSurvey surveyLink(llvm::ArrayRef<Input> inputs, llvm::ArrayRef<std::string> libraryDirectories);

} // namespace ufort::driver
