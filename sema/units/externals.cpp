#include "sema/units/externals.h"

#include "sema/calls/external_calls.h"
#include "sema/units/rules.h"
#include "sema/units/state.h"

namespace ufort::sema {

bool declaresUnits(const typed::Procedure& procedure) {
  const auto hasUnit = [](const typed::Symbol* entity) {
    return entity && (entity->unit || (entity->procedure && declaresUnits(*entity->procedure)));
  };
  return hasUnit(procedure.result) || llvm::any_of(procedure.dummies, hasUnit);
}

void checkExternalUnits(Context& context, const typed::Program& program) {
  const auto definitions = externalDefinitions(program);
  UnitChecker& checker = context.units->checker;
  checker.scope = nullptr;
  for (const typed::Call* call :
       llvm::concat<const typed::Call*>(context.externalCalls, checker.interfaceCalls)) {
    const typed::Procedure* definition = definitions.lookup(typed::lastSymbol(*call->callee)->linkName);
    if (definition && declaresUnits(*definition)) checkAgainstDefinition(checker, *call, *definition);
  }
}

} // namespace ufort::sema
