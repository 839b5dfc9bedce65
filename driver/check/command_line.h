// The command line of `ufort-check`.
#pragma once

#include "driver/options.h"

#include <llvm/Support/raw_ostream.h>

namespace ufort::driver {

/// The options that it shares with the compiler are in the base.
struct CheckOptions : Options {
  std::vector<std::string> paths;
  std::string settings;
  std::string database;
  std::string baseline;
  std::string newBaseline;
  std::string page;
  bool writesUnits = false;
};

/// Applies the arguments on top of what the options already say.
void applyCommandLine(llvm::ArrayRef<const char*> arguments, CheckOptions& options, Diagnostics& diagnostics);

void printCheckHelp(llvm::raw_ostream& out);

} // namespace ufort::driver
