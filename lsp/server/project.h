// A worker's program: how it is set up and checked, and what is reported of it.
#pragma once

#include "checking/reports/baseline.h"
#include "driver/check/setup.h"
#include "lsp/features/snapshot.h"
#include "lsp/server/worker.h"

namespace ufort::lsp {

class Project {
public:
  /// Finds the settings and the files, and enters the workspace's folder.
  Project(const Workspace& workspace, const Documents& documents);

  std::vector<checking::Input>& inputs() { return setup.project.inputs; }
  void check();

  /// Null unless the file was checked on its own.
  const checking::ParsedFile* find(llvm::StringRef realPath) const;
  // These two are for a copy of the process. See checking/revision.h.
  std::string control(const checking::ParsedFile& file);
  bool revise(const checking::ParsedFile& file, Document document, llvm::StringRef control);

  /// Does now what the first question about a file would wait for.
  void prepare(llvm::StringRef path);

  Report report();
  Snapshot& snapshot() { return *view; }

private:
  void setUp(const Workspace& workspace);
  void dropKnownFindings();

  Overlay files;
  SourceManager sources{files};
  /// What keeps the program from being checked as was meant.
  Diagnostics errors{sources};
  const checking::Host host;
  const Abilities abilities;
  driver::Setup setup;
  std::unique_ptr<checking::Analysis> analysis;
  std::map<std::string, size_t, std::less<>> fileIndexes;
  std::optional<Snapshot> view;
  bool isRevised = false;
};

} // namespace ufort::lsp
