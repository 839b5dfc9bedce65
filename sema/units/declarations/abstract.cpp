// Where abstract units may be used.
#include "sema/units/declarations/declarations.h"

namespace ufort::sema {
namespace {

using typed::Attribute;
using typed::Symbol;

constexpr Error<Symbol, Measure> outsideProcedure{
    "abstract-unit", "'{0}' cannot have the abstract unit {1}: only a procedure's variables can"};
constexpr Error<Symbol, Measure> outlivesCall{
    "abstract-unit", "'{0}' keeps its value between calls, so it cannot have the abstract unit {1}"};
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
    if (!dummy->procedure) continue;
    llvm::for_each(dummy->procedure->dummies, decide);
    decide(dummy->procedure->result);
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

} // namespace

void checkAbstractEntities(Context& context) {
  for (const auto& [entity, scope] : context.units->abstractEntities) {
    const bool isVariable = entity->kind == typed::SymbolKind::Variable;
    if (subprogramDepth(scope) == 0) {
      context.report(entity->range, outsideProcedure, *entity, *entity->unit);
    } else if (isVariable && (entity->has(Attribute::Save) || (entity->shared && entity->shared->isCommon))) {
      const DiagnosticBuilder diagnostic =
          context.report(entity->range, outlivesCall, *entity, *entity->unit);
      if (!entity->initializers.empty()) diagnostic.note(initialValueSaves);
    } else if (entity->has(Attribute::Result)) {
      checkResult(context, *entity);
    }
  }
}

} // namespace ufort::sema
