// ufort.toml. docs/ufort-check.md defines its keys.
#pragma once

#include "sema/units/inference/solution.h"

namespace ufort::checking {

constexpr llvm::StringLiteral settingsName = "ufort.toml";

struct Settings {
  using Text = sema::Conventions::Text;

  /// Its text is empty if there is none.
  Text baseline;
  std::vector<Text> exclude;
  std::vector<Text> defines;
  std::vector<Text> include;
  /// More of the command line.
  std::vector<Text> options;
  sema::Conventions conventions;
};

/// The result is of use only if no error was reported. Unit strings are left for the analysis to check.
Settings parseSettings(const SourceFile& file, Diagnostics& diagnostics);

} // namespace ufort::checking
