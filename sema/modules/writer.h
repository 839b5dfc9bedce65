// Makes the text of module files.
#pragma once

#include "frontend/parse.h"
#include "sema/context.h"

namespace ufort::sema {

struct WrittenModule {
  /// Of a submodule, `ancestor@name`.
  llvm::StringRef name;
  std::string text;
  /// It is a module that declares separate module procedures.
  bool isAncestor = false;
};

/// For a module or submodule of a file without errors, after those of the file that it uses. `parsing` says
/// how the file was read.
WrittenModule writeModule(Context& context, const typed::Scope& module, const ParseOptions& parsing);

} // namespace ufort::sema
