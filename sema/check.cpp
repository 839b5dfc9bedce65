#include "sema/check.h"

#include "sema/declarations/binding_rules.h"
#include "sema/declarations/data.h"
#include "sema/declarations/generics.h"
#include "sema/declarations/procedures.h"
#include "sema/declarations/scopes.h"
#include "sema/declarations/specification.h"
#include "sema/modules/modules.h"
#include "sema/statements/statements.h"
#include "sema/units/units.h"

namespace ufort::sema {
namespace {

using ast::ProgramUnitKind;

constexpr Error<ast::Name> definedTwice{"redeclared",
                                        "this file already has a program unit or ENTRY named '{0}'"};

using GlobalNames = decltype(DeclarationState::globalNames);

void beginDeclarations(Context& context, ModuleLoader& loader) {
  DeclarationState& state = *context.arena.make<DeclarationState>();
  context.declarations = &state;
  state.loader = &loader;
  state.noRules.letters.fill({.isNone = true});
  context.scope = state.global = context.arena.make<typed::Scope>();
  state.global->state = context.arena.make<ScopeState>();
  state.global->state->implicit = context.options.implicitNone ? &state.noRules : &state.defaultRules;
  state.global->state->defaultRealKind = context.options.defaultRealKind;
  state.global->state->defaultIntegerKind = context.options.defaultIntegerKind;
}

GlobalNames declareGlobalNames(Context& context, const ast::File& file) {
  GlobalNames names;
  const auto declare = [&](const ast::Name& name, const ast::ProgramUnit* unit) {
    if (!name) return;
    if (unit->kind == ProgramUnitKind::Subroutine || unit->kind == ProgramUnitKind::Function)
      context.declarations->externals.insert(name.text);
    const auto [entry, isNew] = names.try_emplace(name.text, unit);
    if (!isNew)
      context.report(name.range, definedTwice, name)
          .note(entry->second->name().range, declaredHere, name.spelling);
  };
  for (const ast::ProgramUnit* unit : file.units) {
    declare({globalNameOf(context, *unit), unit->name().spelling, unit->name().range}, unit);
    for (const ast::Stmt* statement : unit->statements)
      if (const auto* entry = llvm::dyn_cast<ast::Entry>(statement)) declare(entry->signature.name, unit);
  }
  return names;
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
  checkBindings(context, scope);
}

void checkProgramUnit(Context& context, const ast::ProgramUnit& unit, typed::Program& program) {
  if (unit.kind == ProgramUnitKind::Module || unit.kind == ProgramUnitKind::Submodule) {
    program.modules.push_back(defineModule(context, unit).scope);
    checkContained(context, *program.modules.back());
  } else {
    program.procedures.push_back(&declareProgramUnit(context, unit));
    checkProcedure(context, *program.procedures.back());
  }
}

} // namespace

typed::Program check(Context& context, ModuleLoader& loader, llvm::ArrayRef<const ast::File*> files,
                     llvm::ArrayRef<const ast::ProgramUnit*> order) {
  beginDeclarations(context, loader);
  beginUnits(context);
  return checkMore(context, files, order);
}

typed::Program checkMore(Context& context, llvm::ArrayRef<const ast::File*> files,
                         llvm::ArrayRef<const ast::ProgramUnit*> order) {
  // A program unit sees the global names of its own file only, as it does when that is compiled.
  llvm::DenseMap<const ast::ProgramUnit*, GlobalNames*> namesOfFile;
  for (const ast::File* file : files) {
    auto* names = context.arena.make<GlobalNames>(declareGlobalNames(context, *file));
    for (const ast::ProgramUnit* unit : file->units) namesOfFile[unit] = names;
  }

  typed::Program program;
  for (const ast::ProgramUnit* unit : order) {
    GlobalNames& names = *namesOfFile.lookup(unit);
    context.declarations->globalNames.swap(names);
    checkProgramUnit(context, *unit, program);
    context.declarations->globalNames.swap(names);
    if (context.diagnostics.limitReached()) return program;
  }
  finishData(context);
  for (const ast::File* file : files)
    for (const ast::UnitComment* comment : file->strayComments) rejectStrayComment(context, *comment);
  return program;
}

} // namespace ufort::sema
