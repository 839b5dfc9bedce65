#include "sema/declarations/derived_types.h"

#include "sema/declarations/attributes.h"
#include "sema/declarations/bindings.h"
#include "sema/declarations/collect.h"
#include "sema/declarations/entities.h"
#include "sema/declarations/procedures.h"
#include "sema/declarations/scopes.h"

namespace ufort::sema {
namespace {

using llvm::dyn_cast;
using llvm::StringRef;
using typed::Attribute;
using typed::Symbol;
using typed::SymbolKind;
using A = ast::AttributeKind;

constexpr Error<ast::Name> componentRepeated{"redeclared", "the type already has a component named '{0}'"};
constexpr Error<> notPointer{"attribute", "a procedure component must have the POINTER attribute"};
constexpr Error<Symbol, StringRef> notExtensible{"extends",
                                                 "type '{0}' cannot be extended, because it is {1}"};
constexpr Error<StringRef, StringRef> mustBeExtensible{"extends", "a type with {0} cannot be {1}"};
constexpr Error<StringRef, StringRef, StringRef> unsuitable{"component",
                                                            "component '{0}' of a {1} type cannot be {2}"};

constexpr Traits dataAttributes = traits(A::Allocatable, A::Codimension, A::Contiguous, A::Dimension,
                                         A::Pointer, A::Private, A::Public, A::Unit);
constexpr Traits procedureAttributes = traits(A::NoPass, A::Pass, A::Pointer, A::Private, A::Public);

bool checkAttributes(Context& context, const ast::TypeDeclaration& statement) {
  return requireAttributes(context, statement.attributes, dataAttributes, "a component");
}

bool checkAttributes(Context& context, const ast::ProcedureDeclaration& statement) {
  if (!requireAttributes(context, statement.attributes, procedureAttributes, "a component")) return false;
  if (!find(statement.attributes, A::Pointer)) context.report(statement.range, notPointer);
  return find(statement.attributes, A::Pointer) != nullptr;
}

/// A type's components, as they are declared.
class Components {
public:
  Components(Context& context, typed::DerivedType& type) : context(context), type(type) {
    if (!type.parent) return;
    names.insert(type.parentName);
    for (const Symbol* inherited : type.components)
      if (isAccessible(context, *type.parent, *inherited)) names.insert(inherited->name);
  }

  template <typename Statement> void declare(const Statement& statement) {
    const bool isValid = checkAttributes(context, statement);
    for (const ast::Entity& entity : statement.entities) {
      Symbol* component = add(entity.name, isValid ? SymbolKind::Component : SymbolKind::Error);
      if (!component)
        context.report(entity.name.range, componentRepeated, entity.name);
      else
        collectEntity(context, *component, statement, entity);
    }
  }

  /// Null if there is one of that name.
  Symbol* add(const ast::Name& name, SymbolKind kind) {
    if (!names.insert(name.text).second) return nullptr;
    Symbol& component = makeSymbol(context, nullptr, name, kind);
    component.pending = context.arena.make<Declaration>();
    type.components.push_back(&component);
    return &component;
  }

private:
  Context& context;
  typed::DerivedType& type;
  llvm::SmallDenseSet<StringRef, 16> names;
};

void checkSuitable(Context& context, const typed::DerivedType& type, const Symbol& component) {
  const typed::DerivedType* inner = component.type.derived;
  if (component.type.isPolymorphic && !type.isExtensible())
    context.report(component.range, unsuitable, component.spelling, type.isBindC ? "BIND(C)" : "SEQUENCE",
                   "polymorphic");
  else if (type.isBindC && (component.isPointer() || component.isAllocatable()))
    context.report(component.range, unsuitable, component.spelling, "BIND(C)", "a POINTER or ALLOCATABLE");
  else if (type.isBindC && inner && !inner->isBindC)
    context.report(component.range, unsuitable, component.spelling, "BIND(C)", "of a type without BIND(C)");
  else if (type.isSequence && inner && !inner->symbol->pending && !inner->isSequence && !inner->isBindC)
    context.report(component.range, unsuitable, component.spelling, "SEQUENCE", "of a type without SEQUENCE");
}

void place(typed::DerivedType& type, Symbol& component) {
  const int64_t alignment = storageAlignment(component);
  component.offset = static_cast<int64_t>(llvm::alignTo(type.size, alignment));
  type.size = std::min(component.offset + storageSize(component).value_or(0), 2 * largestObject);
  type.alignment = std::max(type.alignment, alignment);

  type.hasAllocatables |= component.isAllocatable();
  type.hasPointers |= component.isPointer();
  if (component.isPointer() || component.isAllocatable() || !component.type.isDerived()) return;
  type.hasAllocatables |= component.type.derived->hasAllocatables;
  type.hasPointers |= component.type.derived->hasPointers;
  type.hasDefaults |= component.type.derived->hasDefaults;
}

/// The parent's components come first, at the same places.
void inherit(Context& context, typed::DerivedType& type, const ast::Attribute& extends) {
  const ast::TypeSpec spec{.keyword = ast::TypeKeyword::Derived,
                           .range = extends.range,
                           .derived = llvm::cast<ast::NameRef>(extends.value)->name};
  const typed::DerivedType* parent = checkTypeSpec(context, spec).type.derived;
  if (!parent) {
    type.hasUnknownMembers = true;
    return;
  }
  if (!parent->isExtensible())
    context.report(extends.range, notExtensible, *parent->symbol,
                   parent->isBindC ? "BIND(C)" : "a SEQUENCE type");
  Symbol* symbol = type.symbol;
  type = *parent;
  type.symbol = symbol;
  type.parent = parent;
  type.parentName = spec.derived.text;
  type.bindings.clear();
  type.finals.clear();
  type.tableName = {};
  type.isSequence = false;
}

} // namespace

void resolveDerivedType(Context& context, Symbol& symbol) {
  const auto& definition = llvm::cast<ast::DerivedType>(*symbol.pending->definition);
  typed::DerivedType& type = *symbol.derived();
  if (const ast::Attribute* extends = find(definition.attributes, A::Extends))
    inherit(context, type, *extends);
  const size_t inherited = type.components.size();
  type.isAbstract = find(definition.attributes, A::Abstract) != nullptr;
  type.isBindC = find(definition.attributes, A::Bind) != nullptr;
  bool isPrivate = false;
  Components components(context, type);
  for (const ast::Stmt* statement : definition.body) {
    if (const auto* data = dyn_cast<ast::TypeDeclaration>(statement)) components.declare(*data);
    if (const auto* procedure = dyn_cast<ast::ProcedureDeclaration>(statement))
      components.declare(*procedure);
    if (const auto* access = dyn_cast<ast::Access>(statement)) isPrivate = !access->isPublic;
    type.isSequence |= llvm::isa<ast::Sequence>(statement);
  }
  for (const ast::Stmt* statement : definition.body)
    if (const auto* invalid = dyn_cast<ast::Invalid>(statement)) {
      type.hasUnknownMembers |= invalid->isGap;
      for (const ast::Name& name : invalid->names) components.add(name, SymbolKind::Error);
    }

  for (Symbol* component : llvm::drop_begin(type.components, inherited)) {
    if (isPrivate && !component->pending->has(A::Public)) component->attributes.add(Attribute::Private);
    const bool hasDefault = component->pending->has(Role::Initialized);
    type.hasDefaults |= hasDefault;
    if (component->kind == SymbolKind::Component) resolveObject(context, *component);
    type.hasUnknownMembers |= hasDefault && !component->value && !component->isPointer();
    if (!component->isProcedure()) component->pending = nullptr;
    if (component->kind == SymbolKind::Error) continue;
    checkSuitable(context, type, *component);
    place(type, *component);
  }
  type.size = static_cast<int64_t>(llvm::alignTo(type.size, type.alignment));
  if (!requireStorable(context, symbol, type.size)) type.size = 0;
  if (!type.isExtensible() && (type.parent || type.isAbstract))
    context.report(symbol.range, mustBeExtensible, type.parent ? "EXTENDS" : "ABSTRACT",
                   type.isBindC ? "BIND(C)" : "a SEQUENCE type");
  collectBindings(context, type, definition.bindings);
}

void resolveProcedureComponents(Context& context, typed::DerivedType& type) {
  for (Symbol* component : type.ownComponents()) {
    if (!component->pending) continue;
    const auto& statement = llvm::cast<ast::ProcedureDeclaration>(*component->pending->definition);
    resolveProcedure(context, *component);
    component->details =
        typed::ProcedureDetails{component->procedure(), passedObjectOf(statement.attributes)};
  }
}

bool isAccessible(const Context& context, const typed::DerivedType& type, const Symbol& component) {
  return !component.has(Attribute::Private) ||
         isWithin(context.scope, declaringType(type, component).symbol->owner);
}

} // namespace ufort::sema
