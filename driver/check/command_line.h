// The command line of `ufort-check`.
#pragma once

#include "driver/option.h"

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

/// The options that say what is checked and how, but not what is made of the result.
std::vector<OptionGroup> analysisOptions();

void printCheckHelp(llvm::raw_ostream& out);

} // namespace ufort::driver
