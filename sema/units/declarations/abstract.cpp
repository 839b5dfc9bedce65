// Where abstract units may be used.
#include "sema/units/declarations/declarations.h"
#include "sema/units/rules/components.h"
#include "sema/units/rules/walk.h"

#include <llvm/ADT/SetVector.h>

namespace ufort::sema {
namespace {

using typed::Attribute;
using typed::Symbol;

constexpr Error<Symbol, Measure> outsideProcedure{
    "abstract-unit", "'{0}' cannot have the abstract unit {1}: only a procedure's variables can"};
constexpr Error<Symbol, Measure> outlivesCall{
    "abstract-unit", "'{0}' keeps its value between calls, so it cannot have the abstract unit {1}"};
constexpr Error<Symbol, Symbol, Measure> partOutlivesCall{
    "abstract-unit", "'{0}' keeps its value between calls, so its '{1}' cannot have the abstract unit {2}"};
constexpr Note<> initialValueSaves{"an initial value makes a variable SAVEd; assign the value instead"};
constexpr Error<Symbol, Measure> undetermined{
    "abstract-unit",
    "the result of '{0}' is in {1}, which the units of its dummy arguments do not determine"};

/// Whether the result's unit is known once those of the dummies are.
bool isDetermined(Context& context, const typed::Procedure& function) {
  UnitState& state = *context.units;
  UnitChecker scratch(context, state.measures, state.families);
  Instance instance(scratch, {function.symbol, &function});
  const auto decide = [&](const Symbol* entity) {
    if (entity && entity->unit)
      scratch.solver.equate(instance.apply(entity->unit), state.measures.unitless());
  };
  for (const Symbol* dummy : function.dummies) {
    if (!dummy) continue;
    // Inference may tie an undeclared dummy to the abstract units.
    if (context.options.inferUnits && !dummy->unit) return true;
    decide(dummy);
    if (!dummy->procedure()) continue;
    llvm::for_each(dummy->procedure()->dummies, decide);
    decide(dummy->procedure()->result);
  }
  return !scratch.solver.resolve(instance.apply(function.result->unit))->isOpen;
}

void checkResult(Context& context, const Symbol& result) {
  const typed::Procedure& procedure = *result.owner->procedure;
  const auto check = [&](const typed::Procedure* function) {
    if (function->result == &result && !isDetermined(context, *function))
      context.report(result.range, undetermined, *function->symbol, *result.unit);
  };
  check(&procedure);
  llvm::for_each(procedure.entries, check);
}

bool outlives(const Symbol& variable) {
  const auto isSaved = [](const Symbol* one) { return one->has(Attribute::Save); };
  return isSaved(&variable) ||
         (variable.shared && (variable.shared->isCommon || llvm::any_of(variable.shared->members, isSaved)));
}

/// A component, or a dummy or the result of a procedure pointer, whose unit each call of the host chooses
/// anew.
const Symbol* abstractPartOf(const Measures& measures, const Symbol& variable) {
  std::vector<const Symbol*> parts = numericComponents(variable.type);
  const typed::Procedure* interface = variable.isPointer() ? variable.procedure() : nullptr;
  if (interface) {
    llvm::append_range(parts, interface->dummies);
    parts.push_back(interface->result);
  }
  const auto isOfHost = [&](const units::Power& power) {
    if (power.factor.kind != units::Factor::Kind::Declared) return false;
    const Word& word = measures.wordOf(power.factor);
    return word.kind == WordKind::Abstract &&
           (!interface || (word.symbol && word.symbol->owner != interface->scope &&
                           subprogramDepth(word.symbol->owner) > 0));
  };
  for (const Symbol* part : parts)
    if (part && part->unit && llvm::any_of(part->unit->unit->powers(), isOfHost)) return part;
  return nullptr;
}

void checkSavedParts(Context& context, const typed::Scope& scope) {
  for (const Symbol* variable : scope.symbols) {
    const bool holdsValue = variable->kind == typed::SymbolKind::Variable || variable->isPointer();
    if (!holdsValue || !outlives(*variable)) continue;
    if (const Symbol* part = abstractPartOf(context.units->measures, *variable))
      context.report(variable->range, partOutlivesCall, *variable, *part, *part->unit)
          .note(part->range, declaredHere, part->spelling);
  }
}

/// The outermost subprogram that the scope lies in.
const typed::Procedure* hostOf(const typed::Scope* scope) {
  while (subprogramDepth(scope->parent) > 0) scope = scope->parent;
  return scope->procedure;
}

} // namespace

void checkAbstractEntities(Context& context) {
  llvm::SmallSetVector<const typed::Procedure*, 4> hosts;
  for (const auto& [entity, scope] : context.units->abstractEntities) {
    const bool isVariable = entity->kind == typed::SymbolKind::Variable;
    if (subprogramDepth(scope) == 0) {
      context.report(entity->range, outsideProcedure, *entity, *entity->unit);
      continue;
    }
    hosts.insert(hostOf(scope));
    if (isVariable && outlives(*entity)) {
      const DiagnosticBuilder diagnostic =
          context.report(entity->range, outlivesCall, *entity, *entity->unit);
      if (!entity->initializers.empty()) diagnostic.note(initialValueSaves);
    } else if (entity->has(Attribute::Result)) {
      checkResult(context, *entity);
    }
  }
  for (const typed::Procedure* host : hosts)
    walk(*host->scope, host->body,
         {.scope = [&](const typed::Scope& scope) { checkSavedParts(context, scope); }});
}

} // namespace ufort::sema
