#include "sema/spelling.h"

#include <algorithm>

namespace ufort::sema {
namespace {

constexpr Note<llvm::StringRef> didYouMean{"did you mean '{0}'?"};

/// Edit distance, except that two neighbours typed in the wrong order are one slip.
unsigned distance(llvm::StringRef written, llvm::StringRef candidate, unsigned limit) {
  unsigned edits = written.edit_distance_insensitive(candidate, true, limit + 1);
  if (edits != 2 || written.size() != candidate.size()) return edits;
  std::string swapped = written.lower();
  std::string wanted = candidate.lower();
  auto slip = std::mismatch(swapped.begin(), swapped.end(), wanted.begin()).first;
  std::iter_swap(slip, slip + 1);
  return swapped == wanted ? 1 : edits;
}

} // namespace

void Speller::consider(llvm::StringRef candidate) {
  // Any one-letter name is a single slip away from any other.
  unsigned limit = (std::max(written.size(), candidate.size()) + 1) / 3;
  unsigned found = distance(written, candidate, limit);
  // Ties go by the alphabet, so that the order of the candidates does not matter.
  if (found > limit || found > bestDistance || (found == bestDistance && best <= candidate)) return;
  best = candidate;
  bestDistance = found;
}

void Speller::suggest(DiagnosticBuilder report, Range range) const {
  if (!best.empty()) report.note(didYouMean, best).fixIt(range, best.str());
}

} // namespace ufort::sema
