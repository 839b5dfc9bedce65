#include "checking/module_files.h"

#include "sema/modules/module_file.h"

#include <llvm/Support/MemoryBuffer.h>
#include <llvm/Support/VirtualFileSystem.h>

namespace ufort::checking {

std::optional<ModuleFiles::StoredFile> ModuleFiles::moduleFile(llvm::StringRef name) {
  for (const std::string& folder : searched)
    if (std::optional<StoredFile> stored = moduleFileAt(sema::moduleFilePath(folder, name))) return stored;
  return std::nullopt;
}

std::optional<ModuleFiles::StoredFile> ModuleFiles::moduleFileAt(const std::string& path) {
  llvm::vfs::FileSystem& files = sources.fileSystem();
  if (const auto status = files.status(path); !status || !status->isRegularFile()) return std::nullopt;
  const auto buffer = files.getBufferForFile(path);
  if (!buffer) return StoredFile{path, buffer.getError()};
  return StoredFile{path, (*buffer)->getBuffer().str()};
}

const SourceFile* ModuleFiles::intrinsicModule(llvm::StringRef name) {
  const auto source = sources.load(intrinsicFolder + "/" + name.str() + ".f90");
  return source ? *source : nullptr;
}

} // namespace ufort::checking
