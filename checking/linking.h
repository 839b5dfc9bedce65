// Makes one program of many files. A tree may define a name several times, as alternative drivers do: each
// definition is checked, and a reference means the one that lies nearest to it.
#pragma once

#include "checking/module_files.h"
#include "sema/context.h"

namespace ufort::checking {

/// Gives each USE a module of the files, or else one that gfortran compiled.
class ProgramModules : public ModuleFiles {
public:
  ProgramModules(SourceManager& sources, llvm::ArrayRef<const ast::File*> files,
                 std::vector<std::string> searched, std::string intrinsicFolder, Diagnostics& diagnostics);
  ~ProgramModules() override;

  /// Takes in a further file, and returns its program units in their order.
  llvm::ArrayRef<const ast::ProgramUnit*> add(const ast::File& file);

  /// Every program unit, after the modules that it uses. A USE that closes a circle has been reported.
  llvm::ArrayRef<const ast::ProgramUnit*> order() const { return ordered; }
  bool closesCircle(Range moduleName) const { return llvm::is_contained(circular, moduleName); }

  const ast::ProgramUnit* definitionFor(const ast::Use& use) override { return definitions.lookup(&use); }

  /// Those of ufort's own are passed over: they are left from a build, and may be older than the source.
  std::optional<StoredFile> moduleFile(llvm::StringRef name) override;

private:
  class Sorter;

  std::vector<const ast::ProgramUnit*> ordered;
  std::vector<Range> circular;
  llvm::DenseMap<const ast::Use*, const ast::ProgramUnit*> definitions;
  std::unique_ptr<Sorter> sorter;
};

/// Gives each further definition of an external procedure a link name of its own, which the references
/// nearest to it take too.
void separateExternals(sema::Context& context, const typed::Program& program);

} // namespace ufort::checking
