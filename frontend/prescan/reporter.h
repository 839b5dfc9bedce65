// How the front end keeps to one message for one mistake.
#pragma once

#include "frontend/diagnostics.h"

#include <llvm/ADT/SmallVector.h>

namespace ufort::syntax {

/// What ufort recognises but does not compile.
enum class Feature : uint8_t {
  Polymorphism,
  TypeExtension,
  TypeBoundProcedures,
  Submodules,
  Coarrays,
  ParameterizedTypes,
  DefinedIo,
  AssumedRank,
  AssumedType,
  ConditionalExpressions,
  EnumerationTypes,
  Templates,
  UnsignedIntegers,
  CrayPointers,
  DecStructures,
  DecIo,
  DecArgumentPassing,
};

std::string toText(Feature feature);

class Reporter {
public:
  explicit Reporter(Diagnostics& diagnostics) : diagnostics(diagnostics) {}

  /// Reports only the first error of a statement, and none once the file is abandoned.
  template <typename... Arguments>
  DiagnosticBuilder error(Range range, const Error<Arguments...>& kind,
                          const std::type_identity_t<Arguments>&... arguments) {
    bool isMuted = failed || abandoned;
    failed = true;
    return isMuted ? DiagnosticBuilder() : diagnostics.report(range, kind, arguments...);
  }

  /// Reports the first use of each feature, and abandons the file.
  void unsupported(Range range, Feature feature);
  /// From here on the file's structure cannot be trusted, so it is read only for unsupported features.
  void abandon() { abandoned = true; }
  bool isAbandoned() const { return abandoned; }

  void beginStatement() { failed = false; }
  bool statementFailed() const { return failed; }

  Diagnostics& diagnostics;

private:
  llvm::SmallVector<Feature> reportedFeatures;
  bool failed = false;
  bool abandoned = false;
};

/// The candidate that what was written is most likely a slip for, or nothing. Case does not count.
std::string closest(llvm::StringRef written, llvm::ArrayRef<std::string> candidates);
/// Adds "did you mean" and a fix-it, if a candidate is close to what was written.
void suggest(DiagnosticBuilder diagnostic, Range range, llvm::StringRef written,
             llvm::ArrayRef<std::string> candidates);

} // namespace ufort::syntax
