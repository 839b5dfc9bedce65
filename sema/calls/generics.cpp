#include "sema/calls/generics.h"

#include "sema/calls/association.h"
#include "sema/declarations/names.h"
#include "sema/expressions/expressions.h"
#include "sema/intrinsics/intrinsics.h"
#include "sema/modules/gfortran/import.h"
#include "sema/trail.h"
#include "sema/units/units.h"

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::Symbol;

constexpr Error<StringRef, std::string> noSpecific{"no-matching-specific",
                                                   "no specific procedure of '{0}' takes ({1})"};
constexpr Note<StringRef, std::string> doesNotFit{"'{0}' does not fit: {1}"};
constexpr Note<size_t> moreSpecifics{"nor do {0} more"};

enum class Misfit : uint8_t { None, Usage, Arrangement, Missing, Argument, Ranks };

/// What an earlier error leaves unknown of the dummies or the actuals, so that a fit is only possible.
enum class Doubt : uint8_t { None, Kind, Type };

/// How one specific fares with the actuals.
struct Trial {
  Misfit misfit = Misfit::None;
  Candidate candidate;
  /// The dummy that is missing or does not fit.
  const Symbol* dummy = nullptr;
  Doubt doubt = Doubt::None;
  /// How many kinds agree only because one is unknown.
  int guessedKinds = 0;
};

bool fitsProcedure(const Symbol& dummy, const typed::Expr& actual) {
  const Symbol* given = typed::wholeSymbol(actual);
  if (!given || (given->type.isNone() && !given->procedure()) || (dummy.type.isNone() && !dummy.procedure()))
    return true;
  auto rank = [](const Symbol& symbol) {
    return symbol.procedure() && symbol.procedure()->result ? symbol.procedure()->result->rank() : 0;
  };
  return sameType(dummy.type, given->type) && rank(dummy) == rank(*given);
}

// F2018 15.4.3.4.5: specifics differ by type, kind, rank, being a procedure, or pointer against allocatable.
bool fits(Context& context, const typed::Procedure& specific, Symbol& dummy, const typed::Expr& actual) {
  if (llvm::isa<typed::Null>(actual) && actual.type.isNone())
    return dummy.isPointer() || dummy.isAllocatable() || dummy.has(typed::Attribute::Optional);
  if (dummy.isProcedure() || typed::isProcedure(actual))
    return dummy.isProcedure() && typed::isProcedure(actual) && fitsProcedure(dummy, actual);
  requireType(context, dummy, dummy.range);
  const bool fitsRank = dummy.isAssumedRank() || dummy.has(typed::Attribute::Unchecked) ||
                        (!isAssumedRank(actual) && (specific.isElemental || dummy.rank() == actual.rank()));
  if (!isCompatible(dummy.type, actual.type) || !fitsRank) return false;
  if (dummy.isAllocatable()) return !typed::isPointer(actual) || llvm::isa<typed::Null>(actual);
  return !dummy.isPointer() || dummy.intent == typed::Intent::In || !typed::isAllocatable(actual);
}

bool ranksConform(llvm::ArrayRef<const typed::Expr*> arguments) {
  int rank = 0;
  for (const typed::Expr* argument : arguments) {
    if (!argument || argument->isScalar()) continue;
    if (rank != 0 && rank != argument->rank()) return false;
    rank = argument->rank();
  }
  return true;
}

Trial attempt(Context& context, const GenericReference& reference, Symbol& specific) {
  const typed::Procedure& interface = *specific.procedure();
  Trial trial{Misfit::None, {&specific}};
  if ((interface.result != nullptr) != (reference.usage == Usage::Function)) return {Misfit::Usage};
  Arrangement arrangement = arrange(dummyNames(interface), reference.actuals);
  if (arrangement.problem != Arrangement::Problem::None) return {Misfit::Arrangement};
  for (auto [dummy, actual] : llvm::zip(interface.dummies, arrangement.actuals)) {
    const typed::Expr* value = actual ? actual->value : nullptr;
    trial.candidate.arguments.push_back(value);
    if (!dummy) continue;
    trial.dummy = dummy;
    if (!value) {
      if (!dummy->has(typed::Attribute::Optional)) trial.misfit = Misfit::Missing;
    } else if (dummy->type.isError() || value->isError()) {
      trial.doubt = Doubt::Type;
    } else if (!fits(context, interface, *dummy, *value)) {
      trial.misfit = Misfit::Argument;
    } else if (dummy->type.hasUnknownKind || value->type.hasUnknownKind) {
      trial.doubt = std::max(trial.doubt, Doubt::Kind);
      trial.guessedKinds += dummy->type.kind != value->type.kind ? 1 : 0;
    }
    if (trial.misfit != Misfit::None) return trial;
  }
  if (interface.isElemental && !ranksConform(trial.candidate.arguments)) trial.misfit = Misfit::Ranks;
  return trial;
}

std::string explain(const Trial& trial, Usage usage) {
  switch (trial.misfit) {
  case Misfit::None: break;
  case Misfit::Usage: return usage == Usage::Function ? "it is a subroutine" : "it is a function";
  case Misfit::Arrangement: return "it has fewer arguments, or other names for them";
  case Misfit::Missing: return "it also needs '" + trial.dummy->spelling.str() + "'";
  case Misfit::Argument:
    return "its argument '" + trial.dummy->spelling.str() + "' is " + describe(*trial.dummy);
  case Misfit::Ranks: return "it is elemental, and these arrays differ in rank";
  }
  llvm_unreachable("this specific fits");
}

bool isCallable(const Symbol* member) { return member->isProcedure() && member->procedure(); }

bool isInError(const Symbol* member) {
  auto isError = [](const Symbol* s) {
    return s && (s->kind == typed::SymbolKind::Error || s->type.isError());
  };
  return isError(member) || (isCallable(member) && llvm::any_of(member->procedure()->dummies, isError));
}

bool extendsIntrinsic(const GenericReference& reference) {
  const StringRef name = reference.generic->name;
  return reference.usage == Usage::Function ? isIntrinsicFunction(name) : isIntrinsicSubroutine(name);
}

const typed::Expr* callChosen(Context& context, const GenericReference& reference, Symbol& specific) {
  Range name = reference.nameRange.isValid() ? reference.nameRange : reference.range;
  if (!requireShareable(context, specific, name))
    return invalidCall(context, reference.range, reference.actuals);
  const typed::Expr* call = makeCall(context, makeName(context, name, specific), reference.range,
                                     reference.actuals, reference.usage, reference.generic);
  trailOf(context).genericCalls.push_back({context.scope, call});
  return call;
}

/// For specifics that may all fit. Those that differ only in kind are taken to do the same thing.
Symbol* choosePossible(const GenericReference& reference, llvm::ArrayRef<Trial> trials) {
  const auto badness = [](const Trial& trial) {
    return std::tuple(trial.doubt, trial.guessedKinds, trial.candidate.specific->procedure()->isElemental);
  };
  const Trial& best =
      *llvm::min_element(trials, [&](const Trial& a, const Trial& b) { return badness(a) < badness(b); });
  const bool hasRival = trials.size() > 1 || reference.generic->derived() || extendsIntrinsic(reference) ||
                        !llvm::all_of(reference.generic->specifics(), isCallable);
  return best.doubt == Doubt::Type && hasRival ? nullptr : best.candidate.specific;
}

} // namespace

std::optional<Symbol*> chooseSpecific(Context& context, const GenericReference& reference) {
  // An elemental specific is chosen only if no other fits.
  llvm::SmallVector<Candidate, 1> exact;
  llvm::SmallVector<Candidate, 1> elemental;
  std::vector<Trial> possible;
  for (Symbol* member : llvm::make_filter_range(reference.generic->specifics(), isCallable)) {
    Trial trial = attempt(context, reference, *member);
    if (trial.misfit != Misfit::None) continue;
    if (trial.doubt != Doubt::None)
      possible.push_back(std::move(trial));
    else
      (member->procedure()->isElemental ? elemental : exact).push_back(std::move(trial.candidate));
  }
  if (exact.empty() && elemental.empty())
    return possible.empty() ? std::nullopt : std::optional(choosePossible(reference, possible));
  const bool isElemental = exact.empty() || (!elemental.empty() && unitsRuleOut(context, exact));
  llvm::ArrayRef<Candidate> candidates = isElemental ? elemental : exact;
  // A specific of SIN for degrees leaves other units to the intrinsic.
  if (extendsIntrinsic(reference) && unitsRuleOut(context, candidates)) return std::nullopt;
  const Candidate* chosen = candidates.size() == 1
                                ? &candidates.front()
                                : selectByUnits(context, reference.range, *reference.generic, candidates);
  return chosen ? chosen->specific : nullptr;
}

const typed::Expr* resolveGeneric(Context& context, const GenericReference& reference) {
  const std::optional<Symbol*> specific = chooseSpecific(context, reference);
  if (!specific) return nullptr;
  return *specific ? callChosen(context, reference, **specific)
                   : invalidCall(context, reference.range, reference.actuals);
}

const typed::Expr* rejectGeneric(Context& context, const GenericReference& reference) {
  // The specific that was meant may be one that is unknown, or whose declaration was wrong.
  if (llvm::any_of(reference.generic->specifics(), isInError) || mayLackSpecifics(*reference.generic) ||
      llvm::any_of(reference.actuals, [](const Actual& a) { return a.value && dependsOnError(*a.value); }))
    return invalidCall(context, reference.range, reference.actuals);
  std::string given;
  for (const Actual& actual : reference.actuals) {
    given += given.empty() ? "" : ", ";
    if (actual.keyword) given += actual.keyword.spelling.str() + "=";
    given += actual.value ? describe(*actual.value) : "*";
  }
  auto report = context.report(reference.range, noSpecific, reference.generic->spelling, given);
  constexpr size_t mostNotes = 5;
  size_t count = 0;
  for (Symbol* member : llvm::make_filter_range(reference.generic->specifics(), isCallable))
    if (++count <= mostNotes)
      report.note(member->range, doesNotFit, member->spelling,
                  explain(attempt(context, reference, *member), reference.usage));
  if (count > mostNotes) report.note(moreSpecifics, count - mostNotes);
  return invalidCall(context, reference.range, reference.actuals);
}

} // namespace ufort::sema
