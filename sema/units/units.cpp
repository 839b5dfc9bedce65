#include "sema/units/units.h"

#include "sema/units/declarations/declarations.h"
#include "sema/units/inference/inference.h"
#include "sema/units/rules/externals.h"
#include "sema/units/rules/quantity_kinds.h"
#include "sema/units/rules/rules.h"

namespace ufort::sema {

void checkUnits(Context& context, const typed::Program& program) {
  UnitState& state = *context.units;
  if (context.options.inferUnits) {
    analyzeUnits(context, program);
    return;
  }
  if (!state.usesUnits) return;
  checkAbstractEntities(context);
  for (const typed::Scope* module : program.modules) checkScopeUnits(state.checker, *module, {});
  for (const typed::Procedure* procedure : program.procedures) state.checker.visit(*procedure);
  checkSeparateUnits(state.checker, program);
  checkExternalUnits(context, program);
  checkQuantityKinds(context, program);
}

std::string inferredUnits(const Context& context, const typed::Scope& module) {
  return context.units->inference ? context.units->inference->linesFor(module) : "";
}

void adoptInferredUnits(Context& context, llvm::StringRef lines) {
  context.units->adoptedLines += lines.str() + '\n';
}

} // namespace ufort::sema
