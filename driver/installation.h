// Which ufort this is, and where its files are. They are found from the executable, so the tree can move.
#pragma once

#include <llvm/ADT/StringRef.h>

#include <string>

namespace ufort::driver {

llvm::StringRef version();

/// `lib/ufort`, which holds the runtime library and, under `modules`, the intrinsic modules.
const std::string& libraryDirectory();

/// It has `omp_lib.h` too, so it is the last place that INCLUDE searches.
inline std::string intrinsicModuleDirectory() { return libraryDirectory() + "/modules"; }

} // namespace ufort::driver
