#include "sema/declarations/attributes.h"

#include "sema/declarations/scopes.h"

#include <bit>

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::Symbol;
using typed::SymbolKind;
using A = ast::AttributeKind;

constexpr Error<StringRef, std::string> repeated{"attribute", "'{0}' is already {1}"};
constexpr Error<StringRef, std::string, std::string> conflicting{"attribute",
                                                                 "'{0}' cannot be both {1} and {2}"};
constexpr Error<A, StringRef> notAllowed{"attribute", "{0} is not allowed on {1}"};
constexpr Error<A, StringRef> onlyForDummies{"attribute", "{0} is for dummy arguments, and '{1}' is not one"};
constexpr Error<A> onlyInModules{"attribute", "{0} is allowed only in the specification part of a module"};
constexpr Error<ast::Name> accessRepeated{"attribute", "'{0}' has already been made PUBLIC or PRIVATE"};

constexpr Traits inStorage = traits(Role::InCommon, Role::Equivalenced);
constexpr Traits argument = traits(Role::Dummy, Role::Result);
constexpr Traits ofVariables = inStorage | argument |
                               traits(A::Allocatable, A::Asynchronous, A::Bind, A::Contiguous, A::Pointer,
                                      A::Protected, A::Save, A::Target, A::Volatile);

/// The first of each row excludes all of the second.
constexpr std::pair<Traits, Traits> conflicts[] = {
    {trait(A::Parameter), ofVariables | traits(A::External, A::Intrinsic)},
    {trait(A::Intrinsic), ofVariables | traits(A::External, A::Dimension, Role::Initialized)},
    {trait(A::External), traits(A::Allocatable, A::Asynchronous, A::Contiguous, A::Dimension, A::Target,
                                A::Value, A::Volatile, Role::Equivalenced)},
    {trait(A::Pointer), traits(A::Allocatable, A::Target, A::Value, Role::Equivalenced)},
    {trait(A::Allocatable), inStorage | traits(A::Bind, A::Contiguous, A::Value, Role::Initialized)},
    {trait(A::Value), traits(A::Volatile)},
    {argument, inStorage | traits(A::Save, Role::Initialized)},
    {trait(Role::Dummy), trait(Role::Result)},
    {trait(Role::InCommon), traits(A::Bind, A::Save)},
    {trait(Role::Equivalenced), traits(A::Bind, A::Target)},
    {traits(Role::CrayPointer, Role::CrayPointee),
     traits(A::Allocatable, A::External, A::Intrinsic, A::Parameter, A::Pointer)},
    {trait(A::Codimension), inStorage | traits(A::Bind, A::External, A::Intrinsic, A::Parameter, A::Pointer,
                                               A::Value, Role::Result, Role::CrayPointer, Role::CrayPointee)},
    {trait(Role::CrayPointer), traits(A::Dimension, Role::CrayPointee)},
    {trait(Role::CrayPointee), inStorage | argument | traits(A::Bind, A::Save, Role::Initialized)},
};

/// Completes "'x' is ...", for the lowest bit.
std::string adjective(Traits set) {
  const int bit = std::countr_zero(set);
  if (bit < static_cast<int>(Role::Dummy)) {
    const auto kind = static_cast<A>(bit);
    if (kind == A::Dimension) return "an array";
    if (kind == A::Codimension) return "a coarray";
    return kind == A::Unit || kind == A::Intent ? "declared with " + toText(kind) : toText(kind);
  }
  switch (static_cast<Role>(bit)) {
  case Role::Dummy: return "a dummy argument";
  case Role::Result: return "a function's result";
  case Role::InCommon: return "in COMMON";
  case Role::Equivalenced: return "in an EQUIVALENCE";
  case Role::Initialized: return "given an initial value";
  case Role::CrayPointer: return "a Cray pointer";
  case Role::CrayPointee: return "a Cray pointee";
  }
  llvm_unreachable("unknown role");
}

bool addTrait(Context& context, Symbol& symbol, Traits added, Range where) {
  Traits& present = symbol.pending->traits;
  if (symbol.kind == SymbolKind::Error) return false;
  if (present & added & ~traits(Role::Equivalenced, Role::CrayPointer)) {
    context.report(where, repeated, symbol.spelling, adjective(added));
    return false;
  }
  Traits excluded = 0;
  for (const auto& [first, second] : conflicts)
    excluded |= (added & first ? second : 0) | (added & second ? first : 0);
  if (present & excluded) {
    context.report(where, conflicting, symbol.spelling, adjective(present & excluded), adjective(added));
    poison(symbol);
    return false;
  }
  present |= added;
  return true;
}

bool isInPlace(Context& context, const Symbol& symbol, A kind, Range where) {
  if ((kind == A::Intent || kind == A::Optional || kind == A::Value) && !symbol.isDummy()) {
    const ast::ProgramUnit* unit = context.scope->state->unit;
    if (!unit || !unit->hasInvalidHeader) context.report(where, onlyForDummies, kind, symbol.spelling);
    return false;
  }
  if (kind != A::Protected || context.scope->kind == typed::ScopeKind::Module) return true;
  context.report(where, onlyInModules, kind);
  return false;
}

typed::Intent intentOf(ast::Intent intent) {
  switch (intent) {
  case ast::Intent::In: return typed::Intent::In;
  case ast::Intent::Out: return typed::Intent::Out;
  case ast::Intent::InOut: return typed::Intent::InOut;
  }
  llvm_unreachable("unknown intent");
}

void record(Symbol& symbol, const ast::Attribute& attribute) {
  using typed::Attribute;
  switch (attribute.kind) {
  case A::Allocatable: return symbol.attributes.add(Attribute::Allocatable);
  case A::Asynchronous: return symbol.attributes.add(Attribute::Asynchronous);
  case A::Contiguous: return symbol.attributes.add(Attribute::Contiguous);
  case A::Optional: return symbol.attributes.add(Attribute::Optional);
  case A::Pointer: return symbol.attributes.add(Attribute::Pointer);
  case A::Private: return symbol.attributes.add(Attribute::Private);
  case A::Protected: return symbol.attributes.add(Attribute::Protected);
  case A::Save: return symbol.attributes.add(Attribute::Save);
  case A::Target: return symbol.attributes.add(Attribute::Target);
  case A::Value: return symbol.attributes.add(Attribute::Value);
  case A::Volatile: return symbol.attributes.add(Attribute::Volatile);
  case A::Bind: symbol.pending->bindName = attribute.value; return symbol.attributes.add(Attribute::BindC);
  case A::External: symbol.kind = SymbolKind::Procedure; return symbol.attributes.add(Attribute::External);
  case A::Intrinsic: symbol.kind = SymbolKind::Intrinsic; return;
  case A::Parameter: symbol.kind = SymbolKind::NamedConstant; return;
  case A::Codimension: symbol.pending->coshape = attribute.shape; return;
  case A::Intent: symbol.intent = intentOf(attribute.intent); return;
  case A::Unit: symbol.pending->unit = attribute.value; return;
  default: return;
  }
}

} // namespace

void addAttribute(Context& context, Symbol& symbol, const ast::Attribute& attribute, Range where) {
  const A kind = attribute.kind;
  if (kind == A::Dimension) return addShape(context, symbol, attribute.shape, where);
  if ((kind == A::Public || kind == A::Private) && symbol.owner)
    return setAccess(context, {symbol.name, symbol.spelling, where}, kind == A::Public);
  if (isInPlace(context, symbol, kind, where) && addTrait(context, symbol, trait(kind), where))
    record(symbol, attribute);
}

bool addRole(Context& context, Symbol& symbol, Role role, Range where) {
  return addTrait(context, symbol, trait(role), where);
}

void addShape(Context& context, Symbol& symbol, ast::Shape shape, Range where) {
  if (!shape.empty() && addTrait(context, symbol, trait(A::Dimension), where)) symbol.pending->shape = shape;
}

void addEntity(Context& context, Symbol& symbol, const ast::Entity& entity, ast::Attributes attributes) {
  const Range where = entity.name.range;
  addShape(context, symbol, entity.shape, where);
  if (!entity.coshape.empty())
    addAttribute(context, symbol, {.kind = A::Codimension, .shape = entity.coshape}, where);
  // An entity's own bounds and cobounds override the statement's.
  for (const ast::Attribute& attribute : attributes)
    if ((attribute.kind != A::Dimension || entity.shape.empty()) &&
        (attribute.kind != A::Codimension || entity.coshape.empty()))
      addAttribute(context, symbol, attribute, where);
  if ((entity.initializer || !entity.dataValues.empty()) &&
      addRole(context, symbol, Role::Initialized, where))
    symbol.pending->initialized = &entity;
}

void setAccess(Context& context, const ast::Name& name, bool isPublic) {
  if (context.scope->kind != typed::ScopeKind::Module) {
    context.report(name.range, onlyInModules, isPublic ? A::Public : A::Private);
    return;
  }
  if (context.scope->isSubmodule())
    context.report(name.range, notAllowed, isPublic ? A::Public : A::Private,
                   "a submodule's names, which no USE can reach");
  else if (!context.scope->state->access.try_emplace(name.text, isPublic).second)
    context.report(name.range, accessRepeated, name);
}

bool requireAttributes(Context& context, ast::Attributes attributes, Traits allowed, StringRef what) {
  for (const ast::Attribute& attribute : attributes) {
    if (allowed & trait(attribute.kind)) continue;
    context.report(attribute.range, notAllowed, attribute.kind, what);
    return false;
  }
  return true;
}

} // namespace ufort::sema
