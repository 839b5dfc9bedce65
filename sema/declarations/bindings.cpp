#include "sema/declarations/bindings.h"

#include "sema/declarations/attributes.h"
#include "sema/declarations/link_names.h"
#include "sema/declarations/scopes.h"
#include "sema/modules/gfortran/import.h"
#include "sema/spelling.h"
#include "sema/typed/bindings.h"

namespace ufort::sema {
namespace {

using llvm::dyn_cast;
using llvm::StringRef;
using typed::Binding;
using typed::DerivedType;
using typed::Symbol;
using typed::SymbolKind;
using A = ast::AttributeKind;

constexpr Error<ast::Name, StringRef> nameTaken{"redeclared", "the type already has {1} named '{0}'"};
constexpr Error<ast::Name, StringRef> badBinding{"binding", "the binding '{0}' {1}"};
constexpr Error<ast::Name> noSpecificBinding{"binding", "the type has no specific binding named '{0}'"};
constexpr Error<StringRef> cannotBind{"binding", "a {0} type cannot have bindings or final subroutines"};

constexpr Warning<ast::Name, StringRef> notOverridden{
    "hidden-binding",
    "'{0}' does not override the parent's binding of that name, which is private to module '{1}'"};
constexpr Note<> gfortranOverrides{"gfortran would override it; make that PUBLIC, or rename this one"};

constexpr Traits bindingAttributes =
    traits(A::Deferred, A::NonOverridable, A::NoPass, A::Pass, A::Private, A::Public);

class Collector {
public:
  Collector(Context& context, DerivedType& type) : context(context), type(type) {}

  void collect(ast::Block statements) {
    for (const ast::Stmt* statement : statements) {
      type.hasUnknownMembers |= llvm::isa<ast::Invalid>(statement);
      if (const auto* access = dyn_cast<ast::Access>(statement)) isPrivateByDefault = !access->isPublic;
      if (const auto* specific = dyn_cast<ast::SpecificBinding>(statement)) add(*specific);
      if (const auto* final = dyn_cast<ast::Final>(statement)) add(*final);
    }
    for (const ast::Stmt* statement : statements)
      if (const auto* generic = dyn_cast<ast::Generic>(statement)) add(*generic);
  }

private:
  /// Null, reported, if the name is taken.
  Binding* declare(const ast::Name& name, ast::Attributes attributes, bool isGeneric) {
    const Binding* earlier = findBinding(context, type, name.text);
    if (earlier && !isAccessible(context, *earlier)) {
      if (!isGeneric && !earlier->isGeneric)
        context.report(name.range, notOverridden, name, earlier->owner->symbol->owner->name)
            .note(gfortranOverrides);
      earlier = nullptr;
    }
    const auto isNamesake = [&](const Symbol* component) {
      return component->name == name.text && isAccessible(context, type, *component);
    };
    const StringRef rival = llvm::any_of(type.components, isNamesake) ? "a component"
                            : !earlier                                ? ""
                            : earlier->isGeneric                      ? (isGeneric ? "" : "a generic binding")
                            : isGeneric || earlier->owner == &type    ? "a specific binding"
                                                                      : "";
    if (!rival.empty()) {
      context.report(name.range, nameTaken, name, rival);
      return nullptr;
    }
    auto* binding = context.arena.make<Binding>();
    type.bindings.push_back(binding);
    binding->name = name.text;
    binding->spelling = name.spelling;
    binding->range = name.range;
    binding->owner = &type;
    binding->overridden = isGeneric ? nullptr : earlier;
    binding->isGeneric = isGeneric;
    binding->isPrivate = find(attributes, A::Private) || (isPrivateByDefault && !find(attributes, A::Public));
    return binding;
  }

  /// The symbol stays pending: its interface is likely to mention the type.
  Symbol* findProcedure(const ast::Name& name) {
    Symbol* symbol = findName(context.scope, name.text);
    if (!symbol || symbol->kind == SymbolKind::Ambiguous) symbol = lookup(context, name);
    if (!symbol) symbol = &rejectUndeclared(context, name, "procedure ");
    noteMention(context, name, *symbol);
    return requireShareable(context, *symbol, name.range)
               ? symbol
               : &makeSymbol(context, context.scope, name, SymbolKind::Error);
  }

  StringRef problemOf(const Binding& binding, const ast::SpecificBinding& statement,
                      const ast::SpecificBinding::Item& item) const {
    if (binding.isDeferred != static_cast<bool>(statement.interface))
      return "must have both DEFERRED and an interface in parentheses, or neither";
    if (binding.isDeferred && item.procedure) return "is DEFERRED, so it cannot name a procedure after '=>'";
    if (binding.isDeferred && binding.isNonOverridable) return "cannot be both DEFERRED and NON_OVERRIDABLE";
    if (binding.isDeferred && !type.isAbstract) return "is DEFERRED, so the type must be ABSTRACT";
    if (find(statement.attributes, A::Pass) && find(statement.attributes, A::NoPass))
      return "cannot have both PASS and NOPASS";
    return "";
  }

  void add(const ast::SpecificBinding& statement) {
    requireAttributes(context, statement.attributes, bindingAttributes, "a binding");
    for (const ast::SpecificBinding::Item& item : statement.items) {
      Binding* binding = declare(item.name, statement.attributes, false);
      if (!binding) continue;
      binding->procedure = findProcedure(statement.interface ? statement.interface
                                         : item.procedure    ? item.procedure
                                                             : item.name);
      binding->object = passedObjectOf(statement.attributes);
      binding->isDeferred = find(statement.attributes, A::Deferred) != nullptr;
      binding->isNonOverridable = find(statement.attributes, A::NonOverridable) != nullptr;
      binding->slot = binding->overridden ? binding->overridden->slot : type.slots.size();
      if (!binding->overridden) type.slots.emplace_back();
      type.slots[binding->slot] = binding;
      if (const StringRef problem = problemOf(*binding, statement, item); !problem.empty())
        context.report(item.name.range, badBinding, item.name, problem);
    }
  }

  void add(const ast::Final& statement) {
    for (const ast::Name& name : statement.procedures) type.finals.push_back(findProcedure(name));
    type.needsFinalization = true;
  }

  void add(const ast::Generic& statement) {
    requireAttributes(context, statement.attributes, traits(A::Private, A::Public), "a generic binding");
    Binding* generic = declare(statement.generic.name, statement.attributes, true);
    if (!generic) return;
    for (const ast::Name& name : statement.specifics) {
      const Binding* specific = findBinding(context, type, name.text);
      if (specific && !specific->isGeneric && isAccessible(context, *specific)) {
        noteMention(context, name, *specific->procedure);
        generic->specifics.push_back(specific);
      } else if (!type.hasUnknownMembers) {
        Speller speller(name.text);
        for (const Binding* candidate : type.slots) speller.consider(candidate->spelling);
        speller.suggest(context.report(name.range, noSpecificBinding, name), name.range);
      }
    }
  }

  Context& context;
  DerivedType& type;
  bool isPrivateByDefault = false;
};

/// Returns whether the type has gained a trait.
bool takeTraitsOfComponents(DerivedType& type) {
  const std::pair before(type.needsFinalization, type.hasAssignedComponents);
  for (const Symbol* component : type.components) {
    const DerivedType* inner = component->type.derived;
    if (!inner || component->isPointer() || component->isProcedure()) continue;
    type.needsFinalization |= needsFinalization(component->type);
    type.hasAssignedComponents |=
        inner->hasAssignedComponents || !specificsOf(*inner, ast::assignmentGenericName).empty();
  }
  return before != std::pair(type.needsFinalization, type.hasAssignedComponents);
}

/// A copy without one dummy.
typed::Procedure* without(Context& context, const typed::Procedure& interface, size_t position) {
  auto* copy = context.arena.make<typed::Procedure>(interface);
  llvm::SmallVector<Symbol*, 8> dummies(interface.dummies);
  dummies.erase(dummies.begin() + position);
  copy->dummies = context.arena.copy(dummies);
  return copy;
}

} // namespace

void collectBindings(Context& context, DerivedType& type, ast::Block statements) {
  if (!statements.empty() && !type.isExtensible())
    context.report(statements.front()->range, cannotBind, type.isSequence ? "SEQUENCE" : "BIND(C)");
  Collector(context, type).collect(statements);
  takeTraitsOfComponents(type);
  if (type.symbol->owner->kind == typed::ScopeKind::Module)
    type.tableName = context.arena.save(moduleLinkName(context, *type.symbol).str() + ".type");
}

void completeTypes(Context& context, typed::Scope& scope) {
  llvm::SmallVector<DerivedType*, 8> types;
  for (const Symbol* symbol : scope.state->declared)
    if (symbol->kind == SymbolKind::DerivedType) types.push_back(symbol->derived());
  // An allocatable component may be of a type that is defined later.
  while (llvm::count_if(types, [](DerivedType* type) { return takeTraitsOfComponents(*type); }) > 0) {
  }
  for (DerivedType* type : types) {
    for (Symbol*& final : type->finals)
      if (Symbol* specific = resolveSpecific(context, *final)) final = specific;
    for (const Binding* binding : type->bindings)
      if (binding->name.contains('('))
        for (const Binding* specific : binding->specifics) resolveBinding(context, *specific);
    for (const Binding* binding : specificsOf(*type, ast::assignmentGenericName))
      resolveBinding(context, *binding);
  }
}

typed::PassedObject passedObjectOf(ast::Attributes attributes) {
  const ast::Attribute* pass = find(attributes, A::Pass);
  return {!find(attributes, A::NoPass),
          pass && pass->value ? llvm::cast<ast::NameRef>(pass->value)->name.text : ""};
}

Symbol* resolveBinding(Context& context, const Binding& binding) {
  Symbol* specific = binding.procedure ? resolveSpecific(context, *binding.procedure) : nullptr;
  if (specific) binding.procedure = specific;
  return specific;
}

bool isAccessible(const Context& context, const Binding& binding) {
  return !binding.isPrivate || isWithin(context.scope, binding.owner->symbol->owner);
}

const Binding* findBinding(const Context& context, const DerivedType& type, StringRef name) {
  const Binding* hidden = nullptr;
  for (const DerivedType* ancestor = &type; ancestor; ancestor = ancestor->parent) {
    for (const Binding* binding : ancestor->bindings) {
      if (binding->name != name) continue;
      if (isAccessible(context, *binding)) return binding->isGeneric ? binding : type.slots[binding->slot];
      hidden = binding;
    }
  }
  return hidden;
}

BoundGeneric& boundGeneric(Context& context, const DerivedType& type, const Binding& generic) {
  const std::pair key(&type, generic.name);
  if (BoundGeneric* known = context.declarations->boundGenerics.lookup(key)) return *known;
  BoundGeneric& result = *context.arena.make<BoundGeneric>();
  llvm::SmallVector<Symbol*, 8> specifics;
  bool isComplete = !type.symbol->pending;
  for (const Binding* binding : specificsOf(type, generic.name)) {
    const Symbol* procedure = resolveBinding(context, *binding);
    isComplete &= procedure != nullptr;
    Symbol& specific =
        makeSymbol(context, binding->owner->symbol->owner, {binding->name, binding->spelling, binding->range},
                   procedure ? SymbolKind::Procedure : SymbolKind::Error);
    specifics.push_back(&specific);
    result.bindings.push_back(binding);
    if (!procedure) continue;
    typed::Procedure* interface = procedure->procedure();
    if (const auto position = passedPosition(binding->object, *interface);
        position && !generic.name.contains('('))
      interface = without(context, *interface, *position);
    specific.type = procedure->type;
    specific.details = typed::ProcedureDetails{interface};
  }
  result.symbol.kind = SymbolKind::Generic;
  result.symbol.name = generic.name;
  result.symbol.spelling = generic.spelling;
  result.symbol.range = generic.range;
  result.symbol.owner = generic.owner->symbol->owner;
  result.symbol.details = typed::GenericDetails{context.arena.copy(specifics)};
  if (isComplete) context.declarations->boundGenerics[key] = &result;
  return result;
}

} // namespace ufort::sema
