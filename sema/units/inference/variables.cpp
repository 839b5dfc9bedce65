#include "sema/units/inference/variables.h"

#include "sema/units/inference/inference.h"
#include "sema/units/rules/forms.h"

#include <llvm/ADT/SetVector.h>
#include <llvm/Support/SaveAndRestore.h>

namespace ufort::sema {

using typed::Attribute;
using typed::Expr;

namespace {

/// As `before` is of `(now - before)/dt`.
bool isTermOfFactor(const typed::Symbol& variable, const Expr& value) {
  bool found = false;
  forEachFactor(value, [&](const Expr& factor, int) {
    if (const auto* sum = llvm::dyn_cast<typed::Binary>(&factor);
        isSum(sum) && !sum->left->value && !sum->right->value)
      for (const Expr* term : {sum->left, sum->right})
        found |= typed::lastSymbol(throughAssociation(*term)) == &variable;
  });
  return found;
}

} // namespace

struct Variables::Version {
  Slot slot;
  /// Null while it stands for several.
  const Measure* unit = nullptr;
  /// The versions that meet here, with null for a variable's own unit; then the one that stands for them.
  llvm::SmallVector<Version*, 2> merged = {};
  std::optional<Version*> chosen = std::nullopt;
  size_t serial = 0;
  unsigned depth = 0;
  bool isDefined = false;
  bool isRead = false;
  bool isNumber = false;

  /// The assignment that made it, if one did.
  const Expr* target = nullptr;
  Operand value = {};
  Range statement = {};

  /// Whether it is in a variable that has a unit of its own, and whether that no longer matters.
  bool isHeld = false;
  bool isSettled = false;
  /// Whether it has been reported, so that the variable counts as having its own unit again.
  bool isBlamed = false;
  /// The held versions that it was computed from.
  llvm::SmallVector<Version*, 1> earlier = {};
};

struct Variables::Frame {
  const typed::Procedure* procedure;
  llvm::DenseMap<Key, Version*> current;
  /// What each change replaced, so that a branch can be taken back.
  std::vector<std::pair<Key, Version*>> journal;
  unsigned depth = 0;
  std::vector<Version*> held;
  /// The held versions that the statement has read so far.
  llvm::SmallVector<Version*, 2> justRead;
  /// How many versions there were when the whole of each array was last read.
  llvm::DenseMap<const typed::Symbol*, size_t> lastWholeRead;
  /// The variable that the statement scales in place.
  const typed::Symbol* scaled = nullptr;
  /// The variable that the statement adds to, if it or a later one scales the sum.
  const typed::Symbol* accumulator = nullptr;
  /// For each place where branches leave a variable in different units: its unit from there on, and theirs.
  std::vector<std::pair<const Measure*, llvm::SmallVector<Version*, 4>>> forks;
  /// What SAVEd variables hold on entry.
  llvm::MapVector<Key, Version*> saved;
};

Variables::Variables(Inference& inference) : inference(inference) {
  frames.push_back(std::make_unique<Frame>());
}

Variables::~Variables() = default;

void Variables::open(const typed::Procedure& procedure) {
  frames.push_back(std::make_unique<Frame>());
  frames.back()->procedure = &procedure;
}

std::vector<std::pair<const typed::Symbol*, const Measure*>> Variables::close() {
  Frame& frame = *frames.back();
  std::vector<std::pair<const typed::Symbol*, const Measure*>> exits;
  for (const typed::Symbol* dummy : frame.procedure->dummies)
    if (const Version* last = dummy && mayLeaveScaled(*dummy) ? current({dummy}) : nullptr)
      exits.emplace_back(dummy, last->unit);
  for (size_t index = 0; index < frame.held.size(); ++index)
    if (Version& held = *frame.held[index]; !mayLeaveScaled(*held.slot.symbol)) conclude(held);
  // Where the use has one branch's unit, the others are wrong. If it has no unit of its own, each may be
  // right.
  for (const auto& [used, branches] : frame.forks) {
    const auto fits = [&, unit = used](const Version* one) {
      return inference.isCertain({Reason::Sum, {unit}, {one->unit}});
    };
    if (llvm::none_of(branches, fits)) continue;
    for (const Version* branch : branches) {
      const llvm::SaveAndRestore at(inference.statement, branch->statement);
      if (!fits(branch)) inference.require({Reason::Assignment, {used, branch->target}, branch->value});
    }
  }
  for (const auto& [key, entry] : frame.saved)
    if (const Version* last = current(entry->slot);
        last && last != entry && last->target && !last->isNumber) {
      const llvm::SaveAndRestore at(inference.statement, last->statement);
      inference.require({Reason::Assignment, {entry->unit, last->target}, last->value});
    }
  frames.pop_back();
  return exits;
}

bool Variables::mayLeaveScaled(const typed::Symbol& symbol) const {
  return symbol.isDummy() && symbol.owner && symbol.owner->procedure == frames.back()->procedure &&
         !inference.hasGivenUnit(symbol) && !inference.definesDummy(symbol);
}

/// A factor that may be left out is plain on one path and not on another. So is, at one place and another,
/// what is documented as being in any unit and outlives a call.
bool Variables::hasNoOneUnit(const Slot& slot) const {
  const typed::Symbol& symbol = *slot.symbol;
  if (inference.hasGivenUnit(symbol)) return false;
  if (const Documented* documented = inference.documentation.find(symbol);
      documented && documented->isOneOfSeveral && !isScratch(symbol))
    return true;
  if (inference.containers.contains(&symbol) || (slot.key.empty() && inference.survey.isMixed(symbol)))
    return true;
  if (inference.survey.isTestedForOne(symbol) && symbol.owner && symbol.owner->procedure &&
      inference.isArbitrary(symbol))
    return true;
  return (!symbol.owner || !symbol.owner->procedure ||
          (symbol.has(Attribute::Optional) && symbol.rank() == 0)) &&
         inference.isArbitrary(symbol);
}

/// Whether it is documented, or is a dummy that its calls have given a unit.
bool Variables::hasUnitOfItsOwn(const typed::Symbol& symbol) const {
  return inference.hasGivenUnit(symbol) || (inference.isWholeProgram && symbol.isDummy() &&
                                            inference.leeways.isDecided(inference.unitOf(symbol)));
}

/// A documented array is all of a piece, but for the elements that have names.
Slot Variables::slotOf(const Expr& variable) {
  const Slot slot = inference.survey.slotOf(variable);
  const bool isApart =
      inference.survey.isNamed(slot) && (slot.symbol->rank() > 1 || inference.survey.isMixed(*slot.symbol));
  const bool isWhole =
      inference.hasGivenUnit(*slot.symbol) || (slot.key.contains('#') && hasUnitOfItsOwn(*slot.symbol));
  return isApart || !isWhole ? slot : Slot{slot.symbol};
}

bool Variables::isScratch(const typed::Symbol& symbol) const {
  if (symbol.kind != typed::SymbolKind::Variable || !symbol.owner || !symbol.owner->procedure ||
      symbol.owner->procedure != frames.back()->procedure || symbol.shared)
    return false;
  for (const Attribute attribute : {Attribute::Dummy, Attribute::Result, Attribute::Captured})
    if (symbol.has(attribute)) return false;
  return !inference.hasGivenUnit(symbol);
}

/// An element has the unit of the rest of its array if that is known by now.
const Measure* Variables::ownUnit(const Slot& slot) {
  const Measure* whole = inference.unitOf(*slot.symbol);
  if (slot.key.empty()) return whole;
  const Measure*& unit = slots[slot.identity()];
  if (unit) return unit;
  // A comment on an array of tracers gives the unit of most of them, and says whether they are rates.
  if (inference.hasGivenUnit(*slot.symbol))
    return unit = inference.measures.product(
               whole, inference.leeways.add({.supplies = Leeway::Supplies::AllButTime, .isScale = true}));
  if (!inference.survey.isNamed(slot) && inference.leeways.isDecided(whole)) return unit = whole;
  unit = inference.unknowns.another(*slot.symbol);
  history[slot.symbol].push_back(unit);
  return unit;
}

Variables::Version& Variables::newVersion(const Slot& slot, bool isHeld) {
  Frame& frame = *frames.back();
  Version& version = *versions.emplace_back(std::make_unique<Version>());
  version.slot = slot;
  version.unit = inference.unknowns.version(*slot.symbol, *frame.procedure);
  version.serial = versions.size();
  version.depth = frame.depth;
  version.isHeld = isHeld;
  version.isDefined = true;
  version.statement = inference.statement;
  versionsByWord[version.unit->word()] = &version;
  if (isHeld) {
    frame.held.push_back(&version);
    holders.insert(slot.symbol);
  } else {
    history[slot.symbol].push_back(version.unit);
  }
  put(slot.identity(), &version);
  return version;
}

void Variables::put(Key key, Version* version) {
  Frame& frame = *frames.back();
  Version*& entry = frame.current[key];
  if (frame.depth > 0) frame.journal.emplace_back(key, entry);
  entry = version;
}

Variables::Version* Variables::current(const Slot& slot) {
  Version* version = frames.back()->current.lookup(slot.identity());
  if (version && !version->unit) version = choose(*version);
  return version && version->isBlamed ? nullptr : version;
}

/// Values that have not been read yet were meant for this use, so they must agree. One that has been read may
/// have been left over from other work.
Variables::Version* Variables::choose(Version& merged) {
  if (merged.chosen) return *merged.chosen;
  llvm::SmallSetVector<Version*, 8> reached;
  reached.insert(&merged);
  llvm::SmallVector<Version*, 4> candidates;
  bool mayBeOwn = false;
  for (size_t next = 0; next < reached.size(); ++next) {
    Version* one = reached[next];
    if (!one || one->isBlamed)
      mayBeOwn = true;
    else if (one->unit)
      candidates.push_back(one);
    else if (one->chosen)
      reached.insert(*one->chosen);
    else
      reached.insert_range(one->merged);
  }
  const auto rank = [](const Version* one) {
    return std::tuple(!one->isNumber, one->isDefined, !one->isRead, one->serial);
  };
  Version* best = candidates.empty() ? nullptr : *std::ranges::max_element(candidates, {}, rank);
  if (best && best->isHeld && (best->isNumber || best->isSettled) && mayBeOwn) best = nullptr;
  merged.chosen = best;
  if (!best) return nullptr;

  const auto differs = [&](const Version* other) {
    return !other->isNumber && other->isDefined &&
           !inference.isPossible({Reason::Sum, {other->unit}, {best->unit}});
  };
  const bool isArbitrary = inference.isArbitrary(*best->slot.symbol);
  if (!best->isHeld && llvm::any_of(candidates, [&](const Version* other) {
        return differs(other) && (other->isRead == best->isRead || isArbitrary);
      })) {
    Version& either = newVersion(best->slot, false);
    if (isArbitrary) candidates.clear();
    llvm::erase_if(candidates,
                   [](const Version* one) { return one->isRead || one->isNumber || !one->target; });
    frames.back()->forks.emplace_back(either.unit, candidates);
    return *(merged.chosen = &either);
  }
  for (Version* other : candidates) {
    if (other == best) continue;
    if (other->isHeld) best->earlier.push_back(other);
    const llvm::SaveAndRestore at(inference.statement, best->statement);
    if (!other->isRead && !other->isNumber && other->isDefined && best->target &&
        !mayLeaveScaled(*best->slot.symbol))
      inference.require({Reason::Assignment, {other->unit, best->target}, {best->unit, best->value.expr}});
    else
      inference.suggest(other->unit, best->unit);
    other->isRead = true;
    other->isSettled = other->isHeld;
  }
  return *merged.chosen;
}

const Measure* Variables::read(const Expr& variable) {
  const Slot slot = slotOf(variable);
  if (hasNoOneUnit(slot)) return inference.fresh();
  Version* version = current(slot);
  if (!isScratch(*slot.symbol)) {
    // What is done to the whole array is done to its slots.
    if (!version && !slot.key.empty() && inference.hasGivenUnit(*slot.symbol))
      version = current({slot.symbol});
    // A sum that is scaled at the end may have been started elsewhere, in the unit that it has until then.
    if (!version && slot.symbol == frames.back()->accumulator)
      return frames.back()->scaled
                 ? inference.fresh()
                 : inference.measures.product(ownUnit(slot), inference.numbers.coefficient({}));
    if (!version) return ownUnit(slot);
    frames.back()->justRead.push_back(version);
  } else if (Version* rest = slot.key.empty() ? nullptr : current({slot.symbol});
             rest && (!version || (version->serial < rest->serial && rest->isDefined))) {
    version = inference.survey.isNamed(slot) || !inference.leeways.isDecided(rest->unit) ? nullptr : rest;
  }
  if (!version) {
    version = &newVersion(slot, false);
    version->isDefined = slot.symbol->has(Attribute::Save) || !slot.key.empty();
    if (slot.symbol->has(Attribute::Save) && frames.back()->saved.insert({slot.identity(), version}).second) {
      // It outlives the call.
      inference.solver.assign(*llvm::cast<Unknown>(version->unit->word()), ownUnit(slot));
      version->unit = ownUnit(slot);
    }
  }
  version->isRead = true;
  if (slot.key.empty() && slot.symbol->rank() > 0)
    frames.back()->lastWholeRead[slot.symbol] = versions.size();
  return version->unit;
}

void Variables::assign(const Expr& variable, const Expr& value, Reason reason) {
  const Slot slot = slotOf(variable);
  frames.back()->justRead.clear();
  const Survey::Later later = inference.survey.after(variable);
  const bool isSummed = later.rescalesHere ? isTermOfFactor(*slot.symbol, value) : later.isRescaled;
  const llvm::SaveAndRestore scaled(frames.back()->scaled, later.rescalesHere ? slot.symbol : nullptr);
  frames.back()->accumulator = isSummed && hasUnitOfItsOwn(*slot.symbol) ? slot.symbol : nullptr;
  Operand given = inference.operand(value);
  frames.back()->accumulator = nullptr;
  if (!inference.hasGivenUnit(*slot.symbol)) inference.numbers.takeScaledCopyAsConverted(given);
  // A copy of a bare number, or of a value from out of sight, is another: `fill = nan; x = fill; t = fill`.
  if (const Version* source = versionsByWord.lookup(given.unit->word());
      source && !source->isHeld && source->target && !source->value.unit->isUnit() &&
      source->slot.symbol->rank() == 0 && slot.symbol->rank() > 0)
    given.unit = inference.measures.any();
  if (hasNoOneUnit(slot))
    inference.remember(variable, inference.fresh());
  else if (isScratch(*slot.symbol))
    assignScratch(slot, variable, given, reason);
  else
    assignOwn(slot, {reason, {ownUnit(slot), &variable}, given}, later);
}

void Variables::rescale(const Expr& variable, const Measure* unit) {
  const Slot slot = slotOf(variable);
  if (hasNoOneUnit(slot)) return;
  if (isScratch(*slot.symbol)) {
    inference.require(
        {Reason::Assignment, {newVersion(slot, false).unit, &variable}, {unit}, nullptr, variable.range});
    return;
  }
  Survey::Later later = inference.survey.after(variable);
  later.rescalesHere = true;
  assignOwn(slot, {Reason::Assignment, {ownUnit(slot), &variable}, {unit, &variable}}, later);
}

void Variables::assignScratch(const Slot& slot, const Expr& variable, const Operand& given, Reason reason) {
  // An array that starts to be filled again, at one end and in another unit, no longer holds what it did.
  if (const Version* rest = slot.key.empty() ? nullptr : current({slot.symbol});
      rest && rest->isRead && !inference.isPossible({reason, {rest->unit}, given}))
    newVersion({slot.symbol}, false).isDefined = false;

  // A use that came first sees this value, in a loop. So do the uses of elements that were assigned before.
  Version* version = frames.back()->current.lookup(slot.identity());
  const bool isPart = slot.symbol->rank() > 0 && (llvm::isa<typed::ArrayRef>(variable) || inference.isMasked);
  const bool isThroughPointer = reason == Reason::Assignment && slot.symbol->isPointer();
  if (isThroughPointer) version = current(slot);
  const bool isRead =
      version && (version->isRead || frames.back()->lastWholeRead.lookup(slot.symbol) >= version->serial);
  const bool isKept = version && version->unit &&
                      (isThroughPointer || !version->isDefined || (isPart && !isRead && !version->isNumber));
  if (!isKept) {
    version = &newVersion(slot, false);
    version->isNumber = given.unit->isFlexible();
  }
  version->isDefined = true;
  if (!version->target) {
    version->target = &variable;
    version->value = given;
    version->statement = inference.statement;
  }
  inference.remember(variable, version->unit);
  inference.require({reason, {version->unit, &variable}, given});
}

void Variables::assignOwn(const Slot& slot, const Requirement& requirement, Survey::Later later) {
  Frame& frame = *frames.back();
  const Expr& variable = *requirement.wanted.expr;
  llvm::SmallVector<Version*, 1> earlier;
  for (Version* version : frame.justRead)
    if (version->slot.symbol == slot.symbol) earlier.push_back(version);
  if (earlier.empty()) settleReplaced(frame.current.lookup(slot.identity()));

  const Measure* given = requirement.given.unit;
  const auto isUpsideDown = [&] {
    const Measure* written = inference.measures.quotient(given, requirement.wanted.unit);
    return inference.hasFactorUpsideDown(written, inference.solver.resolve(written));
  };
  const bool mayChange = later.isRescaled ||
                         (later.startsSum && given->isFlexible() && inference.hasGivenUnit(*slot.symbol)) ||
                         (mayLeaveScaled(*slot.symbol) && (later.rescalesHere || current(slot)));
  const bool holds = frame.procedure && (!given->isError() || mayChange) &&
                     (mayChange ? !given->isUnit() || !inference.isCertain(requirement)
                                : later.isAssigned && !inference.isPossible(requirement) && !isUpsideDown());
  if (!holds) {
    inference.remember(variable, requirement.wanted.unit);
    conclude(requirement, earlier);
    if (frame.current.lookup(slot.identity())) put(slot.identity(), nullptr);
    return;
  }
  Version& version = newVersion(slot, true);
  version.isNumber = !given->isUnit();
  version.target = &variable;
  version.value = requirement.given;
  version.earlier = earlier;
  for (Version* source : earlier) source->isSettled = true;
  inference.remember(variable, version.unit);
  inference.require({requirement.reason, {version.unit, &variable}, requirement.given});
}

/// A value that has been used is put back by any assignment that is sure to follow it.
void Variables::settleReplaced(Version* version) {
  constexpr size_t mostBranches = 32;
  llvm::SmallSetVector<Version*, 8> reached;
  reached.insert(version);
  for (size_t next = 0; next < std::min(reached.size(), mostBranches); ++next) {
    Version* one = reached[next];
    if (!one) continue;
    if (one->chosen)
      reached.insert(*one->chosen);
    else
      reached.insert_range(one->merged);
    if (one->isHeld && one->isRead && frames.back()->depth <= one->depth) one->isSettled = true;
  }
}

/// The variable takes its own unit again. If the value is just what it held, the mistake lies before.
void Variables::conclude(const Requirement& requirement, llvm::ArrayRef<Version*> earlier) {
  for (Version* version : earlier) version->isSettled = true;
  Version* cause = nullptr;
  if (!earlier.empty() && !inference.isPossible(requirement)) {
    llvm::SmallSetVector<Version*, 8> chain(earlier.begin(), earlier.end());
    for (size_t next = 0; next < chain.size(); ++next) {
      Version* version = chain[next];
      chain.insert_range(version->earlier);
      if (version->target && !version->isNumber && (!cause || version->serial < cause->serial) &&
          inference.isPossible({requirement.reason, {version->unit}, requirement.given}))
        cause = version;
    }
  }
  const llvm::SaveAndRestore at(inference.statement, cause ? cause->statement : inference.statement);
  const size_t known = inference.conflicts.size();
  inference.require(
      cause ? Requirement{Reason::Assignment, {requirement.wanted.unit, cause->target}, cause->value}
            : requirement);
  if (cause && inference.conflicts.size() > known) inference.conflicts.back().sequel = requirement.place();
}

void Variables::conclude(Version& held) {
  if (held.isSettled) return;
  held.isSettled = true;
  const Measure* own = ownUnit(held.slot);
  const llvm::SaveAndRestore at(inference.statement, held.statement);
  if (held.isNumber)
    inference.suggest(own, held.unit);
  else if (held.target)
    conclude({Reason::Assignment, {own, held.target}, held.value}, held.earlier);
  else
    inference.require({Reason::Assignment, {own, held.value.expr}, held.value});
}

bool Variables::blameAssignment(const Measure* ratio) {
  for (const Term& term : ratio->terms) {
    Version* version = versionsByWord.lookup(term.word);
    if (!version || !version->isHeld || version->isSettled || version->isNumber ||
        mayLeaveScaled(*version->slot.symbol))
      continue;
    const Measure* change = inference.measures.quotient(ownUnit(version->slot), version->unit);
    const Measure* mended =
        inference.solver.resolve(inference.measures.product(ratio, change, term.exponent));
    if (inference.leeways.isFree(mended) || inference.leeways.test(mended) == Leeways::Fit::None) continue;
    conclude(*version);
    return version->isBlamed = true;
  }
  return false;
}

const Measure* Variables::define(const Expr& variable) {
  const Slot slot = slotOf(variable);
  Frame& frame = *frames.back();
  if (hasNoOneUnit(slot)) return inference.fresh();
  if (isScratch(*slot.symbol)) return newVersion(slot, false).unit;
  settleReplaced(frame.current.lookup(slot.identity()));
  if (!frame.procedure || !inference.survey.after(variable).isRescaled) {
    if (frame.current.lookup(slot.identity())) put(slot.identity(), nullptr);
    return ownUnit(slot);
  }
  Version& version = newVersion(slot, true);
  version.value = {version.unit, &variable};
  return version.unit;
}

bool Variables::hasOwnUnitNow(const Expr& variable) {
  const Slot slot = slotOf(variable);
  return inference.hasGivenUnit(*slot.symbol) && !current(slot);
}

bool Variables::isBlank(const Expr& variable) {
  const Slot slot = slotOf(variable);
  const Version* version = frames.back()->current.lookup(slot.identity());
  return isScratch(*slot.symbol) && slot.key.empty() && !slot.symbol->isPointer() &&
         !slot.symbol->has(Attribute::Save) && (!version || version->statement == inference.statement);
}

bool Variables::hasBeenRead(const Expr& variable) {
  const Version* version = frames.back()->current.lookup(slotOf(variable).identity());
  return !version || !version->unit || version->isRead || version->isNumber;
}

void Variables::escape(const Expr& variable, bool wasRead) {
  const Slot slot = slotOf(variable);
  Version* version = frames.back()->current.lookup(slot.identity());
  if (!isScratch(*slot.symbol)) {
    if (inference.survey.after(variable).isRescaled && frames.back()->procedure) {
      if (version && version->isHeld) version->isSettled = true;
      newVersion(slot, true).isNumber = true;
    }
  } else if (version && version->unit && !version->isDefined) {
    version->isDefined = true;
  } else if (wasRead && !slot.symbol->isPointer()) {
    newVersion(slot, false);
  }
}

Variables::Changes Variables::branch(llvm::function_ref<void()> block) {
  Frame& frame = *frames.back();
  const size_t mark = frame.journal.size();
  ++frame.depth;
  block();
  --frame.depth;
  Changes changes;
  llvm::SmallDenseSet<Key, 8> seen;
  for (; frame.journal.size() > mark; frame.journal.pop_back()) {
    const auto [key, replaced] = frame.journal.back();
    Version*& entry = frame.current[key];
    if (seen.insert(key).second) changes.emplace_back(key, entry);
    entry = replaced;
  }
  return changes;
}

void Variables::join(llvm::ArrayRef<Changes> branches, bool isExhaustive) {
  llvm::SmallMapVector<Key, llvm::SmallVector<Version*, 2>, 8> meeting;
  for (const Changes& changes : branches)
    for (const auto& [key, version] : changes) meeting[key].push_back(version);
  for (auto& [key, arrivals] : meeting) {
    if (!isExhaustive || arrivals.size() < branches.size())
      arrivals.push_back(frames.back()->current.lookup(key));
    Version& merged = *versions.emplace_back(std::make_unique<Version>());
    merged.merged = std::move(arrivals);
    put(key, &merged);
  }
}

bool Variables::holdsNumber(const Measure* unit) const {
  const Version* version = versionsByWord.lookup(unit->word());
  return version && version->isNumber;
}

const Expr* Variables::conversionIn(const Measure* unit) const {
  const Version* version = versionsByWord.lookup(unit->word());
  if (!version || !version->isNumber || version->isHeld || version->depth > 0 || !version->target ||
      version->slot.symbol->rank() > 0 || inference.survey.after(*version->target).isAssigned)
    return nullptr;
  const std::optional<double> value = inference.numbers.valueOf(*version->value.expr);
  return value && isConversionFactor(version->slot.symbol->name, *value) ? version->value.expr : nullptr;
}

const typed::Symbol* Variables::beingScaled() const { return frames.back()->scaled; }

llvm::ArrayRef<const Measure*> Variables::unitsOf(const typed::Symbol& variable) const {
  const auto found = history.find(&variable);
  return found == history.end() ? llvm::ArrayRef<const Measure*>() : found->second;
}

} // namespace ufort::sema
