// What the command line asks of semantic analysis.
#pragma once

#include <string>
#include <vector>

namespace ufort::sema {

struct Options {
  /// Searched for module files, in order, before the intrinsic modules.
  std::vector<std::string> modulePaths;
  /// Where module files are written (-J).
  std::string moduleDirectory = ".";
  /// Holds the intrinsic modules, as NAME.f90.
  std::string intrinsicModuleDirectory;
  /// -fdefault-real-8 makes this 8. DOUBLE PRECISION is always of kind 8.
  int defaultRealKind = 4;
  bool implicitNone = false;
  /// -fallow-argument-mismatch and -std=legacy: a call may disagree with an external's definition.
  bool allowArgumentMismatch = false;
  bool inferUnits = false;
  /// What COMPILER_VERSION and COMPILER_OPTIONS give.
  std::string version;
  std::string commandLine;
};

} // namespace ufort::sema
