#include "sema/units/rules/externals.h"

#include "sema/calls/external_calls.h"
#include "sema/units/rules/indirect.h"
#include "sema/units/rules/rules.h"
#include "sema/units/state.h"

namespace ufort::sema {

bool declaresUnits(const typed::Procedure& procedure) {
  const auto hasUnit = [](const typed::Symbol* entity) {
    return entity && (entity->unit || (entity->procedure() && declaresUnits(*entity->procedure())));
  };
  return hasUnit(procedure.result) || llvm::any_of(procedure.dummies, hasUnit);
}

std::vector<const typed::Call*> callsOfExternals(const Context& context) {
  std::vector<const typed::Call*> calls = context.externalCalls;
  llvm::append_range(calls, context.units->checker.interfaceCalls);
  return calls;
}

void checkExternalUnits(Context& context, const typed::Program& program) {
  const auto definitions = externalDefinitions(program);
  UnitChecker& checker = context.units->checker;
  checker.scope = nullptr;
  for (const typed::Call* call : callsOfExternals(context)) {
    const typed::Procedure* definition = definitions.lookup(typed::lastSymbol(*call->callee)->linkName);
    if (definition) checkAgainstDefinition(checker, *call, *definition);
  }
  // It would find again what an explicit interface has already refused.
  if (!context.diagnostics.hasErrors()) checkIndirectCalls(checker, program);
}

} // namespace ufort::sema
