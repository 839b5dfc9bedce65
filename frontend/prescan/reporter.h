// How the front end keeps to one message for one mistake.
#pragma once

#include "frontend/diagnostics.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/SmallVector.h>

namespace ufort::syntax {

/// What ufort recognises but does not compile.
enum class Feature : uint8_t {
  Teams,
  ParameterizedTypes,
  ConditionalExpressions,
  EnumerationTypes,
  Templates,
  UnsignedIntegers,
  DecStructures,
  DecIo,
  DecArgumentPassing,
};

std::string toText(Feature feature);

class Reporter {
public:
  explicit Reporter(Diagnostics& diagnostics) : diagnostics(diagnostics) {}

  /// Reports only the first error of a statement, and none once the file is in doubt.
  template <typename... Arguments>
  DiagnosticBuilder error(Range range, const Error<Arguments...>& kind,
                          const std::type_identity_t<Arguments>&... arguments) {
    bool isMuted = failed || inDoubt || hasMetMacro;
    hasMetMacro |= mayMeetMacros && !failed;
    failed = true;
    return isMuted ? DiagnosticBuilder() : diagnostics.report(range, kind, arguments...);
  }

  /// Reports that the file is being read in the wrong way, and puts it in doubt. It fails no statement.
  void fileError(Range range, const Error<>& kind) {
    if (!std::exchange(inDoubt, true)) diagnostics.report(range, kind);
  }

  /// Reports the first use in the file of a feature that is parsed, but cannot be compiled.
  void unsupported(Range range, Feature feature);
  /// The same for a feature that is not parsed, so that its statement fails.
  void refuse(Range range, Feature feature);
  bool hasReported(Feature feature) const { return llvm::is_contained(reportedFeatures, feature); }

  /// From here on, what cannot be read is put down to a mistake that has been reported.
  void doubtFile() { inDoubt = true; }
  bool isFileInDoubt() const { return inDoubt; }
  /// A missing file may have defined macros, so the next error stands for all that follow.
  void expectMacros() { mayMeetMacros = true; }

  /// Fails a statement that looks like a macro's, without a message. Returns false unless it could be one.
  bool excuseAsMacro() {
    failed |= mayMeetMacros;
    return mayMeetMacros;
  }

  void beginStatement() { failed = false; }
  bool statementFailed() const { return failed; }

  Diagnostics& diagnostics;

private:
  llvm::SmallVector<Feature> reportedFeatures;
  bool failed = false;
  bool inDoubt = false;
  bool mayMeetMacros = false;
  bool hasMetMacro = false;
};

/// The candidate that what was written is most likely a slip for, or nothing. Case does not count.
std::string closest(llvm::StringRef written, llvm::ArrayRef<std::string> candidates);
/// Adds "did you mean" and a fix-it, if a candidate is close to what was written.
void suggest(DiagnosticBuilder diagnostic, Range range, llvm::StringRef written,
             llvm::ArrayRef<std::string> candidates);

} // namespace ufort::syntax
