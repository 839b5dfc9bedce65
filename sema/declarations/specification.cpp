#include "sema/declarations/specification.h"

#include "sema/declarations/binding_rules.h"
#include "sema/declarations/bindings.h"
#include "sema/declarations/collect.h"
#include "sema/declarations/derived_types.h"
#include "sema/declarations/entities.h"
#include "sema/declarations/generics.h"
#include "sema/declarations/procedures.h"
#include "sema/declarations/scopes.h"
#include "sema/declarations/statement_functions.h"
#include "sema/declarations/storage.h"
#include "sema/intrinsics/intrinsics.h"
#include "sema/openmp/openmp.h"
#include "sema/units/units.h"

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::ProcedureOrigin;
using typed::Symbol;
using typed::SymbolKind;

constexpr Error<StringRef> circular{"circular-declaration",
                                    "the declaration of '{0}' depends on '{0}' itself"};
constexpr Error<StringRef> noSuchIntrinsic{"undeclared", "there is no intrinsic procedure named '{0}'"};
constexpr Error<ast::Name, StringRef> badNamelistMember{"namelist",
                                                        "'{0}' cannot be in a namelist: it is {1}"};

void resolveIntrinsic(Context& context, Symbol& symbol) {
  symbol.linkName = symbol.name;
  const bool exists = isModuleIntrinsic(symbol.name)
                          ? context.scope->state->isIntrinsicModule
                          : isIntrinsicFunction(symbol.name) || isIntrinsicSubroutine(symbol.name);
  if (exists) return;
  context.report(symbol.range, noSuchIntrinsic, symbol.spelling);
  poison(symbol);
}

/// Why a symbol cannot be in a namelist group, if it cannot.
StringRef namelistObstacle(const Symbol& symbol) {
  if (symbol.kind != SymbolKind::Variable) return describe(symbol.kind);
  if (symbol.isAssumedRank() || symbol.type.isAssumed()) return "of assumed rank or type";
  return symbol.shape == typed::ShapeKind::AssumedSize ? "an assumed-size array" : "";
}

void resolveNamelist(Context& context, Symbol& group) {
  llvm::SmallVector<Symbol*, 16> members;
  for (const ast::Name& name : *std::exchange(group.pending, nullptr)->members) {
    Symbol* member = lookup(context, name);
    if (!member) member = &declareImplicitly(context, name);
    if (member->kind == SymbolKind::Error) continue;
    if (const StringRef obstacle = namelistObstacle(*member); !obstacle.empty()) {
      context.report(name.range, badNamelistMember, name, obstacle);
      continue;
    }
    member->attributes.add(typed::Attribute::UsedAsVariable);
    members.push_back(member);
  }
  group.details = typed::NamelistDetails{context.arena.copy(members)};
}

void resolveUnit(Context& context, Symbol& symbol) {
  const Declaration& declaration = *std::exchange(symbol.pending, nullptr);
  defineUnit(context, symbol, llvm::cast<ast::UnitDeclaration>(*declaration.definition),
             *declaration.initialized);
}

/// Each of these clears `pending` as soon as the symbol is fit to be named by the rest of its declaration.
void resolveByKind(Context& context, Symbol& symbol) {
  switch (symbol.kind) {
  case SymbolKind::Variable:
  case SymbolKind::NamedConstant:
  case SymbolKind::Component: return resolveObject(context, symbol);
  case SymbolKind::Procedure:
    if (symbol.procedure() && symbol.procedure()->origin == ProcedureOrigin::StatementFunction)
      return resolveStatementFunction(context, symbol);
    return resolveProcedure(context, symbol);
  case SymbolKind::Intrinsic: return resolveIntrinsic(context, symbol);
  case SymbolKind::Generic: return resolveGeneric(context, symbol);
  case SymbolKind::DerivedType: return resolveDerivedType(context, symbol);
  case SymbolKind::Namelist: return resolveNamelist(context, symbol);
  case SymbolKind::Unit: return resolveUnit(context, symbol);
  case SymbolKind::Error:
  case SymbolKind::Association:
  case SymbolKind::Ambiguous: return;
  }
}

/// A contained procedure's declarations may use any of its host's, so they wait until it is needed.
bool waitsForUse(const Symbol& symbol) {
  if (symbol.kind == SymbolKind::Generic) return true;
  return symbol.procedure() && (symbol.procedure()->origin == ProcedureOrigin::Module ||
                                symbol.procedure()->origin == ProcedureOrigin::Internal);
}

void checkSpecification(Context& context, ast::Block statements) {
  typed::Scope& scope = *context.scope;
  ScopeState& state = *scope.state;
  state.isSpecified = true;
  state.statements = statements;
  collectDeclarations(context, statements);
  trailOf(context).scopes.push_back({&scope, statements});
  openUnitScope(context, statements,
                state.unit ? state.unit->leadingComments : llvm::ArrayRef<const ast::UnitComment*>());

  for (Symbol* symbol : state.declared)
    if (!waitsForUse(*symbol)) resolve(context, *symbol, symbol->range);
  for (Symbol* symbol : state.declared)
    if (symbol->kind == SymbolKind::DerivedType) resolveProcedureComponents(context, *symbol->derived());
  if (scope.kind == typed::ScopeKind::Procedure) finishInterface(context, *scope.procedure);

  const ast::Block specification = statements.take_front(state.specificationCount);
  for (const ast::Stmt* statement : specification)
    if (const auto* data = llvm::dyn_cast<ast::Data>(statement)) checkData(context, *data);
  layOutSharedStorage(context, statements);
  completeTypes(context, scope);
  checkDeclarativeDirectives(context, specification);
}

} // namespace

Symbol& resolve(Context& context, Symbol& symbol, Range use) {
  if (!symbol.pending) return symbol;
  if (symbol.pending->isResolving) {
    context.report(use, circular, symbol.spelling);
    return makeSymbol(context, symbol.owner, nameOf(symbol), SymbolKind::Error);
  }
  symbol.pending->isResolving = true;
  const ScopeVisit visit(context, *symbol.owner);
  resolveByKind(context, symbol);
  symbol.pending = nullptr;
  if (symbol.owner->kind != typed::ScopeKind::Global) symbol.owner->symbols.push_back(&symbol);
  return symbol;
}

void specify(Context& context, typed::Scope& scope) {
  if (scope.state->isSpecified) return;
  const ScopeVisit visit(context, scope);
  checkSpecification(context, scope.state->unit->statements);
}

size_t checkBlockDeclarations(Context& context, ast::Block statements) {
  typed::Scope& scope = *context.scope;
  const ScopeVisit visit(context, scope);
  checkSpecification(context, statements);
  checkGenerics(context, scope);
  checkBindings(context, scope);
  return scope.state->specificationCount;
}

} // namespace ufort::sema
