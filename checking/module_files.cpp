#include "checking/module_files.h"

#include "sema/modules/module_file.h"

#include <llvm/Support/MemoryBuffer.h>
#include <llvm/Support/VirtualFileSystem.h>

namespace ufort::checking {

std::optional<ModuleFiles::StoredFile> ModuleFiles::moduleFile(llvm::StringRef name) {
  llvm::vfs::FileSystem& files = sources.fileSystem();
  for (const std::string& folder : searched) {
    const std::string path = sema::moduleFilePath(folder, name);
    if (const auto status = files.status(path); !status || !status->isRegularFile()) continue;
    const auto buffer = files.getBufferForFile(path);
    if (!buffer) return StoredFile{path, buffer.getError()};
    return StoredFile{path, (*buffer)->getBuffer().str()};
  }
  return std::nullopt;
}

const SourceFile* ModuleFiles::intrinsicModule(llvm::StringRef name) {
  const auto source = sources.load(intrinsicFolder + "/" + name.str() + ".f90");
  return source ? *source : nullptr;
}

} // namespace ufort::checking
