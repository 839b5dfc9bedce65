#include "sema/units/link/findings.h"

#include "sema/units/rules/mismatch.h"

namespace ufort::sema {
namespace {

using llvm::StringRef;

constexpr Error<StringRef, StringRef, StringRef, StringRef> disagreement{
    "unit-mismatch", "{0}: because of this '{1}' is {2}, but in another file it is {3}"};
constexpr Note<StringRef, StringRef, StringRef> foundEarlier{"{0}: because of this '{1}' is {2}"};

} // namespace

UnitSolver::Outcome Findings::add(Diagnostics& diagnostics, UnitSolver& solver, const Finding& finding) {
  const Measure* alone = finding.unknown->alone;
  const UnitSolver::Outcome outcome = solver.equate(alone, finding.unit);
  if (outcome == UnitSolver::Outcome::Decides) {
    places.try_emplace(finding.unknown, finding.place);
    places.try_emplace(solver.decided().back(), finding.place);
  } else if (outcome == UnitSolver::Outcome::Fails) {
    const auto [earlier, found] = inUnits(*solver.readable(alone), *solver.readable(finding.unit));
    const DiagnosticBuilder diagnostic =
        diagnostics.report({}, disagreement, finding.place, nameOf(*finding.unknown), found, earlier);
    for (const Term& term : llvm::concat<const Term>(alone->terms, finding.unit->terms))
      if (const StringRef place = placeOf(term.word); !place.empty())
        diagnostic.note(foundEarlier, place, nameOf(llvm::cast<Unknown>(*term.word)),
                        inUnit(*solver.readable(term.word->alone)));
  }
  return outcome;
}

StringRef Findings::placeOf(const Word* unknown) const {
  const auto found = places.find(unknown);
  return found == places.end() ? StringRef() : found->second;
}

} // namespace ufort::sema
