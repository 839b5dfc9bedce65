// Finds module files and the intrinsic modules in folders of the source manager's file system.
#pragma once

#include "sema/modules/loader.h"

#include <vector>

namespace ufort::checking {

class ModuleFiles : public sema::ModuleLoader {
public:
  /// `searched` are tried in order. `intrinsicFolder` holds the intrinsic modules, as NAME.f90.
  ModuleFiles(SourceManager& sources, std::vector<std::string> searched, std::string intrinsicFolder)
      : sources(sources), searched(std::move(searched)), intrinsicFolder(std::move(intrinsicFolder)) {}

  std::optional<StoredFile> moduleFile(llvm::StringRef name) override;
  std::optional<StoredFile> moduleFileAt(const std::string& path) override;
  llvm::ArrayRef<std::string> folders() const override { return searched; }
  const SourceFile* intrinsicModule(llvm::StringRef name) override;

private:
  SourceManager& sources;
  std::vector<std::string> searched;
  std::string intrinsicFolder;
};

} // namespace ufort::checking
