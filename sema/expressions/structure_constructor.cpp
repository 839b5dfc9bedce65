#include "sema/constants/fold.h"
#include "sema/expressions/constructors.h"
#include "sema/expressions/designators.h"
#include "sema/modules/gfortran/import.h"
#include "sema/statements/statements.h"

namespace ufort::sema {
namespace {

using llvm::StringRef;

constexpr Error<StringRef, StringRef> missingComponent{"missing-argument",
                                                       "this '{0}' gives no value for component '{1}'"};
constexpr Error<StringRef, std::string, std::string> wrongShape{
    "shape-mismatch", "component '{0}' is {1}, but this value is {2}"};

constexpr Error<StringRef> abstractValue{"abstract-type",
                                         "type '{0}' is abstract, so no value of it can be made"};
constexpr Error<StringRef, StringRef> givenWithParent{
    "argument-keyword", "component '{0}' is given twice: by itself, and as a part of '{1}'"};

std::string shapePhrase(llvm::ArrayRef<int64_t> extents) {
  return extents.empty() ? "a scalar" : "an array of shape " + shapeText(extents);
}

bool mayBeOmitted(const typed::Symbol& component) {
  if (component.value || component.isAllocatable() || component.isPointer()) return true;
  const typed::DerivedType* derived = component.type.derived;
  return derived &&
         llvm::all_of(derived->components, [](const typed::Symbol* part) { return mayBeOmitted(*part); });
}

/// Whether an error has left part of its layout or of its defaults unknown.
bool isIncomplete(const typed::DerivedType& type) {
  return type.hasUnknownMembers || llvm::any_of(type.components, [](const typed::Symbol* component) {
           return component->type.isError() || hasUnknownSize(*component);
         });
}

/// Null for an allocatable that stays unallocated.
const typed::Expr* checkValue(Context& context, const typed::Symbol& component, const typed::Expr* value) {
  if (component.isPointer())
    return requirePointerTarget(context, component, *value) ? value : context.errorExpr(value->range);
  if (component.isAllocatable() && llvm::isa<typed::Null>(value)) return nullptr;
  value = convertForAssignment(context, requireValue(context, value), component.type,
                               "component '" + component.spelling.str() + "'");
  if (value->isError()) return value;
  llvm::ArrayRef<int64_t> extents = declaredExtents(context, component);
  bool spreads = value->isScalar() && !component.isAllocatable();
  if (!spreads && !mayHaveSameShape(extents, value->extents))
    return context.reject(value->range, wrongShape, component.spelling, shapePhrase(extents),
                          shapePhrase(value->extents));
  return convert(context, value, component.type);
}

/// The ancestor that an actual gives the value of: by its keyword, or as in other compilers by coming first.
const typed::DerivedType* ancestorGivenBy(const typed::DerivedType& type, const Actual& actual,
                                          bool isFirst) {
  const typed::Type given = actual.value->type;
  const bool isForComponent = !type.components.empty() && isCompatible(type.components[0]->type, given);
  for (const typed::DerivedType* heir = &type; heir->parent; heir = heir->parent)
    if (actual.keyword ? actual.keyword.text == heir->parentName
                       : isFirst && given.derived == heir->parent && !isForComponent)
      return heir->parent;
  return nullptr;
}

/// Checks the value of a parent component, and puts the other values in their places after its components.
bool takeParent(Context& context, typed::StructureConstructor& node, const typed::DerivedType& ancestor,
                const Actual& actual, llvm::SmallVectorImpl<const typed::Expr*>& values) {
  const typed::Symbol component{.name = ancestor.symbol->name,
                                .spelling = ancestor.symbol->spelling,
                                .type = typed::Type::of(ancestor)};
  node.parent = checkValue(context, component, actual.value);
  if (actual.keyword) {
    for (const auto [inherited, value] : llvm::zip(ancestor.components, values))
      if (value)
        return context.report(value->range, givenWithParent, inherited->spelling, component.spelling), false;
  } else {
    values.insert(values.begin(), ancestor.components.size(), nullptr);
  }
  return !node.parent->isError();
}

} // namespace

const typed::Expr* checkStructureConstructor(Context& context, Range range, const typed::DerivedType& type,
                                             Actuals actuals) {
  if (!requireShareable(context, *type.symbol, range)) return invalidCall(context, range, actuals);
  if (type.isAbstract) context.report(range, abstractValue, type.symbol->spelling);
  if (type.isAbstract || isIncomplete(type) || hasError(actuals)) return invalidCall(context, range, actuals);
  llvm::SmallVector<Actual, 8> own;
  const typed::DerivedType* ancestor = nullptr;
  const Actual* parent = nullptr;
  for (const Actual& actual : actuals) {
    if (!parent && actual.value && (ancestor = ancestorGivenBy(type, actual, &actual == actuals.begin())))
      parent = &actual;
    else
      own.push_back(actual);
  }
  const size_t inherited = parent ? ancestor->components.size() : 0;
  llvm::SmallVector<StringRef, 8> names;
  for (const typed::Symbol* component :
       llvm::drop_begin(type.components, parent && !parent->keyword ? inherited : 0))
    names.push_back(component->name);
  auto values = arrangeArguments(context, type.symbol->spelling, names, own);
  auto* node = context.make<typed::StructureConstructor>(range, typed::Type::of(type));
  if (!values || (parent && !takeParent(context, *node, *ancestor, *parent, *values)))
    return invalidCall(context, range, actuals);

  for (auto [component, value] : llvm::drop_begin(llvm::zip(type.components, *values), inherited)) {
    if (!value) {
      if (mayBeOmitted(*component)) continue;
      if (!component->type.isDerived() || !isIncomplete(*component->type.derived))
        context.report(range, missingComponent, type.symbol->spelling, component->spelling);
      return invalidCall(context, range, actuals);
    }
    if (!requireAccessible(context, type, *component, value->range))
      return invalidCall(context, range, actuals);
    value = checkValue(context, *component, value);
    if (value && value->isError()) return invalidCall(context, range, actuals);
  }
  node->components = context.arena.copy(*values);
  return folded(context, node);
}

} // namespace ufort::sema
