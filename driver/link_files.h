// The files that the linker will read, found as it will find them.
#pragma once

#include "driver/options.h"

namespace ufort::driver {

struct LinkedFile {
  std::string path;
  /// Whether --whole-archive applies to it.
  bool isWhole = false;
  /// Whether it stands between --start-group and --end-group.
  bool isInGroup = false;
};

/// In their order. It follows -l and -L, also within -Wl, and -Xlinker, response files, and the linker
/// scripts that stand for libraries, and leaves out what it cannot find.
std::vector<LinkedFile> linkedFiles(const Options& options, Diagnostics& diagnostics);

} // namespace ufort::driver
