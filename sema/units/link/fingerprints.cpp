#include "sema/units/link/fingerprints.h"

#include "sema/units/rules/walk.h"

#include <llvm/ADT/MapVector.h>
#include <llvm/ADT/SetVector.h>
#include <llvm/ADT/SmallPtrSet.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/xxhash.h>

namespace ufort::sema {
namespace {

using typed::Symbol;
using typed::SymbolKind;

/// Puts units into words that depend neither on their spelling nor on the order in which a file met them.
class Describer {
public:
  explicit Describer(UnitState& state) : state(state) {}

  Fingerprint fingerprint(const Symbol& entity) {
    const std::string text = describe(entity);
    return {&entity, text.empty() ? "" : llvm::utohexstr(llvm::xxh3_64bits(text))};
  }

private:
  std::string describe(const Measure* measure) {
    if (!measure || measure->isUnitless()) return "";
    std::string& text = known[measure->unit];
    if (!text.empty()) return text;
    constexpr int digits = 20;
    const units::Reduced reduced = state.families.reduce(*measure->unit);
    std::vector<std::string> factors;
    for (const auto& [factor, exponent] : reduced.root.powers())
      factors.push_back(
          (factor.kind == units::Factor::Kind::Declared
               ? state.measures.wordOf(factor).key.str()
               : std::to_string(static_cast<int>(factor.kind)) + ":" + std::to_string(factor.id)) +
          "^" + exponent.text());
    llvm::sort(factors);
    return text = llvm::join(factors, " ") + " " + reduced.toRoot.scale.text(digits) + " " +
                  reduced.toRoot.offset.text(digits);
  }

  void addPart(std::string& text, const std::string& name, const Symbol* part) {
    const std::string units = part ? describe(*part) : "";
    if (!units.empty()) text += name + "(" + units + ")";
  }

  std::string describe(const Symbol& entity) {
    std::string text = entity.procedure() ? "" : describe(entity.unit);
    if (entity.derived())
      for (const Symbol* component : entity.derived()->components)
        addPart(text, component->name.str(), component);
    // An interface may be that of one of its own dummies.
    if (!entity.procedure() || !open.insert(entity.procedure()).second) return text;
    addPart(text, "result", entity.procedure()->result);
    for (const auto [position, dummy] : llvm::enumerate(entity.procedure()->dummies))
      addPart(text, std::to_string(position), dummy);
    open.erase(entity.procedure());
    return text;
  }

  UnitState& state;
  llvm::DenseMap<const units::Unit*, std::string> known;
  llvm::SmallPtrSet<const typed::Procedure*, 4> open;
};

/// A constant's number is compiled in with its unit. A generic stands for the type of its name, if there is
/// one.
bool isCompared(const Symbol& entity) {
  return entity.kind == SymbolKind::Variable || entity.kind == SymbolKind::Procedure ||
         entity.kind == SymbolKind::Unit || entity.derived();
}

} // namespace

std::vector<Fingerprint> definedFingerprints(UnitState& state, const typed::Program& program) {
  Describer describer(state);
  llvm::SetVector<const Symbol*> entities;
  for (const typed::Scope* module : program.modules) {
    entities.insert_range(module->symbols);
    for (const typed::Procedure* procedure : module->contained) {
      entities.insert(procedure->symbol);
      for (const typed::Procedure* entry : procedure->entries) entities.insert(entry->symbol);
    }
  }
  std::vector<Fingerprint> fingerprints;
  for (const Symbol* entity : entities)
    if (Fingerprint one = isCompared(*entity) ? describer.fingerprint(*entity) : Fingerprint{};
        !one.text.empty())
      fingerprints.push_back(std::move(one));
  return fingerprints;
}

std::vector<ImportedUse> usedFingerprints(UnitState& state, const typed::Program& program) {
  llvm::MapVector<const Symbol*, Range> places;
  const auto note = [&](const Symbol* entity, Range range) {
    if (entity && entity->owner && entity->owner->kind == typed::ScopeKind::Module &&
        entity->owner->isImported && isCompared(*entity))
      places.try_emplace(entity, range);
  };
  const auto noteUnits = [&](const Measure* unit, Range range) {
    for (const Term& term : unit ? unit->terms : llvm::ArrayRef<Term>()) note(term.word->symbol, range);
  };
  const auto visitScope = [&](const typed::Scope& scope) {
    for (const Symbol* symbol : scope.symbols) noteUnits(symbol->unit, symbol->range);
    if (const typed::Procedure* interface = scope.procedure ? scope.procedure->declaration : nullptr)
      note(interface->symbol, scope.procedure->symbol->range);
  };
  const auto visitExpression = [&](const typed::Expr& expr) {
    if (const auto* name = llvm::dyn_cast<typed::Name>(&expr)) note(name->symbol, expr.range);
    if (expr.type.derived) note(expr.type.derived->symbol, expr.range);
    if (llvm::isa<typed::UnitFunction>(expr)) noteUnits(expr.unit, expr.range);
  };
  walk(program, {.scope = visitScope, .expression = visitExpression});

  Describer describer(state);
  std::vector<ImportedUse> uses;
  for (const auto& [entity, range] : places) uses.push_back({describer.fingerprint(*entity), range});
  return uses;
}

} // namespace ufort::sema
