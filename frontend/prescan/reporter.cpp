#include "frontend/prescan/reporter.h"

#include "units/edit_distance.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/ErrorHandling.h>

namespace ufort::syntax {
namespace {

constexpr Error<Feature> unsupportedFeature{"unsupported", "ufort does not support {0}"};
constexpr Note<llvm::StringRef> didYouMean{"did you mean {0}?"};

} // namespace

std::string toText(Feature feature) {
  switch (feature) {
  case Feature::Teams: return "teams of images, or specifiers among cosubscripts";
  case Feature::ParameterizedTypes: return "parameterized derived types";
  case Feature::ConditionalExpressions: return "conditional expressions";
  case Feature::EnumerationTypes: return "enumeration types";
  case Feature::Templates: return "templates";
  case Feature::UnsignedIntegers: return "UNSIGNED integers";
  case Feature::DecStructures: return "DEC's STRUCTURE and RECORD";
  case Feature::DecIo: return "DEC's ENCODE, DECODE and ACCEPT";
  case Feature::DecArgumentPassing: return "DEC's %VAL, %REF and %LOC";
  }
  llvm_unreachable("unknown feature");
}

void Reporter::unsupported(Range range, Feature feature) {
  // In a statement that is already wrong, what looks like a feature is more likely part of the mistake.
  if (failed || hasReported(feature)) return;
  reportedFeatures.push_back(feature);
  diagnostics.report(range, unsupportedFeature, feature);
}

void Reporter::refuse(Range range, Feature feature) {
  if (failed) return;
  unsupported(range, feature);
  failed = true;
  // These have further statements and expressions of their own, which nothing marks as theirs.
  inDoubt |= llvm::is_contained(
      {Feature::DecStructures, Feature::EnumerationTypes, Feature::Templates, Feature::UnsignedIntegers},
      feature);
}

std::string closest(llvm::StringRef written, llvm::ArrayRef<std::string> candidates) {
  llvm::StringRef best;
  size_t fewest = written.size() < 2 ? 0 : written.size() < 6 ? 2 : 3;
  for (const std::string& candidate : candidates) {
    const size_t count = units::editDistance(written.lower(), llvm::StringRef(candidate).lower(), fewest);
    if (count == 0 || count >= fewest) continue;
    fewest = count;
    best = candidate;
  }
  return best.str();
}

void suggest(DiagnosticBuilder diagnostic, Range range, llvm::StringRef written,
             llvm::ArrayRef<std::string> candidates) {
  std::string found = closest(written, candidates);
  llvm::StringRef best = found;
  if (best.empty()) return;
  diagnostic.note(didYouMean, best.upper())
      .fixIt(range, llvm::isUpper(written.back()) ? best.upper() : best.lower());
}

} // namespace ufort::syntax
