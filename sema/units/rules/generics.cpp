// Telling the specifics of a generic apart by their units.
#include "sema/units/rules/externals.h"
#include "sema/units/rules/mismatch.h"
#include "sema/units/rules/rules.h"
#include "sema/units/state.h"
#include "sema/units/units.h"

#include <llvm/ADT/StringExtras.h>

namespace ufort::sema {
namespace {

using typed::Symbol;

constexpr Error<Symbol, llvm::StringRef> noSpecific{"unit-mismatch",
                                                    "no specific procedure of '{0}' takes the units ({1})"};
constexpr Error<Symbol, llvm::StringRef> severalSpecifics{
    "unit-mismatch", "the units ({1}) fit more than one specific procedure of '{0}'"};
constexpr Note<Symbol, llvm::StringRef> candidateTakes{"'{0}' takes ({1})"};
constexpr Note<> giveZeroAUnit{"a literal zero fits any unit; give it the one that is meant"};

template <typename Things, typename Unit> std::string listUnits(const Things& things, Unit unitOf) {
  llvm::SmallVector<std::string> texts;
  for (const auto* thing : things)
    if (thing && thing->type.isNumeric()) {
      const Measure* unit = unitOf(*thing);
      texts.push_back(unit->isFlexible() ? "0" : unit->terms.empty() ? "unitless" : toText(*unit));
    }
  return llvm::join(texts, ", ");
}

/// With `zeroIsUnitless`, a literal zero counts as the plain number that it is.
bool fits(Context& context, const Candidate& candidate, bool zeroIsUnitless) {
  UnitState& state = *context.units;
  UnitChecker scratch(context, state.measures, state.families);
  Instance instance(scratch, scratch.calleeOf(*candidate.specific));
  for (const auto [position, argument] : llvm::enumerate(candidate.arguments)) {
    const Measure* wanted = argument ? instance.unitAt(static_cast<int>(position)) : nullptr;
    if (!wanted || typed::isProcedure(*argument)) continue;
    const Measure* given = declaredUnit(context, *argument);
    if (given->isFlexible() && zeroIsUnitless) given = state.measures.unitless();
    if (scratch.solver.equate(wanted, given) == UnitSolver::Outcome::Fails) return false;
  }
  return true;
}

llvm::SmallVector<const Candidate*, 2> fitting(Context& context, llvm::ArrayRef<Candidate> candidates,
                                               bool zeroIsUnitless) {
  llvm::SmallVector<const Candidate*, 2> found;
  for (const Candidate& candidate : candidates)
    if (fits(context, candidate, zeroIsUnitless)) found.push_back(&candidate);
  return found;
}

/// False if an argument's unit is in error.
bool relyOnArguments(Context& context, const Candidate& candidate) {
  return llvm::none_of(candidate.arguments, [&](const typed::Expr* argument) {
    return argument && argument->type.isNumeric() && !typed::isProcedure(*argument) &&
           relyOnUnit(context, *argument, "choosing a specific procedure by unit")->isError();
  });
}

} // namespace

bool unitsRuleOut(Context& context, llvm::ArrayRef<Candidate> candidates) {
  const auto hasUnits = [](const Candidate& candidate) {
    return declaresUnits(*candidate.specific->procedure());
  };
  return llvm::any_of(candidates, hasUnits) && relyOnArguments(context, candidates.front()) &&
         fitting(context, candidates, false).empty();
}

const Candidate* selectByUnits(Context& context, Range call, const Symbol& generic,
                               llvm::ArrayRef<Candidate> candidates) {
  const auto& arguments = candidates.front().arguments;
  // Inference has not yet reported the mistake, and must see the call to do so.
  if (!relyOnArguments(context, candidates.front()))
    return context.options.inferUnits ? &candidates.front() : nullptr;
  auto found = fitting(context, candidates, true);
  if (found.empty()) found = fitting(context, candidates, false);
  if (found.size() == 1) return found.front();

  UnitChecker& checker = declaredChecker(context);
  const auto unitOf = [&](const auto& thing) { return checker.unitOf(thing); };
  const DiagnosticBuilder diagnostic = context.report(call, found.empty() ? noSpecific : severalSpecifics,
                                                      generic, listUnits(arguments, unitOf));
  for (const Candidate& candidate : candidates) {
    const Symbol& specific = *candidate.specific;
    if (specific.procedure() && (found.empty() || llvm::is_contained(found, &candidate)))
      diagnostic.note(specific.range, candidateTakes, specific,
                      listUnits(specific.procedure()->dummies, unitOf));
  }
  const auto isZero = [](const typed::Expr* argument) {
    return argument && argument->unit && argument->unit->isFlexible();
  };
  if (!found.empty() && llvm::any_of(arguments, isZero)) diagnostic.note(giveZeroAUnit);
  return nullptr;
}

bool unitsDistinguish(Context& context, const Symbol& first, const Symbol& second) {
  if (!first.unit && !second.unit) return false;
  UnitChecker& checker = declaredChecker(context);
  const Measure* a = checker.unitOf(first);
  const Measure* b = checker.unitOf(second);
  if (a->isError() || b->isError()) return true;
  return a->unit != b->unit && !checker.measures.isAbstract(a) && !checker.measures.isAbstract(b);
}

} // namespace ufort::sema
