// How sema comes by the modules that a USE names. It reads no files itself.
#pragma once

#include "frontend/ast/program.h"

#include <optional>
#include <string>

namespace ufort::sema {

class ModuleLoader {
public:
  struct StoredFile {
    std::string path;
    llvm::ErrorOr<std::string> bytes;
  };

  ModuleLoader() = default;
  ModuleLoader(const ModuleLoader&) = delete;
  ModuleLoader& operator=(const ModuleLoader&) = delete;
  virtual ~ModuleLoader() = default;

  /// Which module a USE means, where several that are being checked have its name. Null leaves the last one.
  virtual const ast::ProgramUnit* definitionFor(const ast::Use& /*use*/) { return nullptr; }
  virtual std::optional<StoredFile> moduleFile(llvm::StringRef name) = 0;
  /// The one at a path that another module file gives.
  virtual std::optional<StoredFile> moduleFileAt(const std::string& path) = 0;
  /// Where `moduleFile` looks, for a message.
  virtual llvm::ArrayRef<std::string> folders() const = 0;
  /// Null if there is no such module.
  virtual const SourceFile* intrinsicModule(llvm::StringRef name) = 0;
};

} // namespace ufort::sema
