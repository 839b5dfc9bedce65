// The notes on a conflict: the declarations and statements that lead to it.
#include "sema/units/inference/inference.h"
#include "sema/units/mismatch.h"

#include <llvm/ADT/SetVector.h>

namespace ufort::sema {
namespace {

using llvm::StringRef;

constexpr Note<StringRef, StringRef> declaredIn{"'{0}' is declared {1}"};
constexpr Note<StringRef, StringRef> inferredHere{"because of this, '{0}' is {1}"};
constexpr Note<StringRef, StringRef, StringRef> inferredElsewhere{"because of {0}, '{1}' is {2}"};
constexpr Note<> passesThrough{"the unit passes through here"};
constexpr Note<size_t> stepsLeftOut{"{0} more statements carry it on"};

/// The entity that a step of the chain says most about.
const Unknown* subjectOf(const Equation& equation) {
  const auto isNamed = [](const Unknown* unknown) { return unknown && !nameOf(*unknown).empty(); };
  if (isNamed(equation.decided)) return equation.decided;
  const Unknown* subject = nullptr;
  forEachUnknown(equation, [&](const Unknown& unknown) {
    if (!subject && isNamed(&unknown)) subject = &unknown;
  });
  return subject;
}

} // namespace

void Inference::explain(DiagnosticBuilder diagnostic, const Requirement& requirement) {
  const std::vector<const Equation*> chain =
      equations.chainTo(measures, requirement.wanted.unit, requirement.given.unit);
  if (chain.empty()) return noteDeclarations(diagnostic, requirement);

  llvm::SetVector<const typed::Symbol*> declared;
  const auto addDeclared = [&](const Operand& operand) {
    forEachSource(operand, [&](const typed::Symbol& symbol) {
      if (symbol.unit || symbol.type.isInteger()) declared.insert(&symbol);
    });
  };
  // One note for each line, which names an entity if any of its equations does.
  llvm::SmallVector<std::pair<const Equation*, const Unknown*>> steps;
  for (const Equation* equation : chain) {
    addDeclared(equation->left);
    addDeclared(equation->right);
    const auto lineOf = [&](Range range) {
      return range.isValid() ? context.sources.lineOf(range.begin) : Range{};
    };
    if (equation->range.isValid() && !steps.empty() &&
        lineOf(steps.back().first->range) == lineOf(equation->range)) {
      if (!subjectOf(*equation)) continue;
      steps.pop_back();
    }
    if (subjectOf(*equation) || lineOf(equation->range) != lineOf(requirement.place()))
      steps.emplace_back(equation, subjectOf(*equation));
  }
  addDeclared(requirement.wanted);
  addDeclared(requirement.given);

  constexpr size_t shownAtEachEnd = 8;
  for (const typed::Symbol* symbol : declared.getArrayRef().take_front(2 * shownAtEachEnd))
    diagnostic.note(symbol->range, declaredIn, symbol->spelling, inUnit(*unitOf(*symbol)));
  for (const auto [index, step] : llvm::enumerate(steps)) {
    if (steps.size() > 2 * shownAtEachEnd + 1 && index >= shownAtEachEnd &&
        index + shownAtEachEnd < steps.size()) {
      if (index == shownAtEachEnd) diagnostic.note(stepsLeftOut, steps.size() - 2 * shownAtEachEnd);
      continue;
    }
    const auto [equation, subject] = step;
    const std::string unit = subject ? inUnit(*solver.resolve(subject->alone)) : "";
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
