#include "sema/units/units.h"

#include "sema/units/declarations.h"
#include "sema/units/externals.h"
#include "sema/units/rules.h"

namespace ufort::sema {

void checkUnits(Context& context, typed::Program& program) {
  UnitState& state = *context.units;
  if (!state.usesUnits) return;
  checkAbstractEntities(context);
  for (const typed::Scope* module : program.modules) checkScopeUnits(state.checker, *module, {});
  for (const typed::Procedure* procedure : program.procedures) state.checker.visit(*procedure);
  checkExternalUnits(context, program);
}

} // namespace ufort::sema
