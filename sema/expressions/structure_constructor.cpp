#include "sema/constants/fold.h"
#include "sema/expressions/constructors.h"
#include "sema/expressions/designators.h"
#include "sema/statements/statements.h"

namespace ufort::sema {
namespace {

using llvm::StringRef;

constexpr Error<StringRef, StringRef> missingComponent{"missing-argument",
                                                       "this '{0}' gives no value for component '{1}'"};
constexpr Error<StringRef, std::string, std::string> wrongShape{
    "shape-mismatch", "component '{0}' is {1}, but this value is {2}"};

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

} // namespace

const typed::Expr* checkStructureConstructor(Context& context, Range range, const typed::DerivedType& type,
                                             Actuals actuals) {
  const auto namesParent = [&](const Actual& actual) {
    return type.parent && actual.keyword.text == type.parent->symbol->name;
  };
  if (isIncomplete(type) || hasError(actuals) || llvm::any_of(actuals, namesParent))
    return invalidCall(context, range, actuals);
  llvm::SmallVector<StringRef, 8> names;
  for (const typed::Symbol* component : type.components) names.push_back(component->name);
  auto values = arrangeArguments(context, type.symbol->spelling, names, actuals);
  if (!values) return invalidCall(context, range, actuals);

  for (auto [component, value] : llvm::zip(type.components, *values)) {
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
  auto* node = context.make<typed::StructureConstructor>(range, typed::Type::of(type));
  node->components = context.arena.copy(*values);
  return folded(context, node);
}

} // namespace ufort::sema
