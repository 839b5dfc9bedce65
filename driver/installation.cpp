#include "driver/installation.h"

#include <llvm/Support/FileSystem.h>
#include <llvm/Support/Path.h>

namespace ufort::driver {

llvm::StringRef version() { return UFORT_VERSION; }

const std::string& libraryDirectory() {
  static const std::string directory = [] {
    using llvm::sys::path::parent_path;
    const std::string executable = llvm::sys::fs::getMainExecutable("ufort", nullptr);
    return (parent_path(parent_path(executable)) + "/lib/ufort").str();
  }();
  return directory;
}

} // namespace ufort::driver
