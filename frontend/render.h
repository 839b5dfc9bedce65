// Prints collected diagnostics, for people or for tools.
#pragma once

#include "frontend/diagnostics.h"

namespace llvm {
class raw_ostream;
}

namespace ufort {

/// Writes `file:line:column: error: text [name]`, each followed by its source line and notes.
void renderText(const Diagnostics& diagnostics, llvm::raw_ostream& out, bool color);

/// Writes one SARIF 2.1.0 log, with notes as related locations and fix-its as fixes.
void renderSarif(const Diagnostics& diagnostics, llvm::raw_ostream& out, llvm::StringRef toolVersion);

} // namespace ufort
