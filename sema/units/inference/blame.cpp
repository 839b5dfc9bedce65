#include "sema/units/inference/blame.h"

#include "sema/units/inference/credibility.h"
#include "sema/units/rules/forms.h"

#include <llvm/ADT/SetVector.h>

#include <set>

namespace ufort::sema {
namespace {

using Fit = Leeways::Fit;

struct Case {
  const Conflict* conflict;
  /// Resolved.
  const Measure* ratio;
  std::vector<Lead> leads;
  bool isExplained = false;
};

/// A change to one unknown, with the conflicts that it would mend.
struct Remedy {
  const Unknown* unknown;
  /// The unit that it would have.
  const Measure* unit;
  unsigned distance;
  std::vector<Case*> cases;
  size_t serial;
};

class Blame {
public:
  explicit Blame(Inference& inference) : inference(inference), measures(inference.measures) {}

  void run() {
    for (const Conflict& conflict : inference.conflicts) addCase(conflict);
    for (Case& one : cases)
      for (const Lead& lead : one.leads) {
        if (lead.unknown->symbol) suspects[lead.unknown].emplace_back(&one, &lead);
        if (isOpenToDoubt(*lead.unknown) || (lead.distance == 0 && !inference.documentationOf(lead.unknown)))
          inference.doubted.insert(lead.unknown);
      }
    for (const Habit* habit : {&waterAsDepth, &dailySteps}) explainByHabit(*habit);
    for (Case& one : cases) explainByScaling(one);
    explainBySubstitution();
    for (const auto& [unknown, mentions] : suspects) {
      if (mentions.size() > 1) addRemedies(*unknown, mentions);
    }
    llvm::sort(remedies, [&](const Remedy& a, const Remedy& b) {
      return std::pair(rank(a), b.serial) > std::pair(rank(b), a.serial);
    });
    for (Remedy& remedy : remedies) apply(remedy);
    for (Case& one : cases) reportAlone(one);
  }

private:
  using Mentions = std::vector<std::pair<Case*, const Lead*>>;

  void addCase(const Conflict& conflict) {
    const Equation& equation = conflict.equation;
    const Measure* written = inference.equations.ratioOf(equation);
    // Later equations may have settled a factor that was in the way.
    if (conflict.kind == Conflict::Kind::Units && equation.reason != Reason::Undeclared && written->isOpen &&
        inference.leeways.usual(written)->isUnitless())
      return;
    Case one{&conflict, inference.solver.resolve(written), inference.equations.leadsFrom(written)};
    // Each call has its own copy of a general dummy's unit, but a mistake in the callee is in all of them.
    const typed::Symbol* dummy = equation.wanted.symbol;
    const auto* own = dummy && dummy->isDummy()
                          ? llvm::dyn_cast_or_null<Unknown>(inference.unitOf(*dummy)->word())
                          : nullptr;
    if (own && equation.wanted.unit != own->alone) one.leads.push_back({own, -1, 0});
    if (equation.reason == Reason::Undeclared) one.leads.clear();
    byScope[conflict.scope].push_back(&cases.emplace_back(std::move(one)));
  }

  /// The unit that the unknown would need in order to mend the conflict.
  const Measure* neededBy(const Case& one, const Lead& lead) {
    const Conflict& conflict = *one.conflict;
    const Measure* unit = inference.leeways.usual(lead.unknown->alone);
    if (conflict.kind == Conflict::Kind::Units)
      return measures.product(unit, inference.leeways.usual(one.ratio), -1 / lead.exponent);
    // Of two zeros, a variable that is one whole side can take the other's.
    const Equation& equation = conflict.equation;
    for (const auto& [own, other] :
         {std::pair(&equation.wanted, &equation.given), std::pair(&equation.given, &equation.wanted)})
      if (conflict.kind == Conflict::Kind::Zeros && own->unit == lead.unknown->alone)
        return inference.temperatures.spoken(*other, inference.leeways.usual(other->unit));
    return nullptr;
  }

  /// One statement that lacks such a factor may be a slip. Many, all over a model, are its way.
  void explainByHabit(const Habit& habit) {
    constexpr size_t fewestStatements = 10;
    constexpr size_t fewestProcedures = 4;
    const Measure* factor = *measures.parse(habit.ratio);
    std::vector<Case*> mended;
    llvm::DenseSet<const typed::Scope*> scopes;
    for (Case& one : cases) {
      const auto isMendedBy = [&](int power) {
        const Measure* rest = inference.leeways.usual(measures.product(one.ratio, factor, power));
        return rest->isUnit() && rest->isUnitless();
      };
      if (one.conflict->kind != Conflict::Kind::Units || (!isMendedBy(1) && !isMendedBy(-1)) ||
          !restsOnDocumentation(one) || !isCredible(one))
        continue;
      mended.push_back(&one);
      scopes.insert(one.conflict->scope);
    }
    if (statementsIn(mended) < fewestStatements || scopes.size() < fewestProcedures) return;
    const std::vector<const Conflict*> conflicts = take(mended);
    reportConflict(inference, *conflicts[0], llvm::ArrayRef(conflicts).drop_front(), &habit);
  }

  /// A documented variable that is scaled in place has one unit before and another after. If other uses need
  /// the one that its comment does not give, the code is of one mind.
  void explainByScaling(Case& scaling) {
    const Conflict& conflict = *scaling.conflict;
    const Unknown* variable =
        conflict.scaled ? llvm::dyn_cast_or_null<Unknown>(inference.unitOf(*conflict.scaled)->word())
                        : nullptr;
    if (scaling.isExplained || !variable || !inference.documentationOf(variable) ||
        conflict.kind != Conflict::Kind::Units || conflict.equation.reason != Reason::Assignment)
      return;
    if (!llvm::is_contained(
            llvm::map_range(conflict.equation.given.unit->terms, [](const Term& term) { return term.word; }),
            variable))
      return;
    const Measure* factor = inference.leeways.usual(scaling.ratio);
    const auto mentions = suspects.find(variable);
    if (!factor->isUnit() || factor->isOpen || mentions == suspects.end()) return;
    for (const int power : {1, -1}) {
      std::vector<Case*> mended{&scaling};
      for (const auto& [one, lead] : mentions->second)
        if (one != &scaling && !one->isExplained && one->conflict->kind == Conflict::Kind::Units &&
            inference.leeways.balances(measures.product(one->ratio, factor, lead->exponent * power)))
          mended.push_back(one);
      if (statementsIn(mended) < 2) continue;
      const Measure* other = measures.product(inference.leeways.usual(variable->alone), factor, power);
      return reportSecondUnit(inference, *variable, other, llvm::ArrayRef(take(mended)).drop_front());
    }
  }

  /// A procedure that is written for one of a model's own base units serves another just as well, if a call
  /// puts that one in every place.
  void explainBySubstitution() {
    std::map<Range, std::vector<Case*>> calls;
    for (Case& one : cases)
      if (isArgument(one) && inference.documentationOf(*one.conflict->equation.wanted.symbol))
        calls[one.conflict->statement].push_back(&one);
    llvm::MapVector<std::pair<const typed::Symbol*, const units::Unit*>, std::vector<Case*>> substitutes;
    const auto keyOf = [](const Case* one) {
      return std::pair(one->conflict->equation.wanted.symbol, one->ratio->unit);
    };
    for (const std::vector<Case*>& arguments : llvm::make_second_range(calls))
      if (substitutesThroughout(arguments))
        for (const Case* one : arguments) substitutes[keyOf(one)];
    for (const std::vector<Case*>& arguments : llvm::make_second_range(calls))
      for (Case* one : arguments)
        if (auto* found = substitutes.find(keyOf(one)); found != substitutes.end())
          found->second.push_back(one);
    for (const auto& [key, uses] : substitutes)
      reportSecondUnit(inference, *llvm::cast<Unknown>(inference.unitOf(*key.first)->word()),
                       inference.leeways.usual(uses[0]->conflict->equation.given.unit), take(uses));
  }

  bool substitutesThroughout(llvm::ArrayRef<Case*> arguments) {
    const Measure* ratio = arguments[0]->ratio;
    const auto isOwn = [&](const Term& term) {
      return term.word->kind == WordKind::Atomic && inference.leeways.isRescaled(term.word->alone);
    };
    if (arguments.size() < 2 || ratio->terms.size() != 2 || !llvm::all_of(ratio->terms, isOwn) ||
        ratio->terms[0].exponent != -ratio->terms[1].exponent)
      return false;
    const typed::Symbol& first = *arguments[0]->conflict->equation.wanted.symbol;
    const units::Unit* unit = inference.documentationOf(first)->readings[0]->unit;
    return llvm::all_of(arguments, [&](const Case* one) { return one->ratio->unit == ratio->unit; }) &&
           llvm::all_of(first.owner->procedure->dummies, [&](const typed::Symbol* dummy) {
             const Documented* documented = dummy ? inference.documentationOf(*dummy) : nullptr;
             return !documented || documented->readings[0]->unit != unit ||
                    dummy->has(typed::Attribute::Optional) || llvm::any_of(arguments, [&](const Case* one) {
                      return one->conflict->equation.wanted.symbol == dummy;
                    });
           });
  }

  void addRemedies(const Unknown& unknown, const Mentions& mentions) {
    constexpr size_t mostCandidates = 8;
    const Measure* unit = inference.leeways.usual(unknown.alone);
    llvm::SmallSetVector<const units::Unit*, 4> tried;
    for (const auto& [proposer, proposal] : mentions) {
      const Measure* needed = neededBy(*proposer, *proposal);
      if (!needed || !needed->isUnit() || tried.size() == mostCandidates || !tried.insert(needed->unit))
        continue;
      Remedy remedy{&unknown, needed, 0, {}, remedies.size()};
      const Measure* change = measures.quotient(needed, unit);
      for (const auto& [one, lead] : mentions) {
        if (one->conflict->kind != proposer->conflict->kind) continue;
        if (one->conflict->kind == Conflict::Kind::Units
                ? inference.leeways.test(measures.product(one->ratio, change, lead->exponent)) != Fit::Exact
                : !neededBy(*one, *lead))
          continue;
        remedy.cases.push_back(one);
        remedy.distance = std::max(remedy.distance, lead->distance);
      }
      if (statementsIn(remedy.cases) > 1) remedies.push_back(std::move(remedy));
    }
  }

  static size_t statementsIn(llvm::ArrayRef<Case*> some) {
    std::set<Range> statements;
    for (const Case* one : some) statements.insert(one->conflict->statement);
    return statements.size();
  }

  bool isOpenToDoubt(const Unknown& unknown) const { return !inference.equations.isConfirmed(&unknown); }

  /// The one that mends most comes first. Of those, one that nothing bears out; then an inferred one, since a
  /// statement between a comment and its uses is likelier to be wrong than the comment.
  std::tuple<size_t, bool, bool, int> rank(const Remedy& remedy) const {
    const bool isInferred = !inference.documentationOf(remedy.unknown);
    const int distance = static_cast<int>(remedy.distance);
    return {remedy.cases.size(), isOpenToDoubt(*remedy.unknown), isInferred,
            isInferred ? distance : -distance};
  }

  /// Whether a comment could well have meant that unit. Sums over time are often documented without their
  /// seconds, but a time step is never a plain number, nor the days in a year anything else.
  bool isBelievable(const Remedy& remedy) {
    constexpr size_t mostWords = 3;
    const Measure* given = inference.documentationOf(remedy.unknown)->readings[0];
    const llvm::StringRef name = remedy.unknown->symbol->name;
    const bool isTimeStep = given->unit == (*measures.parse("s"))->unit &&
                            (name.contains("dt") || name.contains("delt") || name.contains("step"));
    if ((isTimeStep && remedy.unit->isUnitless()) || inference.numbers.isRatioOfTimes(given)) return false;
    return inference.isFamiliar(remedy.unit) || inference.leeways.isRescaled(remedy.unit) ||
           inference.familiar(remedy.unit)->terms.size() <= mostWords;
  }

  /// Whether another comment could be blamed just as well.
  bool hasRival(const Remedy& remedy) const {
    return llvm::any_of(remedy.cases[0]->leads, [&](const Lead& lead) {
      if (lead.unknown == remedy.unknown || !inference.documentationOf(lead.unknown) ||
          !isOpenToDoubt(*lead.unknown))
        return false;
      return llvm::all_of(remedy.cases, [&](const Case* one) {
        return llvm::is_contained(llvm::map_range(one->leads, [](const Lead& each) { return each.unknown; }),
                                  lead.unknown);
      });
    });
  }

  void apply(Remedy& remedy) {
    const Unknown& unknown = *remedy.unknown;
    llvm::erase_if(remedy.cases, [](const Case* one) { return one->isExplained; });
    const size_t statements = statementsIn(remedy.cases);
    const bool isDocumented = inference.documentationOf(&unknown) != nullptr;
    const bool isDoubtful = isOpenToDoubt(unknown) && 2 * remedy.cases.size() > suspects[&unknown].size();
    // A few wrong uses of a variable that has right ones too are so many mistakes.
    const size_t least = (isDocumented || !isOpenToDoubt(unknown)) && !isDoubtful
                             ? std::max<size_t>(3, inference.equations.confirmationsOf(&unknown) / 2)
                             : 2;
    if (statements < least) return;
    const std::vector<const Conflict*> uses = take(remedy.cases);
    const Equation* source = inference.equations.sourceOf(&unknown);
    if (llvm::none_of(remedy.cases, [&](const Case* one) { return isCredible(*one); }))
      return reportDistant(inference, *uses[0]);
    if (isDoubtful && isDocumented && isBelievable(remedy) && !hasRival(remedy))
      reportDocumentation(inference, unknown, remedy.unit, uses);
    else if (isDoubtful && !isDocumented && source && source->range.isValid() &&
             !(source->givesDummyItsUnit() && !source->given.expr) && !remedy.unit->isOpen)
      reportDefinition(inference, unknown, remedy.unit, uses);
    else
      reportConflict(inference, *uses[0], llvm::ArrayRef(uses).drop_front());
    if (!isDocumented && isOpenToDoubt(unknown)) unsure.insert(&unknown);
  }

  std::vector<const Conflict*> take(llvm::ArrayRef<Case*> some) {
    std::vector<const Conflict*> conflicts;
    for (Case* one : some) {
      one->isExplained = true;
      reported[one->conflict->statement].push_back(one);
      conflicts.push_back(one->conflict);
    }
    return conflicts;
  }

  bool isCredible(const Case& one) { return sema::isCredible(inference, *one.conflict, one.leads); }

  static bool isArgument(const Case& one) {
    const Equation& equation = one.conflict->equation;
    return equation.reason == Reason::Place && equation.wanted.symbol && equation.wanted.symbol->isDummy();
  }

  /// Whether two arguments of one call are each in the unit that the other needs.
  bool areSwapped(const Case& a, const Case& b) {
    return a.conflict->kind == Conflict::Kind::Units &&
           inference.leeways.usual(measures.product(a.ratio, b.ratio))->isUnitless();
  }

  /// The conflicts that repeat one: in the other arguments of its call, or three times over in its procedure.
  std::vector<Case*> repeatsOf(Case& first) {
    const auto unitOf = [&](const Operand& side) { return inference.leeways.usual(side.unit); };
    const Equation& model = first.conflict->equation;
    std::vector<Case*> repeats;
    for (Case* other : byScope[first.conflict->scope]) {
      const Equation& equation = other->conflict->equation;
      if (!other->isExplained && other->conflict->kind == first.conflict->kind &&
          equation.reason == model.reason && unitOf(equation.wanted)->unit == unitOf(model.wanted)->unit &&
          unitOf(equation.given)->unit == unitOf(model.given)->unit && restsOnDocumentation(*other) &&
          (other->conflict->statement == first.conflict->statement || shareVariable(first, *other)))
        repeats.push_back(other);
    }
    if (repeats.size() < 3 || !restsOnDocumentation(first))
      llvm::erase_if(repeats, [&](const Case* other) {
        return other->conflict->statement != first.conflict->statement;
      });
    return repeats.empty() ? std::vector{&first} : repeats;
  }

  static bool shareVariable(const Case& a, const Case& b) {
    return llvm::any_of(a.leads, [&](const Lead& one) {
      return one.distance == 0 && llvm::any_of(b.leads, [&](const Lead& other) {
               return other.distance == 0 && one.unknown->symbol &&
                      other.unknown->symbol == one.unknown->symbol;
             });
    });
  }

  bool restsOnDocumentation(const Case& one) const {
    return sema::restsOnDocumentation(inference, one.leads);
  }

  void reportAlone(Case& one) {
    if (one.isExplained) return;
    if (llvm::any_of(reported[one.conflict->statement], [&](const Case* other) {
          return !isArgument(one) || !isArgument(*other) || areSwapped(one, *other);
        }))
      return;
    if (llvm::any_of(one.leads, [&](const Lead& lead) {
          return unsure.contains(lead.unknown) &&
                 (lead.distance == 0 || !looksLikeSlip(inference, *one.conflict));
        }))
      return;
    if (!isCredible(one)) return reportDistant(inference, *one.conflict);
    for (const Lead& lead : one.leads)
      if (!inference.documentationOf(lead.unknown) && isOpenToDoubt(*lead.unknown) &&
          !inference.leeways.find(lead.unknown))
        unsure.insert(lead.unknown);
    const std::vector<const Conflict*> conflicts = take(repeatsOf(one));
    reportConflict(inference, *conflicts[0], llvm::ArrayRef(conflicts).drop_front());
  }

  Inference& inference;
  Measures& measures;
  std::deque<Case> cases;
  llvm::MapVector<const Unknown*, Mentions> suspects;
  llvm::DenseMap<const typed::Scope*, std::vector<Case*>> byScope;
  std::vector<Remedy> remedies;
  /// What a finding has left in doubt.
  llvm::DenseSet<const Word*> unsure;
  std::map<Range, std::vector<const Case*>> reported;
};

} // namespace

Symbols findContainers(Inference& inference) {
  llvm::DenseMap<const typed::Symbol*, llvm::SmallDenseSet<const units::Unit*, 4>> kinds;
  for (const Conflict& conflict : inference.conflicts) {
    const Equation& equation = conflict.equation;
    if (!equation.isCopy()) continue;
    const Measure* wanted = inference.leeways.usual(equation.wanted.unit);
    const Measure* given = inference.leeways.usual(equation.given.unit);
    llvm::SmallSetVector<const Word*, 8> linked;
    for (const Operand* side : {&equation.wanted, &equation.given}) {
      linked.insert(side->unit->word());
      if (side->symbol) linked.insert(inference.unitOf(*side->symbol)->word());
    }
    constexpr size_t mostLinks = 32;
    for (size_t next = 0; next < std::min(linked.size(), mostLinks); ++next)
      if (const Equation* source = inference.equations.sourceOf(linked[next]); source && source->isCopy())
        linked.insert_range(std::array{source->wanted.unit->word(), source->given.unit->word()});
    if (llvm::none_of(linked, [&](const Word* word) { return inference.documentationOf(word); })) continue;
    for (const Word* word : linked)
      if (llvm::isa_and_nonnull<Unknown>(word) && word->symbol && !inference.hasGivenUnit(*word->symbol) &&
          !inference.variables.isVersion(word))
        kinds[word->symbol].insert_range(std::array{wanted->unit, given->unit});
  }
  Symbols containers;
  for (const auto& [symbol, units] : kinds)
    if (units.size() >= 3) containers.insert(symbol);
  return containers;
}

void reportConflicts(Inference& inference) { Blame(inference).run(); }

} // namespace ufort::sema
