// Takes source text through parsing and semantic analysis, as -fsyntax-only does.
#pragma once

#include "checking/compilation.h"
#include "checking/module_files.h"
#include "frontend/render.h"

#include <llvm/ADT/SmallString.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/raw_ostream.h>

namespace ufort::fuzz {

/// An empty folder for module files, for as long as this lasts.
class ModuleFolder {
public:
  ModuleFolder() {
    if (llvm::sys::fs::createUniqueDirectory("ufort-fuzz", name)) std::abort();
  }
  ~ModuleFolder() { (void)llvm::sys::fs::remove_directories(name); }

  std::string path() const { return name.str().str(); }

private:
  llvm::SmallString<64> name;
};

inline void checkSource(llvm::StringRef text, ParseOptions parsing, const ModuleFolder& folder) {
  SourceManager sources;
  Diagnostics diagnostics(sources, {.allWarnings = true});
  Arena arena;
  const SourceFile& source = sources.addBuffer(folder.path() + "/input.f90", text);
  const ast::File syntax = parse(sources, source, parsing, arena, diagnostics);
  checking::ModuleFiles modules(sources, {folder.path()}, INTRINSIC_MODULES);
  sema::Context context{sources, arena, diagnostics, {.inferUnits = parsing.keepUnitComments}};
  checking::checkFile(context, modules, syntax, parsing);
  renderText(diagnostics, llvm::nulls(), false);
}

} // namespace ufort::fuzz
