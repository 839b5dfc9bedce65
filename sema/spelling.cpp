#include "sema/spelling.h"

#include "units/edit_distance.h"

namespace ufort::sema {
namespace {

constexpr Note<llvm::StringRef> didYouMean{"did you mean '{0}'?"};

} // namespace

void Speller::consider(llvm::StringRef candidate) {
  // Any one-letter name is a single slip away from any other.
  unsigned limit = (std::max(written.size(), candidate.size()) + 1) / 3;
  const auto found = static_cast<unsigned>(units::editDistance(written.lower(), candidate.lower(), limit));
  // Ties go by the alphabet, so that the order of the candidates does not matter.
  if (found > limit || found > bestDistance || (found == bestDistance && best <= candidate)) return;
  best = candidate;
  bestDistance = found;
}

void Speller::suggest(DiagnosticBuilder report, Range range) const {
  if (!best.empty()) report.note(didYouMean, best).fixIt(range, best.str());
}

} // namespace ufort::sema
