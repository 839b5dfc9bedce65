// From a project's inputs to their syntax trees.
#pragma once

#include "checking/project/project.h"
#include "checking/project/tree.h"

namespace ufort::checking {

struct ParsedFile {
  const Input* input = nullptr;
  ast::File syntax;
};

/// Leaves out an input that cannot be read, which is reported, and one that another includes.
std::vector<ParsedFile> readInputs(llvm::ArrayRef<Input> inputs, IncludeFinder& finder, const Host& host,
                                   SourceManager& sources, Arena& arena, Diagnostics& diagnostics);

} // namespace ufort::checking
