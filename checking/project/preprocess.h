// Preprocesses a project's files with cpp, but more leniently than a compiler may. Comments and strings are
// hidden from cpp, so they come out as written. Headers are read here, so a missing one costs only itself,
// and so does `#error`. That leaves cpp a plain filter, of which one run serves many files.
#pragma once

#include "checking/project/project.h"
#include "checking/project/tree.h"

namespace ufort::checking {

/// Whether cpp could change the text.
bool needsPreprocessing(const Input& input, llvm::StringRef text);

struct Preprocessed {
  /// With line markers. A header that is missing has become an INCLUDE line.
  std::string text;
  std::vector<std::string> headers = {};
};

/// One result for each input, which must be readable.
std::vector<Preprocessed> preprocess(llvm::ArrayRef<const Input*> inputs, SourceManager& sources,
                                     IncludeFinder& finder, const Host& host, Diagnostics& diagnostics);

} // namespace ufort::checking
