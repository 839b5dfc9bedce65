#include "sema/expressions/designators.h"

#include "sema/calls/assumed.h"
#include "sema/calls/bindings.h"
#include "sema/calls/references.h"
#include "sema/constants/fold.h"
#include "sema/declarations/bindings.h"
#include "sema/declarations/names.h"
#include "sema/expressions/constructors.h"
#include "sema/expressions/subscripts.h"
#include "sema/intrinsics/intrinsics.h"
#include "sema/modules/gfortran/import.h"
#include "sema/spelling.h"

namespace ufort::sema {
namespace {

using llvm::dyn_cast;
using llvm::StringRef;
using typed::Attribute;
using typed::SymbolKind;

constexpr Error<ast::Name, StringRef> notData{"invalid-expression", "'{0}' is {1}, not a value"};
constexpr Note<ast::Name> applyUnit{"to give a number this unit, write {0}(number)"};
constexpr Note<ast::Name> callBinding{"to call it, write {0}(...)"};
constexpr Note<> selectTypeFirst{"what only an extension has can be reached inside SELECT TYPE"};
constexpr Error<std::string, typed::Type> noComponents{"no-component",
                                                       "'{0}' has no components, because it is {1}"};
constexpr Error<typed::Type, ast::Name> noSuchComponent{"no-component", "{0} has no component named '{1}'"};
constexpr Error<StringRef, StringRef> privateComponent{"private",
                                                       "component '{0}' is private to module '{1}'"};
constexpr Error<std::string, typed::Type> abstractPart{
    "abstract-type", "'{0}' is of the abstract {1}, so only its components can be used"};
constexpr Error<> partOfCall{"invalid-expression",
                             "cannot select a part of a function's result; assign it to a variable first"};
constexpr Error<std::string, StringRef> arrayOfArrays{
    "rank-mismatch", "'{0}' and its component '{1}' are both arrays; one of them must be a single element"};
constexpr Error<std::string, StringRef> arrayOfPointers{
    "rank-mismatch", "'{0}' is an array, so its pointer or allocatable component '{1}' can be reached only "
                     "element by element"};
constexpr Error<StringRef> notAnArray{"not-an-array", "'{0}' is a scalar, not an array or a function"};
constexpr Note<> nameTheResult{
    "inside a function its name is the result; add RESULT(...) to call it recursively"};

/// Whether the subscripts that follow a component may make it a single element.
enum class Subscripted : uint8_t { No, Yes };

const typed::Expr* nameProcedure(Context& context, const ast::Name& name, typed::Symbol& procedure) {
  if (!procedure.isPointer()) procedure.attributes.add(Attribute::AddressTaken);
  return makeName(context, name.range, procedure);
}

const typed::Expr* nameSymbol(Context& context, const ast::Name& name, typed::Symbol& symbol) {
  switch (symbol.kind) {
  case SymbolKind::Error:
  case SymbolKind::Ambiguous: return context.errorExpr(name.range);
  case SymbolKind::Variable: requireType(context, symbol, name.range); [[fallthrough]];
  case SymbolKind::NamedConstant:
  case SymbolKind::Association: return makeName(context, name.range, symbol);
  case SymbolKind::Procedure: return nameProcedure(context, name, symbol);
  case SymbolKind::Intrinsic: return checkIntrinsicAsProcedure(context, name.range, symbol.linkName);
  case SymbolKind::Generic:
    for (typed::Symbol* specific : symbol.specifics())
      if (specific->name == symbol.name && specific->isProcedure())
        return requireShareable(context, *specific, name.range) ? nameProcedure(context, name, *specific)
                                                                : context.errorExpr(name.range);
    return context.reject(name.range, notData, name, "a generic name");
  case SymbolKind::Component: return context.reject(name.range, notData, name, "a component");
  case SymbolKind::DerivedType: return context.reject(name.range, notData, name, "a type");
  case SymbolKind::Namelist: return context.reject(name.range, notData, name, "a namelist group");
  case SymbolKind::Unit:
    context.report(name.range, notData, name, "a unit").note(applyUnit, name);
    return context.errorExpr(name.range);
  }
  llvm_unreachable("unknown symbol");
}

/// `z%re`, `z%im`, `x%kind` and `text%len`.
const typed::Expr* checkIntrinsicPart(Context& context, const ast::Component& part, const typed::Expr* base) {
  StringRef name = part.name.text;
  if (base->type.isComplex() && (name == "re" || name == "im")) {
    auto* node =
        context.make<typed::ComplexPart>(part.range, typed::Type::real(base->type.kind), base->extents);
    node->type.hasUnknownKind = base->type.hasUnknownKind;
    node->base = base;
    node->isImaginary = name == "im";
    return folded(context, node);
  }
  if (name == "kind" || (name == "len" && base->type.isCharacter()))
    return checkIntrinsicFunction(context, part.range, name, Actual{{}, base, base->range});
  return context.reject(part.name.range, noComponents, quote(context, base->range), base->type);
}

/// The component that an extended type has for each of its ancestors.
const typed::Symbol* parentComponent(Context& context, const typed::DerivedType& parent,
                                     const ast::Name& name) {
  auto* component = context.arena.make<typed::Symbol>();
  component->kind = SymbolKind::Component;
  component->name = name.text;
  component->spelling = name.spelling;
  component->range = parent.symbol->range;
  component->type = typed::Type::of(parent);
  component->attributes.add(Attribute::Parent);
  return component;
}

const typed::Symbol* findComponent(Context& context, typed::Type type, const ast::Name& name) {
  const auto& components = type.derived->components;
  // An extension may reuse the name of a component that is private to another module.
  const typed::Symbol* found = nullptr;
  for (const typed::Symbol* component : components) {
    if (component->name != name.text) continue;
    found = component;
    if (isAccessible(context, *type.derived, *component)) break;
  }
  if (found) {
    noteMention(context, name, *found);
    return requireAccessible(context, *type.derived, *found, name.range) ? found : nullptr;
  }
  for (const typed::DerivedType* heir = type.derived; heir->parent; heir = heir->parent)
    if (heir->parentName == name.text) return parentComponent(context, *heir->parent, name);
  if (type.derived->hasUnknownMembers) return nullptr;
  if (findBinding(context, *type.derived, name.text)) {
    context.report(name.range, notData, name, "a type-bound procedure").note(callBinding, name);
    return nullptr;
  }
  auto report = context.report(name.range, noSuchComponent, type, name);
  Speller speller(name.text);
  for (const typed::Symbol* component : components) speller.consider(component->spelling);
  for (const typed::DerivedType* ancestor = type.derived; ancestor; ancestor = ancestor->parent)
    for (const typed::Binding* binding : ancestor->bindings) speller.consider(binding->spelling);
  speller.suggest(report, name.range);
  if (type.isPolymorphic) report.note(selectTypeFirst);
  return nullptr;
}

const typed::Expr* selectComponent(Context& context, const typed::Expr* base, const ast::Component& part,
                                   Subscripted subscripted) {
  if (base->isError()) return context.errorExpr(part.range, {base});
  if (!typed::baseSymbol(*base)) return context.reject(part.range, partOfCall);
  if (!base->type.isDerived()) return checkIntrinsicPart(context, part, base);
  const typed::Symbol* component = findComponent(context, base->type, part.name);
  if (!component || component->type.isError() || component->kind == SymbolKind::Error)
    return context.errorExpr(part.range, {base});

  // F2018 C919: at most one part is an array, and nothing to the right of it is held by address.
  if (!base->isScalar()) {
    if (component->isPointer() || component->isAllocatable())
      return context.reject(part.range, arrayOfPointers, quote(context, base->range), component->spelling);
    if (component->rank() > 0 && subscripted == Subscripted::No)
      return context.reject(part.range, arrayOfArrays, quote(context, base->range), component->spelling);
  }
  bool hasOwnShape = base->isScalar() && !component->isProcedure();
  auto* node = context.make<typed::Component>(
      part.range, component->type, hasOwnShape ? declaredExtents(context, *component) : base->extents);
  node->base = base;
  node->component = component;
  // An array of arrays is no value; the subscripts that follow make one, and that is folded.
  bool isIncomplete = !base->isScalar() && component->rank() > 0;
  return isIncomplete || component->isProcedure() ? node : folded(context, node);
}

/// What follows a designator that is already checked: subscripts, a substring range, or arguments.
const typed::Expr* applyTo(Context& context, const typed::Expr* base, const ast::Apply& apply) {
  if (base->isError()) return checkUnknownReference(context, apply.range, base, apply.arguments);
  const typed::Symbol* whole = typed::wholeSymbol(*base);
  if (whole && whole->isProcedure())
    return checkCallOf(context, base, apply.range, apply.arguments, Usage::Function);
  if (isAssumed(*base))
    return checkUnknownReference(context, apply.range, rejectAssumed(context, *base), apply.arguments);
  if (whole && whole->rank() > 0) {
    const typed::Expr* selected = checkSubscripts(context, base, apply);
    const auto* component = dyn_cast<typed::Component>(base);
    const auto* reference = dyn_cast<typed::ArrayRef>(selected);
    if (component && reference && !component->base->isScalar() && selectsSection(reference->subscripts))
      return context.reject(apply.range, arrayOfArrays, quote(context, component->base->range),
                            whole->spelling);
    return selected;
  }
  if (!typed::baseSymbol(*base) && !llvm::isa<typed::Literal>(base))
    return context.reject(apply.range, partOfCall);
  if (whole && (dependsOnError(*base) || mayLackDeclarations(*whole)) && !base->type.isCharacter())
    return checkUnknownReference(context, apply.range, base, apply.arguments);
  if (whole && !base->type.isCharacter()) return rejectSubscripts(context, *whole, apply.range);
  return checkSubstring(context, base, apply);
}

bool isData(const typed::Symbol& symbol) {
  return symbol.kind == SymbolKind::Variable || symbol.kind == SymbolKind::NamedConstant ||
         symbol.kind == SymbolKind::Association;
}

const typed::Expr* applyToName(Context& context, const ast::Name& name, const ast::Apply& apply) {
  bool hasRange =
      llvm::any_of(apply.arguments, [](const ast::Argument& a) { return llvm::isa<ast::Triplet>(a.value); });
  typed::Symbol* symbol = hasRange ? lookup(context, name) : lookupCalled(context, name, Usage::Function);
  if (!symbol && hasRange) symbol = &declareImplicitly(context, name);
  if (symbol && symbol->kind == SymbolKind::Error)
    return checkUnknownReference(context, apply.range, nullptr, apply.arguments);
  if (symbol && isData(*symbol) && (hasRange || !mayBeProcedure(*symbol)))
    return applyTo(context, nameSymbol(context, name, *symbol), apply);
  return checkReference(context, name, symbol, apply.range, apply.arguments, Usage::Function);
}

} // namespace

void noteUse(const Context& context, typed::Symbol& symbol) {
  if (typed::Symbol* pointer = symbol.crayPointer()) noteUse(context, *pointer);
  const typed::Procedure* owner = symbol.owner ? symbol.owner->procedure : nullptr;
  if (!owner || owner == context.procedure() || symbol.has(Attribute::Captured)) return;
  symbol.attributes.add(Attribute::Captured);
  if (!symbol.procedure() || !symbol.procedure()->expression) return;
  // What a statement function reaches, it reaches from its caller's place.
  const auto visit = [&](const auto& self, const typed::Expr& expr) -> void {
    // The tree is read-only to later phases, but sema still owns the symbols.
    if (const auto* name = dyn_cast<typed::Name>(&expr))
      noteUse(context, const_cast<typed::Symbol&>(*name->symbol));
    forEachChild(expr, [&](const typed::Expr& child) { self(self, child); });
  };
  visit(visit, *symbol.procedure()->expression);
}

const typed::Name* makeName(Context& context, Range range, typed::Symbol& symbol) {
  noteUse(context, symbol);
  if (symbol.kind == SymbolKind::Variable) symbol.attributes.add(Attribute::UsedAsVariable);
  auto* name = context.make<typed::Name>(range, symbol.type);
  name->symbol = &symbol;
  if (!symbol.isProcedure()) name->extents = declaredExtents(context, symbol);
  if (symbol.kind == SymbolKind::NamedConstant) name->value = symbol.value;
  return name;
}

const typed::Expr* checkName(Context& context, const ast::Name& name) {
  typed::Symbol* symbol = lookup(context, name);
  return nameSymbol(context, name, symbol ? *symbol : declareImplicitly(context, name));
}

const typed::Expr* checkComponent(Context& context, const ast::Component& component) {
  const typed::Expr* part = checkComponentOf(context, checkObject(context, *component.base), component);
  const typed::Type& type = part->type;
  if (!type.isDerived() || type.isPolymorphic || !type.derived->isAbstract || typed::isProcedure(*part))
    return part;
  return context.reject(part->range, abstractPart, quote(context, part->range), type);
}

const typed::Expr* checkObject(Context& context, const ast::Expr& base) {
  const auto* part = dyn_cast<ast::Component>(&base);
  return part ? requireValue(context, checkComponentOf(context, checkObject(context, *part->base), *part))
              : checkExpr(context, base);
}

const typed::Expr* checkComponentOf(Context& context, const typed::Expr* base,
                                    const ast::Component& component) {
  return selectComponent(context, base, component, Subscripted::No);
}

const typed::Expr* checkApply(Context& context, const ast::Apply& apply) {
  if (const auto* name = dyn_cast<ast::NameRef>(apply.base)) return applyToName(context, name->name, apply);
  const auto* component = dyn_cast<ast::Component>(apply.base);
  if (!component) return applyTo(context, checkExpr(context, *apply.base), apply);
  const typed::Expr* base = checkObject(context, *component->base);
  if (hasBinding(context, *base, component->name))
    return checkBoundCall(context, base, component->name, apply.range, apply.arguments, Usage::Function);
  return applyTo(context, selectComponent(context, base, *component, Subscripted::Yes), apply);
}

bool requireAccessible(Context& context, const typed::DerivedType& type, const typed::Symbol& component,
                       Range use) {
  // gfortran gives a constant by the values of its components.
  if (isAccessible(context, type, component) || context.scope->isForeign) return true;
  context.report(use, privateComponent, component.spelling,
                 declaringType(type, component).symbol->owner->name);
  return false;
}

const typed::Expr* rejectSubscripts(Context& context, const typed::Symbol& scalar, Range use) {
  auto report = context.report(use, notAnArray, scalar.spelling);
  const typed::Procedure* procedure = scalar.owner ? scalar.owner->procedure : nullptr;
  if (scalar.has(Attribute::Result) && procedure && procedure->symbol->name == scalar.name)
    report.note(nameTheResult);
  else if (scalar.range.begin != use.begin)
    report.note(scalar.range, declaredHere, scalar.spelling);
  return context.errorExpr(use);
}

} // namespace ufort::sema
