#include "sema/check.h"

#include "sema/calls/external_calls.h"
#include "sema/declarations/data.h"
#include "sema/declarations/generics.h"
#include "sema/declarations/procedures.h"
#include "sema/declarations/scopes.h"
#include "sema/declarations/specification.h"
#include "sema/modules/writer.h"
#include "sema/statements/statements.h"
#include "sema/units/units.h"
#include "sema/warnings/usage.h"

namespace ufort::sema {
namespace {

using ast::ProgramUnitKind;

constexpr Error<ast::Name> definedTwice{"redeclared",
                                        "this file already has a program unit or ENTRY named '{0}'"};

void beginDeclarations(Context& context) {
  DeclarationState& state = *context.arena.make<DeclarationState>();
  context.declarations = &state;
  state.noRules.letters.fill({.isNone = true});
  context.scope = state.global = context.arena.make<typed::Scope>();
  state.global->state = context.arena.make<ScopeState>();
  state.global->state->implicit = context.options.implicitNone ? &state.noRules : &state.defaultRules;
  state.global->state->defaultRealKind = context.options.defaultRealKind;
}

void declareGlobalName(Context& context, const ast::Name& name, const ast::ProgramUnit& unit) {
  if (!name) return;
  const auto [entry, isNew] = context.declarations->globalNames.try_emplace(name.text, &unit);
  if (!isNew)
    context.report(name.range, definedTwice, name)
        .note(entry->second->name().range, declaredHere, name.spelling);
}

void declareGlobalNames(Context& context, const ast::File& file) {
  for (const ast::ProgramUnit* unit : file.units) {
    declareGlobalName(context, unit->name(), *unit);
    for (const ast::Stmt* statement : unit->statements)
      if (const auto* entry = llvm::dyn_cast<ast::Entry>(statement))
        declareGlobalName(context, entry->signature.name, *unit);
  }
}

void checkContained(Context& context, typed::Scope& scope);

void checkProcedure(Context& context, typed::Procedure& procedure) {
  if (context.diagnostics.limitReached()) return;
  typed::Scope& scope = *procedure.scope;
  resolve(context, *procedure.symbol, {});
  for (const typed::Procedure* entry : procedure.entries) resolve(context, *entry->symbol, {});
  specify(context, scope);
  const ScopeVisit visit(context, scope);
  const ast::ProgramUnit& unit = *scope.state->unit;
  if (procedure.kind != typed::ProcedureKind::BlockData)
    checkBody(context, procedure, unit.statements, scope.state->specificationCount, unit.end);
  checkContained(context, scope);
}

void checkContained(Context& context, typed::Scope& scope) {
  for (typed::Procedure* procedure : scope.contained) checkProcedure(context, *procedure);
  checkGenerics(context, scope);
}

} // namespace

typed::Program check(Context& context, const ast::File& file, const ParseOptions& parsing) {
  beginDeclarations(context);
  beginUnits(context);
  declareGlobalNames(context, file);

  typed::Program program;
  std::vector<Module*> modules;
  for (const ast::ProgramUnit* unit : file.units) {
    if (unit->kind == ProgramUnitKind::Module) {
      modules.push_back(&defineModule(context, *unit));
      program.modules.push_back(modules.back()->scope);
      checkContained(context, *program.modules.back());
    } else {
      program.procedures.push_back(&declareProgramUnit(context, *unit));
      checkProcedure(context, *program.procedures.back());
    }
    if (context.diagnostics.limitReached()) return program;
  }
  finishData(context);
  checkExternalCalls(context, program);
  for (const ast::UnitComment* comment : file.strayComments) rejectStrayComment(context, *comment);
  checkUnits(context, program);
  if (!context.diagnostics.hasErrors()) warnOfUsage(context, program);
  for (Module* module : modules)
    if (!context.diagnostics.hasErrors()) writeModuleFile(context, *module, parsing);
  return program;
}

} // namespace ufort::sema
