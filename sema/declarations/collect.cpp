#include "sema/declarations/collect.h"

#include "sema/declarations/attributes.h"
#include "sema/declarations/cray_pointers.h"
#include "sema/declarations/generics.h"
#include "sema/declarations/implicit.h"
#include "sema/declarations/procedures.h"
#include "sema/declarations/scopes.h"
#include "sema/declarations/statement_functions.h"
#include "sema/declarations/storage.h"
#include "sema/modules/use.h"

namespace ufort::sema {
namespace {

using ast::StmtKind;
using llvm::cast;
using llvm::dyn_cast;
using llvm::StringRef;
using typed::ScopeKind;
using typed::Symbol;
using typed::SymbolKind;
using A = ast::AttributeKind;

constexpr Error<ast::Name> typedTwice{"redeclared", "'{0}' already has a type"};
constexpr Error<StringRef, StringRef> outOfOrder{"declaration-order", "{0} must come before {1}"};
constexpr Error<StringRef, StringRef> misplaced{"misplaced-statement", "{0} is not allowed in {1}"};
constexpr Error<ast::Name> notInHost{"undeclared", "cannot import '{0}', which the host does not declare"};

constexpr Traits accessAttributes = traits(A::Public, A::Private);
constexpr Traits entityAttributes =
    (trait(A::Elemental) - 1) &
    ~traits(A::Abstract, A::Deferred, A::Extends, A::NonOverridable, A::NoPass, A::Pass);
constexpr Traits procedureAttributes =
    accessAttributes | traits(A::Bind, A::Intent, A::Optional, A::Pointer, A::Protected, A::Save);

void setTypeSpec(Context& context, Symbol& symbol, const ast::TypeSpec* type, const ast::Entity& entity) {
  Declaration& declaration = *symbol.pending;
  if (symbol.kind == SymbolKind::Error) return;
  if (declaration.type || declaration.definition || symbol.procedure()) {
    context.report(entity.name.range, typedTwice, entity.name)
        .note(symbol.range, declaredHere, symbol.spelling);
    return;
  }
  declaration.type = type;
  declaration.typed = &entity;
  symbol.range = entity.name.range;
  symbol.spelling = entity.name.spelling;
}

template <typename Statement>
void collectEntities(Context& context, const Statement& statement, Traits allowed) {
  const bool isValid = requireAttributes(context, statement.attributes, allowed, "this declaration");
  for (const ast::Entity& entity : statement.entities) {
    Symbol* symbol = declareEntity(context, entity.name);
    if (symbol && !isValid) poison(*symbol);
    if (symbol) collectEntity(context, *symbol, statement, entity);
  }
}

/// VOLATILE and ASYNCHRONOUS may name a variable of the host or of a module, and then declare nothing.
bool mayNameOuterVariables(const ast::AttributeStmt& statement) {
  return statement.attribute.kind == A::Volatile || statement.attribute.kind == A::Asynchronous;
}

void collectAttribute(Context& context, const ast::AttributeStmt& statement) {
  const ast::Attribute& attribute = statement.attribute;
  if (statement.entities.empty()) context.scope->state->savesAll = true;
  for (const ast::Entity& entity : statement.entities) {
    if (entity.isCommonBlock) {
      collectCommonAttribute(context, entity.name, attribute);
      continue;
    }
    Symbol* outer = mayNameOuterVariables(statement) ? findName(context.scope, entity.name.text) : nullptr;
    if (outer && outer->owner != context.scope && outer->kind == SymbolKind::Variable) {
      if (attribute.kind == A::Volatile) outer->attributes.add(typed::Attribute::Volatile);
      continue;
    }
    Symbol* symbol = declareEntity(context, entity.name);
    if (symbol) addEntity(context, *symbol, entity, attribute);
  }
}

void collectConstants(Context& context, const ast::Parameter& statement) {
  const ast::Attribute parameter{.kind = A::Parameter, .range = statement.range};
  for (const ast::Entity& entity : statement.entities)
    if (Symbol* symbol = declareEntity(context, entity.name)) addEntity(context, *symbol, entity, parameter);
}

void collectEnumerators(Context& context, const ast::Enum& statement) {
  Symbol* previous = nullptr;
  for (const ast::Enum::Enumerators& line : statement.lines) {
    for (const ast::Entity& entity : line.entities) {
      Symbol* symbol = declareNew(context, entity.name, SymbolKind::NamedConstant);
      if (!symbol) continue;
      symbol->pending->traits = traits(A::Parameter, Role::Initialized);
      symbol->pending->definition = &statement;
      symbol->pending->initialized = &entity;
      symbol->pending->previous = std::exchange(previous, symbol);
    }
  }
}

void collectAccess(Context& context, const ast::Name& name, ast::Attributes attributes) {
  for (const ast::Attribute& attribute : attributes)
    if (trait(attribute.kind) & accessAttributes) setAccess(context, name, attribute.kind == A::Public);
}

void collectType(Context& context, const ast::DerivedType& statement) {
  requireAttributes(context, statement.attributes,
                    accessAttributes | traits(A::Abstract, A::Bind, A::Extends), "a derived type");
  Symbol* symbol = declareNew(context, statement.name, SymbolKind::DerivedType);
  if (!symbol) return;
  collectAccess(context, statement.name, statement.attributes);
  symbol->pending->definition = &statement;
  symbol->details = typed::TypeDetails{context.arena.make<typed::DerivedType>()};
  symbol->derived()->symbol = symbol;
}

void collectUnits(Context& context, const ast::UnitDeclaration& statement) {
  for (const ast::Entity& entity : statement.entities) {
    Symbol* symbol = declareNew(context, entity.name, SymbolKind::Unit);
    if (!symbol) continue;
    collectAccess(context, entity.name, statement.attributes);
    symbol->pending->definition = &statement;
    symbol->pending->initialized = &entity;
  }
}

void collectNamelist(Context& context, const ast::Namelist& statement) {
  for (const ast::Namelist::Group& group : statement.groups) {
    Symbol* symbol = context.scope->names.lookup(group.name.text);
    if (!symbol || symbol->kind != SymbolKind::Namelist || symbol->owner != context.scope) {
      symbol = declareNew(context, group.name, SymbolKind::Namelist);
      if (!symbol) continue;
      symbol->pending->members = context.arena.make<std::vector<ast::Name>>();
    }
    llvm::append_range(*symbol->pending->members, group.members);
  }
}

void collectImport(Context& context, const ast::Import& statement) {
  typed::Scope& scope = *context.scope;
  using Form = ast::Import::Form;
  if (scope.parent->kind == ScopeKind::Global) {
    context.report(statement.range, misplaced, "IMPORT", "a program unit that has no host");
    return;
  }
  if (statement.form != Form::Names) scope.state->seesHost = statement.form == Form::All;
  for (const ast::Name& name : statement.names) {
    if (Symbol* symbol = findName(scope.parent, name.text)) {
      scope.names.add(name.text, symbol);
      noteMention(context, name, *symbol);
      continue;
    }
    if (!hasUnknownNames(scope.parent)) context.report(name.range, notInHost, name);
    poison(context, scope, name);
  }
}

void collectAccess(Context& context, const ast::Access& statement) {
  if (context.scope->kind != ScopeKind::Module || context.scope->isSubmodule()) {
    context.report(statement.range, misplaced, statement.isPublic ? "PUBLIC" : "PRIVATE",
                   context.scope->isSubmodule() ? "a submodule" : "a procedure or program");
    return;
  }
  if (statement.items.empty()) context.scope->state->isPrivateByDefault = !statement.isPublic;
  for (const ast::GenericSpec& item : statement.items) {
    setAccess(context, item.name, statement.isPublic);
    if (const Symbol* symbol = context.scope->names.lookup(item.name.text))
      noteMention(context, item.name, *symbol);
    else if (context.scope->state->hasUnknownNames)
      poison(context, *context.scope, item.name);
    else if (item.kind != ast::GenericSpec::Kind::Name)
      continue;
    else if (hasImplicitType(*context.scope, item.name.text))
      declareEntity(context, item.name);
    else
      rejectUndeclared(context, item.name, "");
  }
}

void noteUnknownNames(ScopeState& state, const ast::Invalid& statement) {
  state.hasUnknownNames |= statement.mayBringNames;
  state.hasUnknownAccess |= statement.mayBringNames;
  state.hasGap |= statement.isGap;
}

/// Whatever a statement with a syntax error would have said of its names is unknown.
void collectInvalid(Context& context, const ast::Invalid& statement) {
  typed::Scope& scope = *context.scope;
  for (const ast::Name& name : statement.names) {
    Symbol* symbol = findName(&scope, name.text);
    if (!symbol)
      poison(context, scope, name);
    else if (symbol->owner == &scope && symbol->kind == SymbolKind::Variable)
      poison(*symbol);
  }
}

/// Statements that speak of names which later ones may declare.
bool comesLast(const ast::Stmt& statement) {
  if (const auto* attribute = dyn_cast<ast::AttributeStmt>(&statement))
    return mayNameOuterVariables(*attribute) || attribute->attribute.kind == A::Bind;
  return llvm::isa<ast::Access>(statement);
}

void collectGeneric(Context& context, const ast::Stmt& statement) {
  llvm::SmallVector<ast::Name, 8> specifics;
  if (const auto* generic = dyn_cast<ast::Generic>(&statement)) {
    collectAccess(context, generic->generic.name, generic->attributes);
    return collectGeneric(context, generic->generic.name, generic->specifics);
  }
  const auto& interface = cast<ast::Interface>(statement);
  for (const ast::ProgramUnit* body : interface.bodies) specifics.push_back(body->name());
  for (const ast::InterfaceProcedures* line : interface.procedures)
    llvm::append_range(specifics, line->names);
  if (interface.generic.name) collectGeneric(context, interface.generic.name, specifics);
}

void collect(Context& context, const ast::Stmt& statement) {
  switch (statement.kind) {
  case StmtKind::Import: return collectImport(context, cast<ast::Import>(statement));
  case StmtKind::Implicit: return collectImplicit(context, cast<ast::Implicit>(statement));
  case StmtKind::TypeDeclaration:
    return collectEntities(context, cast<ast::TypeDeclaration>(statement), entityAttributes);
  case StmtKind::ProcedureDeclaration:
    return collectEntities(context, cast<ast::ProcedureDeclaration>(statement), procedureAttributes);
  case StmtKind::AttributeStmt: return collectAttribute(context, cast<ast::AttributeStmt>(statement));
  case StmtKind::Access: return collectAccess(context, cast<ast::Access>(statement));
  case StmtKind::Parameter: return collectConstants(context, cast<ast::Parameter>(statement));
  case StmtKind::Common: return collectCommon(context, cast<ast::Common>(statement));
  case StmtKind::Equivalence: return collectEquivalence(context, cast<ast::Equivalence>(statement));
  case StmtKind::Namelist: return collectNamelist(context, cast<ast::Namelist>(statement));
  case StmtKind::CrayPointer: return collectCrayPointers(context, cast<ast::CrayPointer>(statement));
  case StmtKind::DerivedType: return collectType(context, cast<ast::DerivedType>(statement));
  case StmtKind::Enum: return collectEnumerators(context, cast<ast::Enum>(statement));
  case StmtKind::Interface: return collectInterfaceBodies(context, cast<ast::Interface>(statement));
  case StmtKind::UnitDeclaration: return collectUnits(context, cast<ast::UnitDeclaration>(statement));
  default: return;
  }
}

/// USE, then IMPORT, then IMPLICIT, then the rest. Zero for a statement that may stand among any of those.
int stageOf(StmtKind kind) {
  switch (kind) {
  case StmtKind::Use: return 1;
  case StmtKind::Import: return 2;
  case StmtKind::Implicit:
  case StmtKind::Parameter: return 3;
  case StmtKind::Format:
  case StmtKind::Entry:
  case StmtKind::UnitComment:
  case StmtKind::DeclarativeDirective:
  case StmtKind::Invalid: return 0;
  default: return 4;
  }
}

void checkOrder(Context& context, ast::Block specification) {
  int reached = 0;
  for (const ast::Stmt* statement : specification) {
    const int stage = stageOf(statement->kind);
    if (stage == 1 && reached > 1)
      context.report(statement->range, outOfOrder, "USE", "all other statements");
    if (stage == 2 && reached > 2)
      context.report(statement->range, outOfOrder, "IMPORT", "all statements but USE");
    if (statement->kind == StmtKind::Implicit && reached > 3)
      context.report(statement->range, outOfOrder, "IMPLICIT", "the declarations");
    reached = std::max(reached, stage);
  }
}

/// What the current scope is, if that rules the statement out.
StringRef excludingPlace(const typed::Scope& scope, const ast::Stmt& statement) {
  const bool acts = statement.isExecutable() || llvm::isa<ast::Format, ast::Entry>(statement);
  if (scope.kind == ScopeKind::Module) return acts ? "the specification part of a module" : "";
  if (scope.kind == ScopeKind::Block)
    return llvm::isa<ast::Implicit, ast::Common, ast::Equivalence, ast::Namelist>(statement) ? "a BLOCK" : "";
  if (scope.procedure->kind == typed::ProcedureKind::BlockData) return acts ? "BLOCK DATA" : "";
  if (scope.procedure->origin != typed::ProcedureOrigin::InterfaceBody) return "";
  return acts || llvm::isa<ast::Data>(statement) ? "an interface body" : "";
}

} // namespace

void collectEntity(Context& context, Symbol& symbol, const ast::TypeDeclaration& statement,
                   const ast::Entity& entity) {
  setTypeSpec(context, symbol, statement.type, entity);
  addEntity(context, symbol, entity, statement.attributes);
}

void collectEntity(Context& context, Symbol& symbol, const ast::ProcedureDeclaration& statement,
                   const ast::Entity& entity) {
  if (statement.type || statement.interface) setTypeSpec(context, symbol, statement.type, entity);
  addAttribute(context, symbol, {.kind = A::External}, entity.name.range);
  addEntity(context, symbol, entity, statement.attributes);
  symbol.pending->definition = &statement;
}

void collectDeclarations(Context& context, ast::Block statements) {
  typed::Scope& scope = *context.scope;
  collectUses(context, statements);
  if (scope.kind == ScopeKind::Procedure) collectArguments(context, *scope.procedure);

  // A declaration among executable statements is reported with those, but still declares its names.
  size_t count = statements.size();
  llvm::SmallVector<const ast::Stmt*, 8> last;
  llvm::SmallVector<const ast::Stmt*, 8> generics;
  llvm::SmallVector<const ast::Invalid*, 2> unread;
  for (const auto [index, statement] : llvm::enumerate(statements)) {
    if (index >= count && !statement->isDeclaration()) continue;
    if (const StringRef place = excludingPlace(scope, *statement); !place.empty()) {
      if (!scope.state->hasGap) context.report(statement->range, misplaced, "this statement", place);
    } else if (const auto* invalid = dyn_cast<ast::Invalid>(statement)) {
      noteUnknownNames(*scope.state, *invalid);
      unread.push_back(invalid);
    } else if (statement->isExecutable()) {
      if (!collectStatementFunction(context, *statement)) count = index;
    } else if (comesLast(*statement)) {
      last.push_back(statement);
    } else {
      collect(context, *statement);
    }
    if (llvm::isa<ast::Interface, ast::Generic>(statement)) generics.push_back(statement);
  }
  scope.state->specificationCount = count;
  if (!scope.state->hasGap) checkOrder(context, statements.take_front(count));

  if (scope.state->unit)
    for (const ast::ProgramUnit* unit : scope.state->unit->procedures) collectContained(context, *unit);
  for (const ast::Stmt* statement : generics) collectGeneric(context, *statement);
  for (const ast::Invalid* statement : unread) collectInvalid(context, *statement);
  for (const ast::Stmt* statement : last) collect(context, *statement);
  if (scope.kind == ScopeKind::Procedure) recognizeCalledDummies(context, *scope.procedure);
}

} // namespace ufort::sema
