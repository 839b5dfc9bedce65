#include "sema/units/inference/report.h"

#include "sema/units/inference/inference.h"
#include "sema/units/state.h"

#include <llvm/Support/raw_ostream.h>

namespace ufort::sema {
namespace {

using typed::Symbol;
using typed::SymbolKind;

/// In the order of the source.
std::vector<const Symbol*> entitiesOf(const Context& context) {
  std::vector<const Symbol*> entities;
  const auto add = [&](const Symbol* symbol) {
    constexpr std::array kinds{SymbolKind::Variable, SymbolKind::NamedConstant, SymbolKind::Component};
    if (llvm::is_contained(kinds, symbol->kind) &&
        (symbol->unit || symbol->type.isReal() || symbol->type.isComplex()))
      entities.push_back(symbol);
  };
  for (const typed::Scope* scope : context.units->scopes) {
    if (scope->isImported || (scope->procedure && !scope->procedure->hasBody)) continue;
    for (const Symbol* symbol : scope->symbols) {
      add(symbol);
      if (symbol->kind == SymbolKind::DerivedType && symbol->derived)
        llvm::for_each(symbol->derived->components, add);
    }
  }
  llvm::sort(entities, [](const Symbol* a, const Symbol* b) { return a->range < b->range; });
  return entities;
}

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
      if (dummy && !dummy->isProcedure())
        for (const Term& term : inference.solver.resolve(inference.unitOf(*dummy))->terms)
          nameFor(*term.word);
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
  explicit InferredSolution(Context& context) : context(context), inference(*context.units->inference) {}

  std::vector<EntityUnit> entities() override {
    std::vector<EntityUnit> all;
    GeneralNames names(inference);
    for (const Symbol* entity : entitiesOf(context)) {
      const Measure* unit = inference.solver.readable(inference.unitOf(*entity));
      if (undecidedPart(inference.measures, *unit)->isOpen)
        all.push_back({entity, UnitOrigin::Unknown, "?"});
      else if (entity->unit)
        all.push_back({entity, UnitOrigin::Declared, names.textOf(*entity, unit), entity->range});
      else if (unit->isOpen)
        all.push_back({entity, UnitOrigin::General, names.textOf(*entity, unit)});
      else
        all.push_back({entity, UnitOrigin::Inferred, toText(*unit), {}, toText(*unit)});
    }
    return all;
  }

  // The set is a basis of the undecided units, so any that is found one entity at a time is a smallest one.
  std::vector<const Symbol*> suggestions() override {
    Measures& measures = inference.measures;
    UnitSolver suggested(measures);
    std::vector<const Symbol*> chosen;
    for (const Symbol* entity : entitiesOf(context)) {
      const Measure* unit = inference.solver.resolve(inference.unitOf(*entity));
      const Measure* undecided = undecidedPart(measures, *unit);
      const bool isGeneral = llvm::count_if(unit->terms, [](const Term& term) {
                               return llvm::isa<Unknown>(term.word);
                             }) > std::ssize(undecided->terms);
      if (!isGeneral && suggested.equate(undecided, measures.unitless()) == UnitSolver::Outcome::Decides)
        chosen.push_back(entity);
    }
    return chosen;
  }

  std::optional<std::string> unitOf(const typed::Expr& expr) override {
    const Symbol* symbol = typed::lastSymbol(expr);
    if (!symbol) return std::nullopt;
    const Measure* unit = inference.solver.readable(inference.unitOf(*symbol));
    return unit->isOpen ? std::nullopt : std::optional(toText(*unit));
  }

private:
  Context& context;
  Inference& inference;
};

void printLine(const SourceManager& sources, const Symbol& entity, llvm::StringRef unit,
               llvm::raw_ostream& out) {
  const Position position = sources.position(entity.range.begin);
  out << position.path << ':' << position.line << ": " << entity.spelling << ": " << unit << '\n';
}

} // namespace

Solution& solutionOf(Context& context) { return *context.arena.make<InferredSolution>(context); }

void printUnits(const SourceManager& sources, Solution& solution, llvm::raw_ostream& out) {
  for (const EntityUnit& unit : solution.entities()) printLine(sources, *unit.entity, unit.text, out);
}

void suggestUnits(const SourceManager& sources, Solution& solution, llvm::raw_ostream& out) {
  for (const Symbol* entity : solution.suggestions()) printLine(sources, *entity, "?", out);
}

} // namespace ufort::sema
