#include "sema/units/externals.h"

#include "sema/units/rules.h"
#include "sema/units/state.h"

namespace ufort::sema {

llvm::StringMap<const typed::Procedure*> externalDefinitions(const typed::Program& program) {
  llvm::StringMap<const typed::Procedure*> definitions;
  for (const typed::Procedure* procedure : program.procedures) {
    if (procedure->kind != typed::ProcedureKind::Subroutine &&
        procedure->kind != typed::ProcedureKind::Function)
      continue;
    definitions[procedure->symbol->linkName] = procedure;
    for (const typed::Procedure* entry : procedure->entries) definitions[entry->symbol->linkName] = entry;
  }
  return definitions;
}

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
  for (const typed::Call* call : context.externalCalls) {
    const typed::Procedure* definition = definitions.lookup(typed::lastSymbol(*call->callee)->linkName);
    if (definition && declaresUnits(*definition)) checkAgainstDefinition(checker, *call, *definition);
  }
}

} // namespace ufort::sema
