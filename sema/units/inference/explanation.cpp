// The notes on a conflict: the declarations and statements that lead to it.
#include "sema/units/inference/inference.h"
#include "sema/units/rules/mismatch.h"

#include <llvm/ADT/SetVector.h>

namespace ufort::sema {
namespace {

using llvm::StringRef;

constexpr Note<StringRef, StringRef> declaredIn{"'{0}' is declared {1}"};
constexpr Note<StringRef, StringRef> inferredHere{"because of this, '{0}' is {1}"};
constexpr Note<StringRef, StringRef, StringRef> inferredElsewhere{"because of {0}, '{1}' is {2}"};
constexpr Note<> passesThrough{"the unit passes through here"};
constexpr Note<size_t> stepsLeftOut{"{0} more statements carry it on"};

/// A line of the chain, with the entity that it says most about, if there is one.
struct Step {
  const Equation* equation;
  const Unknown* subject;
};

/// The entity that is assigned, or else the first that is named; but one whose unit is known comes first.
const Unknown* subjectOf(const Equation& equation, UnitSolver& solver) {
  const Unknown* subject = nullptr;
  const auto isKnown = [&](const Unknown& unknown) { return !solver.resolve(unknown.alone)->isOpen; };
  forEachUnknown(equation, [&](const Unknown& unknown) {
    const bool isBetter = !subject || (!isKnown(*subject) && isKnown(unknown));
    if (isBetter && !nameOf(unknown).empty() && solver.resolve(unknown.alone) != unknown.alone)
      subject = &unknown;
  });
  return subject;
}

/// One step for each line. That of the conflict itself needs none unless it names an entity.
std::vector<Step> stepsOf(llvm::ArrayRef<const Equation*> chain, UnitSolver& solver,
                          const SourceManager& sources, Range conflict) {
  const auto sameLine = [&](Range a, Range b) {
    return a.isValid() && b.isValid() && sources.lineOf(a.begin) == sources.lineOf(b.begin);
  };
  std::vector<Step> steps;
  for (const Equation* equation : chain) {
    const Unknown* subject = subjectOf(*equation, solver);
    if (!steps.empty() && sameLine(steps.back().equation->range, equation->range)) {
      if (subject) steps.back() = {equation, subject};
    } else if (subject || (equation->range.isValid() && !sameLine(equation->range, conflict))) {
      steps.push_back({equation, subject});
    }
  }
  return steps;
}

/// The entities whose declarations give the chain its units. An integer with none is unitless.
llvm::SetVector<const typed::Symbol*> declarationsOf(llvm::ArrayRef<const Equation*> chain,
                                                     const Requirement& conflict) {
  llvm::SetVector<const typed::Symbol*> declared;
  const auto add = [&](const Operand& left, const Operand& right) {
    for (const Operand* operand : {&left, &right})
      forEachSource(*operand, [&](const typed::Symbol& symbol) {
        if (symbol.unit || (symbol.type.isInteger() && operand->unit->terms.empty()))
          declared.insert(&symbol);
      });
  };
  for (const Equation* equation : chain) add(equation->left, equation->right);
  add(conflict.wanted, conflict.given);
  return declared;
}

} // namespace

void Inference::explain(DiagnosticBuilder diagnostic, const Requirement& requirement) {
  const std::vector<const Equation*> chain =
      equations.chainTo(measures, requirement.wanted.unit, requirement.given.unit);
  if (chain.empty()) return noteDeclarations(diagnostic, requirement);

  constexpr size_t shownAtEachEnd = 8;
  const auto declared = declarationsOf(chain, requirement);
  for (const typed::Symbol* symbol : declared.getArrayRef().take_front(2 * shownAtEachEnd))
    diagnostic.note(symbol->range, declaredIn, symbol->spelling, inUnit(*unitOf(*symbol)));
  const std::vector<Step> steps = stepsOf(chain, solver, context.sources, requirement.place());
  for (const auto [index, step] : llvm::enumerate(steps)) {
    if (steps.size() > 2 * shownAtEachEnd + 1 && index >= shownAtEachEnd &&
        index + shownAtEachEnd < steps.size()) {
      if (index == shownAtEachEnd) diagnostic.note(stepsLeftOut, steps.size() - 2 * shownAtEachEnd);
      continue;
    }
    const auto [equation, subject] = step;
    const std::string unit = subject ? inUnit(*solver.readable(subject->alone)) : "";
    if (!subject)
      diagnostic.note(equation->range, passesThrough);
    else if (equation->range.isValid())
      diagnostic.note(equation->range, inferredHere, nameOf(*subject), unit);
    else
      diagnostic.note(inferredElsewhere, adopted.placeOf(equation->left.unit->word()), nameOf(*subject),
                      unit);
  }
}

} // namespace ufort::sema
