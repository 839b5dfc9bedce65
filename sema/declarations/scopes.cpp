#include "sema/declarations/scopes.h"

#include "sema/declarations/specification.h"
#include "sema/modules/gfortran/import.h"
#include "sema/spelling.h"

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::Scope;
using typed::ScopeKind;
using typed::Symbol;
using typed::SymbolKind;

constexpr Error<ast::Name, StringRef> redeclared{"redeclared", "'{0}' is already declared, as {1}"};
constexpr Error<ast::Name, StringRef> redeclaredUse{
    "redeclared", "'{0}' comes from module '{1}', so it cannot be declared here"};
constexpr Note<ast::Name> renameIt{
    "leave it out with ONLY, or rename it in the USE statement: other_{0} => {0}"};
constexpr Error<StringRef, ast::Name> undeclared{"undeclared", "{0}'{1}' is not declared"};
constexpr Note<ast::Name> importIt{"an interface body does not see its host's names; add: import :: {0}"};
constexpr Error<ast::Name> ambiguous{"ambiguous-name",
                                     "'{0}' has different meanings in the modules used here"};
constexpr Note<StringRef> oneMeaning{"module '{0}' declares it here"};
constexpr Error<ast::Name> usedEarly{"declaration-order", "the constant '{0}' is used before it is defined"};

const Scope* visibleHost(const Scope& scope) {
  if (scope.state && !scope.state->seesHost) return nullptr;
  return scope.parent && scope.parent->kind != ScopeKind::Global ? scope.parent : nullptr;
}

Symbol& rejectAmbiguous(Context& context, const ast::Name& name, const Symbol& symbol) {
  auto report = context.report(name.range, ambiguous, name);
  for (const Symbol* meaning : symbol.meanings())
    report.note(meaning->range, oneMeaning, meaning->owner->name);
  return poison(context, programUnitOf(*context.scope), name);
}

/// Only places in one file have an order that shows in their locations.
bool isDefinedLater(const Context& context, const Symbol& symbol, Range use) {
  if (symbol.kind != SymbolKind::NamedConstant || symbol.owner != context.scope) return false;
  const ast::Entity* definition = symbol.pending->initialized;
  return definition && use.isValid() && use.begin < definition->range.begin &&
         context.sources.fileOf(use.begin).contains(definition->range.begin);
}

Symbol& enter(Context& context, Symbol& symbol) {
  context.scope->names[symbol.name] = &symbol;
  return symbol;
}

/// Whether more statements may add to what is known of it.
bool isOpenEntity(const Symbol& symbol) {
  if (!symbol.pending) return false;
  switch (symbol.kind) {
  case SymbolKind::Error:
  case SymbolKind::Variable:
  case SymbolKind::NamedConstant:
  case SymbolKind::Intrinsic: return true;
  case SymbolKind::Procedure:
    return !symbol.procedure() || symbol.procedure()->origin == typed::ProcedureOrigin::InterfaceBody;
  default: return false;
  }
}

} // namespace

Scope& makeScope(Context& context, ScopeKind kind, StringRef name, Range range) {
  Scope& scope = *context.arena.make<Scope>();
  scope.kind = kind;
  scope.name = name;
  scope.range = range;
  scope.parent = context.scope;
  scope.procedure = context.scope->procedure;
  scope.isImported = context.scope->isImported;
  scope.isForeign = context.scope->isForeign;
  if (kind == ScopeKind::Construct) return scope;
  scope.state = context.arena.make<ScopeState>();
  scope.state->implicit = programUnitOf(*context.scope).state->implicit;
  scope.state->defaultRealKind = context.options.defaultRealKind;
  scope.state->defaultIntegerKind = context.options.defaultIntegerKind;
  return scope;
}

ScopeVisit::ScopeVisit(Context& context, Scope& scope)
    : context(context), scope(std::exchange(context.scope, &scope)),
      body(std::exchange(context.body, nullptr)),
      defaultRealKind(std::exchange(context.options.defaultRealKind, scope.state->defaultRealKind)),
      defaultIntegerKind(std::exchange(context.options.defaultIntegerKind, scope.state->defaultIntegerKind)) {
}

ScopeVisit::~ScopeVisit() {
  context.scope = scope;
  context.body = body;
  context.options.defaultRealKind = defaultRealKind;
  context.options.defaultIntegerKind = defaultIntegerKind;
}

NestedScope::NestedScope(Context& context, ScopeKind kind, Range range)
    : context(context), scope(&makeScope(context, kind, {}, range)) {
  context.scope = scope;
}

NestedScope::~NestedScope() { context.scope = scope->parent; }

Scope& programUnitOf(Scope& scope) {
  Scope* unit = &scope;
  while (unit->kind == ScopeKind::Block || unit->kind == ScopeKind::Construct) unit = unit->parent;
  return *unit;
}

Symbol* findName(const Scope* scope, StringRef name) {
  for (; scope; scope = visibleHost(*scope))
    if (Symbol* symbol = scope->names.lookup(name)) return symbol;
  return nullptr;
}

bool hasUnknownNames(const Scope* scope) {
  for (; scope; scope = visibleHost(*scope))
    if (scope->state && scope->state->hasUnknownNames) return true;
  return false;
}

bool mayLackDeclarations(const Symbol& symbol) {
  return symbol.owner && programUnitOf(*symbol.owner).state->hasGap;
}

bool mayLackSpecifics(const Symbol& generic) { return hasUnknownNames(generic.owner); }

Symbol* lookup(Context& context, const ast::Name& name) {
  Symbol* symbol = lookupDeclared(context, name);
  return symbol || !hasUnknownNames(context.scope) ? symbol
                                                   : &poison(context, programUnitOf(*context.scope), name);
}

Symbol* findUnshaped(const Context& context, const ast::Name& name) {
  Symbol* symbol = context.scope->names.lookup(name.text);
  const bool isData =
      symbol && (symbol->kind == SymbolKind::Variable || symbol->kind == SymbolKind::NamedConstant);
  return isData && symbol->pending && symbol->pending->isResolving && !symbol->type.isNone() ? symbol
                                                                                             : nullptr;
}

bool hasWideKinds(const Context& context) {
  for (const Scope* scope = context.scope; scope && scope->isImported; scope = scope->parent)
    if (scope->state && !scope->state->hasWideKinds) return false;
  return true;
}

Symbol* lookupDeclared(Context& context, const ast::Name& name) {
  Symbol* symbol = findName(context.scope, name.text);
  if (!symbol) return nullptr;
  noteMention(context, name, *symbol);
  if (symbol->kind == SymbolKind::Ambiguous) return &rejectAmbiguous(context, name, *symbol);
  if (!requireShareable(context, *symbol, name.range))
    return &poison(context, programUnitOf(*context.scope), name);
  if (context.scope->isImported && symbol->name.ends_with("_kinds") && symbol->owner &&
      symbol->owner->name == "iso_fortran_env" && !hasWideKinds(context))
    if (Symbol* former = symbol->owner->names.lookup(("former_" + symbol->name).str())) return former;
  if (!symbol->pending) return symbol;
  if (isDefinedLater(context, *symbol, name.range)) {
    context.report(name.range, usedEarly, name).note(symbol->range, declaredHere, symbol->spelling);
    return &makeSymbol(context, context.scope, name, SymbolKind::Error);
  }
  return &resolve(context, *symbol, name.range);
}

Symbol& makeSymbol(Context& context, Scope* owner, const ast::Name& name, SymbolKind kind) {
  Symbol& symbol = *context.arena.make<Symbol>();
  symbol.kind = kind;
  symbol.name = name.text;
  symbol.spelling = name.spelling;
  symbol.range = name.range;
  symbol.owner = owner;
  if (kind == SymbolKind::Error) poison(symbol);
  noteMention(context, name, symbol);
  return symbol;
}

Symbol& makePendingSymbol(Context& context, const ast::Name& name, SymbolKind kind) {
  Symbol& symbol = makeSymbol(context, context.scope, name, kind);
  symbol.pending = context.arena.make<Declaration>();
  context.scope->state->declared.push_back(&symbol);
  return symbol;
}

Symbol* declareEntity(Context& context, const ast::Name& name) {
  Symbol* symbol = context.scope->names.lookup(name.text);
  if (!symbol || symbol->owner != context.scope || !isOpenEntity(*symbol))
    return declareNew(context, name, SymbolKind::Variable);
  noteMention(context, name, *symbol);
  return symbol;
}

Symbol* declareNew(Context& context, const ast::Name& name, SymbolKind kind) {
  Symbol*& slot = context.scope->names[name.text];
  // A name that is unknown may not have been declared at all.
  if (!slot || (slot->kind == SymbolKind::Error && slot->owner != context.scope))
    return slot = &makePendingSymbol(context, name, kind);
  reportRedeclaration(context, name, *slot);
  return nullptr;
}

void reportRedeclaration(Context& context, const ast::Name& name, const Symbol& earlier) {
  if (earlier.kind == SymbolKind::Error) return;
  const Symbol& origin = earlier.kind == SymbolKind::Ambiguous ? *earlier.meanings().front() : earlier;
  if (origin.owner != context.scope && origin.owner->kind == ScopeKind::Module)
    context.report(name.range, redeclaredUse, name, origin.owner->name).note(renameIt, name);
  else
    context.report(name.range, redeclared, name, describe(earlier.kind))
        .note(earlier.range, declaredHere, earlier.spelling);
}

Symbol& poison(Context& context, Scope& scope, const ast::Name& name) {
  return *(scope.names[name.text] = &makeSymbol(context, &scope, name, SymbolKind::Error));
}

void poison(Symbol& symbol) {
  symbol.kind = SymbolKind::Error;
  symbol.type = typed::Type::error();
}

Symbol& rejectUndeclared(Context& context, const ast::Name& name, StringRef what) {
  Scope& unit = programUnitOf(*context.scope);
  auto report = context.report(name.range, undeclared, what, name);
  if (!unit.state->seesHost && findName(unit.parent, name.text)) {
    report.note(importIt, name);
  } else if (!context.diagnostics.limitReached()) {
    Speller speller(name.text);
    for (const Scope* scope = context.scope; scope; scope = visibleHost(*scope))
      for (const auto& [text, symbol] : scope->names)
        if (symbol->kind != SymbolKind::Error)
          speller.consider(text == symbol->name ? symbol->spelling : text);
    speller.suggest(report, name.range);
  }
  return poison(context, unit, name);
}

Symbol& declareConstructName(Context& context, const ast::Name& name, typed::Type type) {
  Symbol& symbol = makeSymbol(context, context.scope, name, SymbolKind::Variable);
  symbol.type = type;
  if (const Symbol* earlier = context.scope->names.lookup(name.text))
    reportRedeclaration(context, name, *earlier);
  context.scope->symbols.push_back(&symbol);
  return enter(context, symbol);
}

bool definesExternal(const Context& context, StringRef name) {
  const ast::ProgramUnit* unit = context.declarations->globalNames.lookup(name);
  return unit &&
         (unit->kind == ast::ProgramUnitKind::Function || unit->kind == ast::ProgramUnitKind::Subroutine);
}

bool programDefinesExternal(const Context& context, StringRef name) {
  return context.declarations->externals.contains(name);
}

StringRef describe(SymbolKind kind) {
  switch (kind) {
  case SymbolKind::Error:
  case SymbolKind::Ambiguous: return "a name";
  case SymbolKind::Variable: return "a variable";
  case SymbolKind::NamedConstant: return "a named constant";
  case SymbolKind::Component: return "a component";
  case SymbolKind::Association: return "an ASSOCIATE name";
  case SymbolKind::Procedure: return "a procedure";
  case SymbolKind::Intrinsic: return "an intrinsic procedure";
  case SymbolKind::Generic: return "a generic name";
  case SymbolKind::DerivedType: return "a derived type";
  case SymbolKind::Namelist: return "a namelist group";
  case SymbolKind::Unit: return "a unit";
  }
  llvm_unreachable("unknown symbol");
}

} // namespace ufort::sema
