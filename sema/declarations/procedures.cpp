#include "sema/declarations/procedures.h"

#include "frontend/ast/directive.h"
#include "frontend/ast/executable.h"
#include "sema/declarations/attributes.h"
#include "sema/declarations/entities.h"
#include "sema/declarations/initial_values.h"
#include "sema/declarations/interface_rules.h"
#include "sema/declarations/link_names.h"
#include "sema/declarations/scopes.h"
#include "sema/declarations/separate_procedures.h"
#include "sema/declarations/specification.h"
#include "sema/intrinsics/intrinsics.h"
#include "sema/modules/gfortran/import.h"

namespace ufort::sema {
namespace {

using llvm::dyn_cast;
using llvm::StringRef;
using typed::Attribute;
using typed::Procedure;
using typed::ProcedureKind;
using typed::ProcedureOrigin;
using typed::Scope;
using typed::Symbol;
using typed::SymbolKind;
using A = ast::AttributeKind;

constexpr Error<StringRef> unitOutsideInterface{
    "unit-type", "'{0}' has an interface, and only that can give its result a unit"};
constexpr Error<ast::Name> dummyRepeated{"redeclared", "'{0}' appears twice among the dummy arguments"};
constexpr Error<> alternateInFunction{"alternate-return", "only a subroutine can have alternate returns"};
constexpr Error<> resultIsName{"redeclared", "RESULT must give a name other than the function's own"};
constexpr Error<ast::Name> noInterface{"not-an-interface",
                                       "'{0}' is not a procedure with an explicit interface"};
constexpr Error<StringRef> assumedResult{"attribute", "'{0}' is a procedure, so it cannot be TYPE(*)"};
constexpr Error<> misplacedEntry{"misplaced-statement",
                                 "ENTRY is allowed only in an external or module procedure"};
constexpr Error<StringRef> notProcedurePointer{
    "attribute", "the procedure '{0}' must be a POINTER to have INTENT, SAVE or an initial value"};

ProcedureKind kindOf(const ast::ProgramUnit& unit) {
  switch (unit.kind) {
  case ast::ProgramUnitKind::MainProgram: return ProcedureKind::Program;
  case ast::ProgramUnitKind::BlockData: return ProcedureKind::BlockData;
  case ast::ProgramUnitKind::Function: return ProcedureKind::Function;
  default: return ProcedureKind::Subroutine;
  }
}

llvm::SmallVector<const ast::Entry*, 2> entriesOf(const ast::ProgramUnit& unit) {
  llvm::SmallVector<const ast::Entry*, 2> entries;
  for (const ast::Stmt* statement : unit.statements)
    if (const auto* entry = dyn_cast<ast::Entry>(statement)) entries.push_back(entry);
  return entries;
}

/// A procedure whose name is taken is still checked, under a symbol that nothing can find.
Symbol& declareProcedureName(Context& context, const ast::Name& name) {
  Symbol* symbol = nullptr;
  if (context.scope->kind != typed::ScopeKind::Global)
    symbol = declareNew(context, name, SymbolKind::Procedure);
  return symbol ? *symbol : makePendingSymbol(context, name, SymbolKind::Procedure);
}

void bind(Procedure& procedure, Symbol& symbol, const ast::Signature& signature) {
  procedure.symbol = &symbol;
  procedure.isBindC = find(signature.attributes, A::Bind) != nullptr;
  symbol.details = typed::ProcedureDetails{&procedure};
  if (procedure.origin == ProcedureOrigin::External) symbol.attributes.add(Attribute::External);
}

void declareEntries(Context& context, Procedure& procedure, const ast::ProgramUnit& unit) {
  const bool allowed =
      procedure.origin != ProcedureOrigin::Internal && procedure.kind != ProcedureKind::Program;
  llvm::SmallVector<Procedure*, 2> entries;
  for (const ast::Entry* statement : entriesOf(unit)) {
    if (!allowed) {
      context.report(statement->range, misplacedEntry);
      continue;
    }
    auto* entry = context.arena.make<Procedure>(procedure);
    entry->container = &procedure;
    bind(*entry, declareProcedureName(context, statement->signature.name), statement->signature);
    entries.push_back(entry);
  }
  llvm::append_range(procedure.entries, entries);
}

Procedure& makeProcedure(Context& context, const ast::ProgramUnit& unit, Symbol& symbol,
                         ProcedureOrigin origin) {
  const ast::Attributes prefixes = unit.signature.attributes;
  Procedure& procedure = *context.arena.make<Procedure>();
  procedure.kind = kindOf(unit);
  procedure.origin = origin;
  procedure.isElemental = find(prefixes, A::Elemental) != nullptr;
  procedure.isPure = find(prefixes, A::Pure) || (procedure.isElemental && !find(prefixes, A::Impure));
  procedure.isRecursive = find(prefixes, A::Recursive) != nullptr;
  procedure.hasBody = origin != ProcedureOrigin::InterfaceBody && !context.scope->isImported;
  procedure.end = unit.end.range;
  bind(procedure, symbol, unit.signature);
  if (unit.hasInvalidHeader) poison(symbol);

  Scope& scope =
      makeScope(context, typed::ScopeKind::Procedure, symbol.name, join(unit.header.range, unit.end.range));
  procedure.scope = &scope;
  scope.procedure = &procedure;
  scope.state->unit = &unit;
  scope.state->savesAll =
      context.options.savesLocals && procedure.hasBody && !procedure.isRecursive && !procedure.isPure;
  if (origin == ProcedureOrigin::InterfaceBody) {
    scope.state->seesHost = isSeparate(unit);
    scope.state->implicit = scope.isImported ? &context.declarations->defaultRules
                                             : context.declarations->global->state->implicit;
  } else if (procedure.kind != ProcedureKind::BlockData) {
    declareEntries(context, procedure, unit);
  }
  return procedure;
}

/// Visits a procedure and then its entries, each with the statement that declares it.
void forEachSignature(Procedure& procedure,
                      llvm::function_ref<void(Procedure&, const ast::Signature&)> visit) {
  const ast::ProgramUnit& unit = *procedure.scope->state->unit;
  visit(procedure, unit.signature);
  if (procedure.entries.empty()) return;
  for (const auto [entry, statement] : llvm::zip(procedure.entries, entriesOf(unit)))
    visit(*entry, statement->signature);
}

void collectDummies(Context& context, Procedure& procedure, const ast::Signature& signature) {
  llvm::SmallVector<Symbol*, 16> dummies;
  for (const ast::Name& name : signature.dummies) {
    if (name.text == "*") {
      if (procedure.kind == ProcedureKind::Function)
        context.report(name.range, alternateInFunction);
      else
        dummies.push_back(nullptr);
      continue;
    }
    Symbol* dummy = declareEntity(context, name);
    if (!dummy)
      dummy = &makeSymbol(context, context.scope, name, SymbolKind::Error);
    else if (!dummy->isDummy())
      addRole(context, *dummy, Role::Dummy, name.range);
    else if (llvm::is_contained(dummies, dummy))
      context.report(name.range, dummyRepeated, name);
    dummy->attributes.add(Attribute::Dummy);
    dummies.push_back(dummy);
  }
  procedure.dummies = context.arena.copy(dummies);
}

void collectResult(Context& context, Procedure& procedure, const ast::Signature& signature) {
  const ast::Name& name = signature.result ? signature.result : signature.name;
  if (signature.result && name.text == signature.name.text) context.report(name.range, resultIsName);
  Symbol* result = declareEntity(context, name);
  procedure.result = result ? result : &makeSymbol(context, context.scope, name, SymbolKind::Error);
  if (!result || result->has(Attribute::Result) || !addRole(context, *result, Role::Result, name.range))
    return;
  result->attributes.add(Attribute::Result);
  result->pending->type = signature.type;
  if (const ast::Attribute* unit = find(signature.attributes, A::Unit))
    addAttribute(context, *result, *unit, name.range);
}

void forEachCall(ast::Block block, llvm::function_ref<void(const ast::Call&)> visit) {
  for (const ast::Stmt* statement : block) {
    if (const auto* call = dyn_cast<ast::Call>(statement)) {
      visit(*call);
    } else if (const auto* choice = dyn_cast<ast::If>(statement)) {
      for (const ast::Branch& branch : choice->branches) forEachCall(branch.body, visit);
    } else if (const auto* select = dyn_cast<ast::SelectCase>(statement)) {
      for (const ast::SelectCase::Case& arm : select->cases) forEachCall(arm.body, visit);
    } else if (const auto* guarded = dyn_cast<ast::SelectType>(statement)) {
      for (const ast::SelectType::Guard& guard : guarded->guards) forEachCall(guard.body, visit);
    } else if (const auto* loop = dyn_cast<ast::Do>(statement)) {
      forEachCall(loop->body, visit);
    } else if (const auto* associate = dyn_cast<ast::Associate>(statement)) {
      forEachCall(associate->body, visit);
    } else if (const auto* inner = dyn_cast<ast::BlockConstruct>(statement)) {
      forEachCall(inner->body, visit);
    } else if (const auto* directive = dyn_cast<ast::Directive>(statement)) {
      forEachCall(directive->body, visit);
    }
  }
}

void takeResultType(Context& context, Symbol& symbol) {
  Symbol* result = symbol.procedure()->result;
  if (!result) return;
  if (result->pending && !result->pending->isResolving) resolve(context, *result, symbol.range);
  symbol.type = result->type;
}

Procedure* findInterface(Context& context, const ast::Name& name) {
  Symbol* symbol = lookup(context, name);
  if (symbol && symbol->kind == SymbolKind::Generic) {
    const auto* specific =
        llvm::find_if(symbol->specifics(), [&](const Symbol* s) { return s->name == symbol->name; });
    if (specific != symbol->specifics().end()) symbol = *specific;
  }
  if (symbol ? symbol->kind == SymbolKind::Intrinsic : isStandardIntrinsic(name.text)) {
    const Symbol* wrapper =
        wholeSymbol(*checkIntrinsicAsProcedure(context, name.range, symbol ? symbol->linkName : name.text));
    if (!wrapper) return nullptr;
    auto* interface = context.arena.make<Procedure>(*wrapper->procedure());
    interface->origin = ProcedureOrigin::InterfaceBody;
    interface->expression = nullptr;
    interface->hasBody = interface->isElemental = interface->isPure = false;
    return interface;
  }
  if (!symbol) symbol = &rejectUndeclared(context, name, "interface ");
  if (symbol->kind == SymbolKind::Error || !requireShareable(context, *symbol, name.range)) return nullptr;
  if (symbol->isProcedure() && symbol->procedure() &&
      symbol->procedure()->origin != ProcedureOrigin::StatementFunction)
    return symbol->procedure();
  context.report(name.range, noInterface, name);
  return nullptr;
}

void nameDefinition(Context& context, Procedure& procedure, const ast::Signature& signature) {
  Symbol& symbol = *procedure.symbol;
  if (symbol.isDummy() || symbol.isPointer() || procedure.isAbstract ||
      procedure.origin == ProcedureOrigin::Internal)
    return;
  if (const ast::Attribute* binding = find(signature.attributes, A::Bind)) {
    symbol.attributes.add(Attribute::BindC);
    symbol.linkName = bindingLabel(context, symbol.name, binding->value);
  }
  if (!symbol.linkName.empty()) return;
  if (procedure.kind == ProcedureKind::Program)
    symbol.linkName = "MAIN__";
  else if (procedure.declaration)
    symbol.linkName = procedure.declaration->symbol->linkName;
  else if (procedure.origin == ProcedureOrigin::Module || procedure.isSeparate)
    symbol.linkName = moduleLinkName(context, symbol);
  else
    symbol.linkName = externalLinkName(context, symbol.name);
}

/// For a name from an EXTERNAL or PROCEDURE statement.
void nameExternal(Context& context, Symbol& symbol, const Declaration& declaration) {
  if (symbol.has(Attribute::BindC) || (symbol.procedure() && symbol.procedure()->isBindC))
    symbol.linkName = bindingLabel(context, symbol.name, declaration.bindName);
  if (symbol.linkName.empty()) symbol.linkName = externalLinkName(context, symbol.name);
}

} // namespace

Procedure& declareProgramUnit(Context& context, const ast::ProgramUnit& unit) {
  return makeProcedure(context, unit, declareProcedureName(context, unit.name()), ProcedureOrigin::External);
}

void collectContained(Context& context, const ast::ProgramUnit& unit) {
  const auto origin = context.procedure() ? ProcedureOrigin::Internal : ProcedureOrigin::Module;
  // The name of a separate module procedure is left to its interface.
  Symbol& symbol = definesSeparate(*context.scope, unit)
                       ? makePendingSymbol(context, unit.name(), SymbolKind::Procedure)
                       : declareProcedureName(context, unit.name());
  context.scope->contained.push_back(&makeProcedure(context, unit, symbol, origin));
}

void collectInterfaceBodies(Context& context, const ast::Interface& interface) {
  for (const ast::ProgramUnit* body : interface.bodies) {
    const ast::Name& name = body->name();
    Symbol* symbol = declareEntity(context, name);
    if (!symbol) continue;
    if (symbol->procedure() || symbol->pending->type) {
      reportRedeclaration(context, name, *symbol);
      continue;
    }
    addAttribute(context, *symbol, {.kind = A::External}, name.range);
    Procedure& procedure = makeProcedure(context, *body, *symbol, ProcedureOrigin::InterfaceBody);
    procedure.isAbstract = interface.isAbstract;
    if (isSeparate(*body)) declareSeparateInterface(context, procedure);
  }
}

void collectArguments(Context& context, Procedure& procedure) {
  const ast::ProgramUnit& unit = *procedure.scope->state->unit;
  if (procedure.origin != ProcedureOrigin::InterfaceBody && definesSeparate(*procedure.scope->parent, unit))
    attachToInterface(context, procedure);
  if (unit.kind == ast::ProgramUnitKind::SeparateProcedure) return;
  forEachSignature(procedure, [&](Procedure& each, const ast::Signature& signature) {
    collectDummies(context, each, signature);
    if (each.kind == ProcedureKind::Function) collectResult(context, each, signature);
    // A contained procedure finds its own name in its host.
    const bool isCallable = each.kind == ProcedureKind::Function || each.kind == ProcedureKind::Subroutine;
    if (each.origin == ProcedureOrigin::External && isCallable)
      context.scope->names.add(each.symbol->name, each.symbol);
  });
}

void recognizeCalledDummies(Context& context, const Procedure& procedure) {
  const auto isBare = [&](const Symbol* symbol) {
    return symbol && symbol->kind == SymbolKind::Variable && symbol->pending && !symbol->pending->type &&
           (symbol->pending->traits & ~trait(A::Optional)) == trait(Role::Dummy);
  };
  typed::Scope& scope = *procedure.scope;
  if (llvm::none_of(scope.state->declared, isBare) || scope.state->implicit->requiresExternal) return;
  const auto recognize = [&](const ast::Call& call) {
    const auto* callee = dyn_cast<ast::NameRef>(call.callee);
    Symbol* symbol = callee ? scope.names.lookup(callee->name.text) : nullptr;
    if (!isBare(symbol)) return;
    addAttribute(context, *symbol, {.kind = A::External}, callee->range);
    scope.state->calledDummies.push_back(symbol);
  };
  forEachCall(scope.state->unit->statements, recognize);
  for (const ast::ProgramUnit* internal : scope.state->unit->procedures)
    forEachCall(internal->statements, recognize);
}

void resolveProcedure(Context& context, Symbol& symbol) {
  const Declaration& declaration = *symbol.pending;
  const auto* statement = llvm::dyn_cast_or_null<ast::ProcedureDeclaration>(declaration.definition);
  const bool isDefinedHere = symbol.procedure() != nullptr;
  const bool hasInterface = isDefinedHere || (statement && statement->interface);
  if (hasInterface && declaration.unit)
    context.report(declaration.unit->range, unitOutsideInterface, symbol.spelling);
  if (isDefinedHere) {
    symbol.pending = nullptr;
    specify(context, *symbol.procedure()->scope);
  } else if (hasInterface) {
    symbol.details = typed::ProcedureDetails{findInterface(context, statement->interface)};
    symbol.pending = nullptr;
    if (!symbol.procedure()) return poison(symbol);
  } else {
    resolveDeclaredType(context, symbol, declaration);
    if (symbol.type.isAssumed()) {
      context.report(symbol.range, assumedResult, symbol.spelling);
      poison(symbol);
    }
    resolveDeclaredUnit(context, symbol, declaration);
    symbol.pending = nullptr;
  }
  if (symbol.procedure()) takeResultType(context, symbol);

  if (symbol.isPointer()) {
    if (symbol.owner && !declaration.has(Role::InCommon)) chooseLifetime(context, symbol);
    return resolveInitialValue(context, symbol, declaration.initialized);
  }
  if (declaration.traits & traits(A::Intent, A::Save, Role::Initialized, Role::InCommon, Role::Result))
    context.report(symbol.range, notProcedurePointer, symbol.spelling);
  if (!isDefinedHere && !symbol.isDummy()) nameExternal(context, symbol, declaration);
}

void finishInterface(Context& context, Procedure& procedure) {
  forEachSignature(procedure, [&](Procedure& each, const ast::Signature& signature) {
    if (each.symbol->kind == SymbolKind::Error) return;
    takeResultType(context, *each.symbol);
    nameDefinition(context, each, signature);
    checkInterfaceRules(context, each);
    checkAgainstInterface(context, each);
  });
}

} // namespace ufort::sema
