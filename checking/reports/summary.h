// How much of a program was checked, and what was not.
#pragma once

#include "checking/analysis.h"

#include <map>

namespace ufort::checking {

struct Coverage {
  size_t lines = 0;
  /// REAL variables and components, but not named constants.
  size_t variables = 0;
  size_t known = 0;

  /// Rounded down, so that 100 is all.
  size_t percent() const { return variables == 0 ? 100 : known * 100 / variables; }
};

struct Summary {
  /// Of the inputs, and of the included files that declare something.
  std::map<std::string, Coverage, std::less<>> files;
  Coverage total;
  /// A note for each comment or `.meta` line that seems to give a unit, but could not be read.
  std::vector<Diagnostic> unreadUnits;
};

Summary summarize(const Analysis& analysis);

/// Few notes for many gaps: one for each missing module, file or feature, and for each other kind of error.
std::vector<Diagnostic> condenseGaps(const Analysis& analysis);

/// Such as `2 missing modules`.
std::vector<std::string> describeGaps(const Analysis& analysis, const Summary& summary);

/// `1 file`, `1,200 files`. With no noun, only the number.
std::string counted(size_t count, llvm::StringRef noun = {});

} // namespace ufort::checking
