// Checks many files as one program, with no build, and past whatever is missing or wrong in them. Files are
// read through the source manager's file system, and nothing is written.
#pragma once

#include "checking/linking.h"
#include "checking/project/reading.h"

#include <memory>

namespace ufort::checking {

/// The trees of a program, and what was found in them. The source manager and the project must outlive it.
struct Analysis {
  Analysis(SourceManager& sources, const Project& project);

  SourceManager& sources;
  const Project& project;
  Arena arena;
  /// Everything, as the phases reported it. The lists below sort it out.
  Diagnostics diagnostics;
  sema::Context context;

  IncludeFinder includes;
  std::deque<ParsedFile> files;
  std::unique_ptr<ProgramModules> modules;
  typed::Program program;
  sema::Solution* solution = nullptr;

  // Each list is in the order of paths and lines. A header that is read twice says nothing twice.

  /// What is wrong with units, and other warnings that the policy asks for.
  std::vector<Diagnostic> findings;
  /// Notes on what could not be read or understood, and so was not checked.
  std::vector<Diagnostic> gaps;
  /// Errors in the conventions and in `.meta` files.
  std::vector<Diagnostic> errors;
};

std::unique_ptr<Analysis> analyze(SourceManager& sources, const Project& project, const Host& host);

/// Checks one more file against what the analysis has solved, which that file cannot change. It becomes the
/// last of the files, and the lists then hold only what was reported for it. Returns false if it cannot be
/// read.
bool analyzeMore(Analysis& analysis, const Input& input, const Host& host);

} // namespace ufort::checking
