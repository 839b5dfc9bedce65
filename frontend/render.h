// Prints collected diagnostics, for people or for tools.
#pragma once

#include "frontend/diagnostics.h"

#include <memory>

namespace llvm {
class raw_ostream;
}

namespace ufort {

/// Writes `file:line:column: error: text [name]`, each followed by its source line and notes.
void renderText(const Diagnostics& diagnostics, llvm::raw_ostream& out, bool color,
                llvm::StringRef tool = "ufort");
/// The same for one. A diagnostic about no place starts with the tool's name, and a note has no source line.
void renderText(const SourceManager& sources, const Diagnostic& diagnostic, llvm::raw_ostream& out,
                bool color, llvm::StringRef tool);

/// One SARIF 2.1.0 log, which may outlive the sources of what is added to it.
class SarifLog {
public:
  SarifLog();
  ~SarifLog();

  /// Notes become related locations, and fix-its fixes. A diagnostic that is itself a note is no result, but
  /// a notification of the run. A fingerprint identifies a result from one run to the next.
  void add(const SourceManager& sources, const Diagnostic& diagnostic, llvm::StringRef fingerprint = {});
  bool empty() const;
  /// Writes the log, and empties it.
  void write(llvm::raw_ostream& out, llvm::StringRef tool, llvm::StringRef version);

private:
  struct Contents;
  std::unique_ptr<Contents> contents;
};

} // namespace ufort
