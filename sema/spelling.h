// Finds the name that a misspelt one was meant to be.
#pragma once

#include "frontend/diagnostics.h"

namespace ufort::sema {

class Speller {
public:
  explicit Speller(llvm::StringRef written) : written(written) {}

  /// The candidate's text must outlive this object.
  void consider(llvm::StringRef candidate);
  /// Adds "did you mean" and a fix-it for `range`, if a candidate was close enough.
  void suggest(DiagnosticBuilder report, Range range) const;

private:
  llvm::StringRef written;
  llvm::StringRef best;
  unsigned bestDistance = ~0U;
};

} // namespace ufort::sema
