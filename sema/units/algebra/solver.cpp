#include "sema/units/algebra/solver.h"

#include <llvm/ADT/STLExtras.h>

namespace ufort::sema {
namespace {

/// Bounds the work for one equation, so that solving takes linear time.
constexpr size_t mostTerms = 64;

/// An abstract unit means nothing outside its procedure.
bool escapes(const Measures& measures, const Measure& solution, const Word& unknown) {
  return llvm::any_of(solution.unit->powers(), [&](const units::Power& power) {
    return power.factor.kind == units::Factor::Kind::Declared &&
           measures.wordOf(power.factor).depth > unknown.depth;
  });
}

const Measure* solutionOf(Measures& measures, const Measure* ratio, const Term& pivot) {
  return measures.power(measures.product(ratio, pivot.word->alone, -pivot.exponent), -1 / pivot.exponent);
}

} // namespace

/// Solving for the most short-lived unknown keeps it out of the solutions of the others, so that a
/// procedure's signature never mentions its locals. Among equals, `x = y**2` is better than `y = x**(1/2)`.
const Term* UnitSolver::choosePivot(llvm::ArrayRef<Term> terms) const {
  const auto rank = [](const Term& term) {
    const auto& unknown = llvm::cast<Unknown>(*term.word);
    const bool isSimple = term.exponent == 1 || term.exponent == -1;
    return std::tuple(unknown.level, unknown.role, isSimple, unknown.serial);
  };
  const Term* best = nullptr;
  for (const Term& term : terms)
    if (llvm::isa<Unknown>(term.word) && !reserved.contains(term.word) && (!best || rank(*best) < rank(term)))
      best = &term;
  return best;
}

const Measure* UnitSolver::resolve(const Measure* measure) {
  if (!measure->isOpen) return measure;
  const Measure* resolved = measures.substitute(measure, [&](const Word& word) -> const Measure* {
    const auto found = solutions.find(&word);
    // Keeping the resolved solution makes a chain cost its length once. Resolving adds no entry.
    return found == solutions.end() ? nullptr : found->second = resolve(found->second);
  });
  return resolved->isOpen && resolved->terms.size() > mostTerms ? measures.tooLarge() : resolved;
}

const Measure* UnitSolver::readable(const Measure* measure) {
  const Measure* resolved = resolve(measure);
  return measure->isOpen && resolved->isComputed ? measures.simplest(resolved) : resolved;
}

void UnitSolver::assign(const Unknown& unknown, const Measure* solution) {
  solutions[&unknown] = solution;
  order.push_back(&unknown);
}

bool UnitSolver::solveFor(const Unknown& unknown, const Measure* ratio) {
  const auto* pivot = llvm::find_if(ratio->terms, [&](const Term& term) { return term.word == &unknown; });
  if (pivot == ratio->terms.end()) return false;
  const Measure* solution = solutionOf(measures, ratio, *pivot);
  if (solution->isUnit()) assign(unknown, solution);
  return solution->isUnit();
}

UnitSolver::Outcome UnitSolver::equate(const Measure* left, const Measure* right) {
  if (left == right || !left->isUnit() || !right->isUnit()) return Outcome::Holds;
  left = resolve(left);
  right = resolve(right);
  if (left->isError() || right->isError()) return Outcome::TooLarge;
  if (!left->isOpen && !right->isOpen) return left->unit == right->unit ? Outcome::Holds : Outcome::Fails;
  if (left == right) return Outcome::Holds;

  const Measure* ratio = measures.quotient(left, right);
  if (ratio->isError()) return Outcome::TooLarge;
  const Term* pivot = choosePivot(ratio->terms);
  if (!pivot) return ratio->isUnitless() ? Outcome::Holds : Outcome::Fails;

  // One side that is the unknown alone takes the other as it is written.
  const auto& unknown = llvm::cast<Unknown>(*pivot->word);
  const Measure* solution = nullptr;
  if (left == unknown.alone && pivot->exponent == 1)
    solution = right;
  else if (right == unknown.alone && pivot->exponent == -1)
    solution = left;
  else
    solution = solutionOf(measures, ratio, *pivot);
  if (solution->isError()) return Outcome::TooLarge;
  if (escapes(measures, *solution, unknown)) return Outcome::Fails;
  assign(unknown, solution);
  return Outcome::Decides;
}

} // namespace ufort::sema
