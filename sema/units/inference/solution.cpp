// What inference found, entity by entity.
#include "sema/units/inference/solution.h"

#include "sema/units/declarations/declarations.h"
#include "sema/units/inference/blame.h"
#include "sema/units/inference/comments.h"
#include "sema/units/inference/inference.h"
#include "sema/units/rules/quantity_kinds.h"
#include "sema/units/state.h"

#include <llvm/ADT/StringExtras.h>

namespace ufort::sema {
namespace {

using typed::Symbol;

/// The part of a unit that nothing decides, and that is not general either.
const Measure* undecidedPart(Measures& measures, const Measure& unit) {
  const Measure* part = measures.unitless();
  for (const Term& term : unit.terms)
    if (const auto* unknown = llvm::dyn_cast<Unknown>(term.word); unknown && !unknown->isGeneral)
      part = measures.product(part, unknown->alone, term.exponent);
  return part;
}

/// Calls the general unknowns of each procedure `'a`, `'b` and so on, after those of its host.
class GeneralNames {
public:
  explicit GeneralNames(Inference& inference) : inference(inference) {}

  std::string textOf(const Symbol& entity, const Measure* unit) {
    if (entity.owner && entity.owner->procedure) nameDummies(*entity.owner->procedure);
    return toText(*inference.measures.substitute(unit, [&](const Word& word) { return nameFor(word); }));
  }

private:
  void nameDummies(const typed::Procedure& procedure) {
    if (nextLetters.contains(procedure.scope)) return;
    const typed::Procedure* host = procedure.scope->parent->procedure;
    if (host) nameDummies(*host);
    const size_t first = host ? nextLetters.lookup(host->scope) : 0;
    nextLetters[procedure.scope] = first;
    for (const Symbol* dummy : procedure.dummies)
      if (dummy && !dummy->isProcedure() && !dummy->type.isInteger())
        for (const Term& term : inference.leeways.usual(inference.unitOf(*dummy))->terms) nameFor(*term.word);
  }

  const Measure* nameFor(const Word& word) {
    if (!llvm::isa<Unknown>(word)) return nullptr;
    const Measure*& name = names[&word];
    const typed::Scope* scope = word.symbol ? word.symbol->owner : nullptr;
    while (!name) {
      constexpr size_t letters = 26;
      const size_t index = nextLetters[scope]++;
      const std::string text = std::string{'\'', static_cast<char>('a' + index % letters)} +
                               (index < letters ? "" : std::to_string(index / letters));
      const bool isInComment = inference.measures.find(qualifiedName(scope, text)) != nullptr;
      if (!isInComment) name = inference.measures.newFactor(WordKind::Abstract, text, text).alone;
    }
    return name;
  }

  Inference& inference;
  llvm::DenseMap<const Word*, const Measure*> names;
  llvm::DenseMap<const typed::Scope*, size_t> nextLetters;
};

class InferredSolution final : public Solution {
public:
  explicit InferredSolution(Inference& inference)
      : inference(inference), measures(inference.measures), likely(measures) {}

  std::vector<EntityUnit> entities() override {
    settleLikely();
    std::vector<EntityUnit> all;
    GeneralNames names(inference);
    for (const Symbol* entity : numericEntitiesOf(inference.context)) {
      if (!isListed(*entity)) continue;
      EntityUnit unit = describe(*entity, names);
      if (!entity->type.isInteger() || (unit.isKnown() && unit.text != "1") || entity->unit)
        all.push_back(std::move(unit));
    }
    return all;
  }

  EntityUnit unitOf(const Symbol& entity) override {
    settleLikely();
    GeneralNames names(inference);
    return describe(entity, names);
  }

  // The set is a basis of the undecided units, so any that is found one entity at a time is a smallest one.
  std::vector<const Symbol*> suggestions() override {
    UnitSolver suggested(measures);
    std::vector<const Symbol*> chosen;
    for (const Symbol* entity : numericEntitiesOf(inference.context)) {
      if (!isListed(*entity) || entity->type.isInteger()) continue;
      for (const Measure* each : unitsOf(*entity)) {
        const Measure* unit = withPlainIntegers(withNamedCoefficients(each));
        const Measure* undecided = undecidedPart(measures, *unit);
        const bool isGeneral = llvm::count_if(unit->terms, [](const Term& term) {
                                 return llvm::isa<Unknown>(term.word);
                               }) > std::ssize(undecided->terms);
        if (isGeneral || suggested.equate(undecided, measures.unitless()) != UnitSolver::Outcome::Decides)
          continue;
        if (chosen.empty() || chosen.back() != entity) chosen.push_back(entity);
      }
    }
    return chosen;
  }

  std::optional<std::string> unitOf(const typed::Expr& expr) override {
    settleLikely();
    const Measure* written = inference.knownUnitOf(expr);
    if (!written || !written->isUnit() || !expr.type.isNumeric()) return std::nullopt;
    const Measure* unit = asCalled(best(written));
    if (!unit->isUnit() || unit->isOpen) return std::nullopt;
    return toText(*inference.temperatures.spoken({written, &expr}, unit));
  }

private:
  static bool isListed(const Symbol& entity) {
    return !entity.owner || !entity.owner->procedure || entity.owner->procedure->hasBody;
  }

  /// An integer that nothing gives a unit has none.
  const Measure* withPlainIntegers(const Measure* unit) {
    return measures.substitute(unit, [&](const Word& word) {
      const bool isInteger = llvm::isa<Unknown>(word) && word.symbol && word.symbol->type.isInteger();
      return isInteger ? measures.unitless() : nullptr;
    });
  }

  /// Resolved, with literals in their usual units. A name may stand for a physical constant, and be
  /// annotated.
  const Measure* withNamedCoefficients(const Measure* unit) {
    return measures.substitute(inference.solver.resolve(unit), [&](const Word& word) {
      const Leeway* leeway = inference.leeways.find(&word);
      return leeway && (!word.symbol || leeway->usual) ? inference.leeways.usual(word.alone) : nullptr;
    });
  }

  void settleLikely() {
    for (const Measure* unit : std::exchange(inference.likelyPlain, {})) {
      unit = withPlainIntegers(inference.leeways.usual(unit));
      if (undecidedPart(measures, *unit)->terms.size() == unit->terms.size())
        likely.equate(unit, measures.unitless());
    }
  }

  /// With the likeliest unit for whatever has one.
  const Measure* best(const Measure* written) {
    const Measure* unit = likely.resolve(withPlainIntegers(withNamedCoefficients(written)));
    return written->isOpen && unit->isComputed ? inference.familiar(unit) : unit;
  }

  /// With each general unknown in the unit that all the calls which decide it agree on.
  const Measure* asCalled(const Measure* unit) {
    return measures.substitute(unit, [&](const Word& word) -> const Measure* {
      const auto copies = inference.instances.find(&word);
      if (copies == inference.instances.end()) return nullptr;
      if (const auto [entry, isNew] = called.try_emplace(&word, nullptr); !isNew) return entry->second;
      const Measure* agreed = nullptr;
      for (const Measure* copy : copies->second) {
        const Measure* one = asCalled(best(copy));
        if (!one->isUnit() || one->isOpen) continue;
        if (agreed && agreed->unit != one->unit) return nullptr;
        agreed = one;
      }
      return called[&word] = agreed;
    });
  }

  /// Each unit that the entity has somewhere: its own, or those of its versions and slots.
  llvm::SmallVector<const Measure*, 2> unitsOf(const Symbol& entity) {
    const Measure* own = inference.unitOf(entity);
    const bool isNumber = inference.numbers.isNumber(entity);
    const Measure* decided = entity.type.isInteger() ? inference.solver.resolve(own) : best(own);
    if (inference.hasGivenUnit(entity) || !undecidedPart(measures, *decided)->isOpen) return {own};
    llvm::SmallVector<const Measure*, 2> units;
    if (isNumber && !inference.leeways.find(own->word())) {
      for (const Measure* unit : inference.numbers.adoptedBy(entity))
        if (!best(unit)->isOpen) units.push_back(unit);
      const auto differs = [&](const Measure* unit) { return best(unit)->unit != best(units[0])->unit; };
      if (llvm::any_of(units, differs)) units.clear();
      return units;
    }
    for (const Measure* unit : inference.variables.unitsOf(entity))
      if (!inference.variables.holdsNumber(unit) || best(unit) != unit) units.push_back(unit);
    // What is decided of some values is the best that can be said of a variable.
    if (llvm::any_of(units,
                     [&](const Measure* unit) { return !undecidedPart(measures, *best(unit))->isOpen; }))
      llvm::erase_if(units, [&](const Measure* unit) { return best(unit) == unit; });
    if (units.empty()) units.push_back(own);
    return units;
  }

  EntityUnit describe(const Symbol& entity, GeneralNames& names) {
    if (entity.unit) return {&entity, UnitOrigin::Declared, names.textOf(entity, entity.unit), entity.range};
    EntityUnit result{&entity, UnitOrigin::Inferred};
    llvm::SmallVector<std::string, 2> texts;
    llvm::SmallVector<const Measure*, 2> distinct;
    const llvm::SmallVector<const Measure*, 2> units = unitsOf(entity);
    for (const Measure* written : units) {
      const Measure* unit = best(written);
      if (!unit->isUnit() || undecidedPart(measures, *unit)->isOpen) {
        result.origin = UnitOrigin::Unknown;
        break;
      }
      if (unit->isOpen && result.origin != UnitOrigin::General)
        result.origin = asCalled(unit)->isOpen ? UnitOrigin::General : UnitOrigin::Called;
      const std::string text = names.textOf(entity, inference.temperatures.spoken({written}, unit));
      if (llvm::none_of(distinct,
                        [&](const Measure* other) { return measures.quotient(other, unit)->isUnitless(); })) {
        distinct.push_back(unit);
        texts.push_back(text);
      }
      const Equation* source = inference.equations.sourceOf(written->word());
      if (source && !result.reason.isValid()) result.reason = source->range;
    }
    if (units.empty()) result.origin = UnitOrigin::Unknown;
    result.text = result.origin == UnitOrigin::Unknown ? "?" : llvm::join(texts, " or ");
    if (const Documented* documented = inference.documentationOf(entity)) {
      result.origin = documented->isMetadata ? UnitOrigin::Metadata : UnitOrigin::Documented;
      result.reason = documented->range;
    } else if (const Documented* unread = inference.documentation.find(entity);
               unread && unread->readings.empty() && !unread->isArbitrary) {
      result.unread = unread->range;
    }
    if (result.origin == UnitOrigin::Inferred && texts.size() == 1 && isCertain(entity, units))
      result.annotation = result.text;
    return result;
  }

  /// Whether declaring the unit would be right, and would change no finding.
  bool isCertain(const Symbol& entity, llvm::ArrayRef<const Measure*> units) {
    if (entity.type.isInteger() || inference.numbers.isNumber(entity)) return false;
    const llvm::ArrayRef<const Measure*> all = inference.variables.unitsOf(entity);
    const Measure* first = inference.solver.resolve(units[0]);
    if (first->isOpen || (inference.temperatures.mayBeTemperature(first) &&
                          !inference.temperatures.levelOf({units[0]}).isAbsolute()))
      return false;
    const auto isSure = [&](const Measure* written) {
      const Measure* unit = inference.solver.resolve(written);
      if (inference.variables.holdsNumber(written) && unit == written) return true;
      return !unit->isOpen && unit->unit == first->unit && !isInDoubt(written);
    };
    const auto isSpelledOut = [](const Term& term) {
      return term.word->kind == WordKind::Catalogue && !llvm::isDigit(term.word->name[0]);
    };
    const units::Factor radian = measures.radian()->unit->powers()[0].factor;
    return llvm::all_of(units, isSure) && llvm::all_of(all, isSure) &&
           !inference.variables.hasHeldAnother(entity) && llvm::all_of(best(units[0])->terms, isSpelledOut) &&
           first->unit->exponentOf(radian).isZero();
  }

  /// Whether it rests on something that a conflict may come from.
  bool isInDoubt(const Measure* written) {
    return llvm::any_of(inference.equations.leadsFrom(written),
                        [&](const Lead& lead) { return inference.doubted.contains(lead.unknown); });
  }

  Inference& inference;
  Measures& measures;
  /// What holds if each unit that is likely to be plain is so.
  UnitSolver likely;
  llvm::DenseMap<const Word*, const Measure*> called;
};

} // namespace

Solution& analyzeUnits(Context& context, const typed::Program& program, const Conventions& conventions) {
  UnitState& state = *context.units;
  finishComments(context);
  checkAbstractEntities(context);
  auto* documentation = context.arena.make<Documentation>(context, conventions, numericEntitiesOf(context));
  auto* survey = context.arena.make<Survey>(program, state.scopes);
  auto inference = std::make_unique<Inference>(context, program, conventions, *documentation, *survey);
  inference->run();
  // A container that was taken for one quantity has spread that unit far and wide.
  if (Symbols containers = findContainers(*inference); !containers.empty()) {
    inference = std::make_unique<Inference>(context, program, conventions, *documentation, *survey,
                                            std::move(containers));
    inference->run();
  }
  inference->report();
  checkQuantityKinds(context, program, [&](const typed::Symbol& entity) {
    const Documented* documented = inference->documentationOf(entity);
    return documented ? DocumentedUnit{documented->readings.back(), documented->range} : DocumentedUnit{};
  });
  state.inference = context.arena.make<std::unique_ptr<Inference>>(std::move(inference))->get();
  return solutionOf(context);
}

Solution& solutionOf(Context& context) {
  UnitState& state = *context.units;
  if (!state.solution) state.solution = context.arena.make<InferredSolution>(*state.inference);
  return *state.solution;
}

} // namespace ufort::sema
