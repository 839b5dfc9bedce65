// What the command line asks of semantic analysis.
#pragma once

#include <string>

namespace ufort::sema {

struct Options {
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
