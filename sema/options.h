// What the command line asks of semantic analysis.
#pragma once

#include <cstdint>
#include <string>

namespace ufort::sema {

/// Whose intrinsic procedures a name may mean, if nothing declares it: a standard's, or gfortran's too.
enum class Standard : uint8_t { F95, F2003, F2008, F2018, F2023, Gnu };

struct Options {
  Standard standard = Standard::Gnu;
  /// -fall-intrinsics: as if the standard were Gnu.
  bool allIntrinsics = false;
  /// Whether a constant that does not fit its type is an error; -fno-range-check clears it.
  bool checkRange = true;
  /// -fdefault-real-8 makes this 8. DOUBLE PRECISION is always of kind 8.
  int defaultRealKind = 4;
  /// -fdefault-integer-8 makes this 8. It is that of LOGICAL too.
  int defaultIntegerKind = 4;
  bool implicitNone = false;
  /// -fmodule-private: a module without a bare PUBLIC or PRIVATE statement acts as if it had the latter.
  bool modulesArePrivate = false;
  /// -fallow-argument-mismatch and -std=legacy: a call may disagree with an external's definition.
  bool allowArgumentMismatch = false;
  /// -fno-automatic: as if each procedure that is neither RECURSIVE nor PURE had a bare SAVE.
  bool savesLocals = false;
  bool inferUnits = false;
  /// -fparallel-do-concurrent
  bool threadsDoConcurrent = false;
  /// What COMPILER_VERSION and COMPILER_OPTIONS give.
  std::string version;
  std::string commandLine;
};

} // namespace ufort::sema
