// Compares diagnostics with the expectations written in the source, for the test suite:
//
//   x = length + duration  ! expected-error {{cannot add}}
//   ! expected-warning@+1 {{[unit-coercion]}}
//
// The text is a substring of `message [name]`. An error or warning that nothing expects is a failure;
// notes are checked only where one is expected. A note about no place belongs to its diagnostic's line.
#pragma once

#include "frontend/diagnostics.h"

namespace llvm {
class raw_ostream;
}

namespace ufort {

/// Returns whether they agree, and writes each difference to `out`.
bool verifyDiagnostics(const Diagnostics& diagnostics, llvm::raw_ostream& out);

/// If the environment variable UFORT_DIAGNOSTIC_LOG names a file, appends to it the format of each diagnostic
/// and note, one to a line. The suite finds the untested ones that way.
void logForCoverage(const Diagnostics& diagnostics);

} // namespace ufort
