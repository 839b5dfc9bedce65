// The phases between parsing and codegen, for one file that is compiled on its own.
#pragma once

#include "frontend/parse.h"
#include "sema/check.h"
#include "sema/modules/writer.h"

namespace ufort::checking {

struct Compiled {
  /// Fit for codegen only if no error was reported.
  typed::Program program;
  /// What belongs in the file's module files. None after an error.
  std::vector<sema::WrittenModule> modules = {};
};

/// Checks names, types and units. `parsing` says how the file was read, which its module files record.
Compiled checkFile(sema::Context& context, sema::ModuleLoader& loader, const ast::File& file,
                   const ParseOptions& parsing);

} // namespace ufort::checking
