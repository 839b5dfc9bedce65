// What the command line may ask to have printed about a file without errors.
#pragma once

#include "driver/options.h"
#include "sema/context.h"

namespace ufort::driver {

struct CheckedFile {
  const SourceFile& source;
  const ast::File& syntax;
  const typed::Program& program;
  sema::Context& context;
  const Options& options;
};

std::string makeReports(llvm::ArrayRef<Report> reports, const CheckedFile& file);

} // namespace ufort::driver
