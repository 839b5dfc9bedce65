#include "sema/declarations/derived_types.h"

#include "sema/declarations/attributes.h"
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
constexpr Error<> passedObject{
    "unsupported", "a passed-object argument needs CLASS, which is not supported; give the component NOPASS"};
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
  if (!find(statement.attributes, A::Pointer))
    context.report(statement.range, notPointer);
  else if (!find(statement.attributes, A::NoPass))
    context.report(statement.range, passedObject);
  else
    return true;
  return false;
}

/// A type's components, as they are declared.
class Components {
public:
  Components(Context& context, typed::DerivedType& type) : context(context), type(type) {}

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
  if (type.isBindC && (component.isPointer() || component.isAllocatable()))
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
  Symbol* symbol = type.symbol;
  type = *parent;
  type.symbol = symbol;
  type.parent = parent;
  type.bindings.clear();
}

void collectBindings(Context& context, typed::DerivedType& type, const ast::SpecificBinding& statement) {
  const ast::Attribute* pass = find(statement.attributes, A::Pass);
  for (const ast::SpecificBinding::Item& item : statement.items) {
    const ast::Name& name = statement.interface ? statement.interface : item.procedure ? item.procedure : item.name;
    Symbol* procedure = findName(context.scope, name.text);
    if (procedure) noteMention(context, name, *procedure);
    type.bindings.push_back({item.name.text, procedure,
                             pass && pass->value ? llvm::cast<ast::NameRef>(pass->value)->name.text : "",
                             !find(statement.attributes, A::NoPass)});
  }
}

void collectBindings(Context& context, typed::DerivedType& type, ast::Block statements) {
  for (const ast::Stmt* statement : statements) {
    type.hasUnknownMembers |= llvm::isa<ast::Invalid>(statement);
    if (const auto* specific = dyn_cast<ast::SpecificBinding>(statement))
      collectBindings(context, type, *specific);
    if (const auto* generic = dyn_cast<ast::Generic>(statement)) {
      llvm::SmallVector<StringRef, 4> names;
      for (const ast::Name& name : generic->specifics) names.push_back(name.text);
      type.bindings.push_back({.name = generic->generic.name.text, .specifics = context.arena.copy(names)});
    }
  }
}

} // namespace

void resolveDerivedType(Context& context, Symbol& symbol) {
  const auto& definition = llvm::cast<ast::DerivedType>(*symbol.pending->definition);
  typed::DerivedType& type = *symbol.derived();
  if (const ast::Attribute* extends = find(definition.attributes, A::Extends))
    inherit(context, type, *extends);
  const size_t inherited = type.components.size();
  collectBindings(context, type, definition.bindings);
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
}

void resolveProcedureComponents(Context& context, typed::DerivedType& type) {
  for (Symbol* component :
       llvm::drop_begin(type.components, type.parent ? type.parent->components.size() : 0))
    if (component->pending) resolveProcedure(context, *component);
}

} // namespace ufort::sema
