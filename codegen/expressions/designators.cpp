#include "codegen/expressions/designators.h"

#include "codegen/analysis/overlap.h"
#include "codegen/analysis/values.h"
#include "codegen/core/bindings.h"
#include "codegen/core/control.h"
#include "codegen/core/runtime_calls.h"
#include "codegen/expressions/checks.h"
#include "codegen/expressions/expressions.h"
#include "codegen/intrinsics/images.h"
#include "codegen/procedures/calls.h"
#include "codegen/storage/derived.h"
#include "codegen/storage/statics.h"
#include "codegen/storage/variables.h"

namespace ufort::codegen {
namespace {

using llvm::cast;
using llvm::dyn_cast;

/// The same part of every element of an array, given that part of the first element.
Variable inEachElement(Context& context, const Variable& array, Variable part) {
  if (array.rank() == 0) return part;
  const auto whole = knownInteger(elementBytes(context, array.type, array.length));
  const auto size = knownInteger(elementBytes(context, part.type, part.length));
  part.isContiguous = false;
  if (!array.hasByteStrides && whole && size > 0 && *whole % *size == 0) {
    part.dimensions = array.dimensions;
    for (Dimension& dimension : part.dimensions)
      dimension.stride = multiply(context, dimension.stride, context.index(*whole / *size));
  } else {
    part.dimensions = withByteStrides(context, array).dimensions;
    part.hasByteStrides = isInMemory(part.type) || part.type.isComplex();
    // A number is aligned to its own size, so its strides are whole.
    if (!part.hasByteStrides)
      for (Dimension& dimension : part.dimensions)
        dimension.stride =
            context.builder.CreateExactSDiv(dimension.stride, context.index(alignmentOf(part.type)));
  }
  for (Dimension& dimension : part.dimensions) dimension.lower = context.index(1);
  return part;
}

Variable firstElement(const Variable& array) {
  return {array.type, array.address, array.length, {}, array.access};
}

Variable selectComponent(Context& context, const Variable& parent, const typed::Symbol& component) {
  Variable data = componentOf(context, firstElement(parent), component);
  if (isIndirect(component)) checkHasData(context, component, data.address);
  return data;
}

struct Triplet {
  llvm::Value* first;
  llvm::Value* count;
  llvm::Value* step;
};

Triplet lowerTriplet(Context& context, const typed::Subscript& subscript, const Dimension& bounds) {
  llvm::Value* first = subscript.lower ? lowerIndex(context, *subscript.lower) : bounds.lower;
  llvm::Value* step = subscript.stride ? lowerIndex(context, *subscript.stride) : context.index(1);
  if (!subscript.lower && !subscript.upper && knownInteger(step) == 1) return {first, bounds.extent, step};
  llvm::Value* last = subscript.upper ? lowerIndex(context, *subscript.upper) : upperBound(context, bounds);
  if (knownInteger(step) == 1) return {first, extentBetween(context, first, last), step};
  if (context.options().checkBounds)
    failIf(context, context.builder.CreateIsNull(step), "a section's stride is zero");
  llvm::Value* count = context.builder.CreateSDiv(add(context, subtract(context, last, first), step), step);
  return {first, maximum(context, count, context.index(0)), step};
}

/// A dimension with a vector subscript is kept whole, with its own bounds.
Variable selectSection(Context& context, const Variable& array, const typed::ArrayRef& reference) {
  const typed::Symbol& symbol = *lastSymbol(reference);
  Extents start;
  llvm::SmallVector<Dimension, 2> dimensions;
  for (int i = 0; i < array.rank(); ++i) {
    const typed::Subscript& subscript = reference.subscripts[i];
    const Dimension& bounds = array.dimensions[i];
    llvm::Value* first = bounds.lower;
    if (subscript.isVector()) {
      dimensions.push_back(bounds);
    } else if (subscript.isTriplet()) {
      const Triplet triplet = lowerTriplet(context, subscript, bounds);
      if (subscript.lower || subscript.upper)
        checkTriplet(context, symbol, i, bounds, triplet.first, triplet.count, triplet.step);
      first = triplet.first;
      dimensions.push_back({context.index(1), triplet.count, multiply(context, bounds.stride, triplet.step)});
    } else {
      first = lowerIndex(context, *subscript.index);
      checkSubscript(context, symbol, i, bounds, first);
    }
    start.push_back(subtract(context, first, bounds.lower));
  }
  Variable section = elementAt(context, array, start);
  if (dimensions.empty()) return section;
  // An empty section may start anywhere.
  if (auto* offset = dyn_cast<llvm::GetElementPtrInst>(section.address);
      offset && section.address != array.address)
    offset->setNoWrapFlags(llvm::GEPNoWrapFlags::none());
  section.dimensions = std::move(dimensions);
  section.hasByteStrides = array.hasByteStrides;
  section.isContiguous = array.isContiguous && isSimplyContiguous(reference);
  return section;
}

Variable lowerArrayRef(Context& context, const typed::ArrayRef& reference) {
  const auto* component = dyn_cast<typed::Component>(reference.base);
  if (!component) return selectSection(context, lowerPresentVariable(context, *reference.base), reference);
  const Variable parent = lowerPresentVariable(context, *component->base);
  checkImage(context, *component);
  const Variable array = selectComponent(context, parent, *component->component);
  return inEachElement(context, parent, selectSection(context, array, reference));
}

Variable lowerSubstring(Context& context, const typed::Substring& substring) {
  const Variable whole = lowerPresentVariable(context, *substring.base);
  llvm::Value* first = substring.first ? lowerIndex(context, *substring.first) : context.index(1);
  llvm::Value* last = substring.last ? lowerIndex(context, *substring.last) : whole.length;
  checkSubstring(context, whole.length, first, last);
  Variable part = firstElement(whole);
  part.type = substring.type;
  if (knownInteger(first) != 1)
    part.address = context.builder.CreatePtrAdd(
        whole.address, elementBytes(context, part.type, subtract(context, first, context.index(1))));
  // `s(i:i)` is the commonest substring, and much cheaper with its length known.
  const bool isSingle = substring.first && substring.last && isSameValue(*substring.first, *substring.last);
  if (isSingle || substring.type.length != typed::unknown)
    part.length = context.index(isSingle ? 1 : substring.type.length);
  else
    part.length = extentBetween(context, first, last);
  return inEachElement(context, whole, part);
}

Variable lowerComplexPart(Context& context, const typed::ComplexPart& selector) {
  const Variable whole = lowerPresentVariable(context, *selector.base);
  Variable part = firstElement(whole);
  part.type = selector.type;
  if (selector.isImaginary)
    part.address = offsetBy(context, whole.address, context.index(alignmentOf(part.type)));
  return inEachElement(context, whole, part);
}

const typed::ArrayRef& findVectorReference(const typed::Expr& expr) {
  const auto* reference = dyn_cast<typed::ArrayRef>(&expr);
  if (reference &&
      llvm::any_of(reference->subscripts, [](const typed::Subscript& s) { return s.isVector(); }))
    return *reference;
  return findVectorReference(*parentOf(expr));
}

Elements lowerVectorSubscripts(Context& context, const typed::ArrayRef& reference) {
  const Variable section = lowerArrayRef(context, reference);
  struct Vector {
    int dimension;
    int declaredDimension;
    ArrayValue subscripts;
  };
  std::vector<Vector> vectors;
  Extents extents = section.extents();
  int dimension = 0;
  for (auto [i, subscript] : llvm::enumerate(reference.subscripts)) {
    if (subscript.isVector()) {
      vectors.push_back({dimension, static_cast<int>(i), lowerArray(context, *subscript.index)});
      extents[dimension] = vectors.back().subscripts.extents[0];
    }
    if (subscript.isVector() || subscript.isTriplet()) ++dimension;
  }
  const auto at = [&context, section, vectors, symbol = lastSymbol(reference)](Index index) {
    Extents position(index);
    for (const Vector& vector : vectors) {
      const Dimension& bounds = section.dimensions[vector.dimension];
      llvm::Value* subscript = context.builder.CreateSExtOrTrunc(
          vector.subscripts.element(index[vector.dimension]).ir, context.builder.getInt64Ty());
      checkSubscript(context, *symbol, vector.declaredDimension, bounds, subscript);
      position[vector.dimension] = subtract(context, subscript, bounds.lower);
    }
    return elementAt(context, section, position);
  };
  return {section.type, extents, section.length, at};
}

} // namespace

bool isDesignator(const typed::Expr& expr) { return llvm::isa<typed::Name>(expr) || parentOf(expr); }

Variable lowerDesignator(Context& context, const typed::Expr& expr) {
  if (wholeSymbol(expr)) checkImage(context, expr);
  if (const auto* name = dyn_cast<typed::Name>(&expr)) return lowerSymbol(context, *name->symbol);
  if (const auto* reference = dyn_cast<typed::ArrayRef>(&expr)) return lowerArrayRef(context, *reference);
  if (const auto* substring = dyn_cast<typed::Substring>(&expr)) return lowerSubstring(context, *substring);
  if (const auto* part = dyn_cast<typed::ComplexPart>(&expr)) return lowerComplexPart(context, *part);
  const auto& component = cast<typed::Component>(expr);
  const Variable parent = lowerPresentVariable(context, *component.base);
  return inEachElement(context, parent, selectComponent(context, parent, *component.component));
}

Variable lowerPresentVariable(Context& context, const typed::Expr& expr) {
  checkPresence(context, expr);
  return lowerVariable(context, expr);
}

Variable lowerMaybeAbsent(Context& context, const typed::Expr& expr, llvm::Value* present) {
  const typed::Symbol* symbol = wholeSymbol(expr);
  if (!symbol)
    return {expr.type, llvm::ConstantPointerNull::get(context.builder.getPtrTy()), context.index(0)};
  if (!isIndirect(*symbol)) return lowerVariable(context, expr);
  Holder holder = lowerHolder(context, expr);
  llvm::Constant* empty =
      constantData(context.file, llvm::Constant::getNullValue(holderType(context.llvm(), *symbol)));
  holder.address = context.builder.CreateSelect(present, holder.address, empty);
  return heldData(context, holder);
}

Variable lowerSymbol(Context& context, const typed::Symbol& symbol) {
  if (!isIndirect(symbol)) return storageOf(context, symbol);
  Variable data = heldData(context, holderOf(context, symbol));
  checkHasData(context, symbol, data.address);
  return data;
}

Elements elementsOf(Context& context, const Variable& variable) {
  return {variable.type, variable.extents(), variable.length,
          [&context, variable](Index index) { return elementAt(context, variable, index); }, variable};
}

Elements lowerElements(Context& context, const typed::Expr& variable) {
  if (!hasVectorSubscript(variable) || context.evaluated.contains(&variable))
    return elementsOf(context, lowerVariable(context, variable));
  const typed::ArrayRef& reference = findVectorReference(variable);
  Elements selected = lowerVectorSubscripts(context, reference);
  if (&reference == &variable) return selected;

  // No pointer or allocatable follows an array in a designator, so the rest of it is the same offset into
  // every element. Find that by selecting it from an imaginary one.
  auto& builder = context.builder;
  Variable origin{selected.type, stackSlot(context, builder.getInt8Ty()), selected.length};
  Bindings bindings(context.evaluated);
  bindings.bind(reference, origin);
  const Variable part = lowerDesignator(context, variable);
  for (llvm::Value* step = part.address; step != origin.address;) {
    auto* offset = cast<llvm::GetElementPtrInst>(step);
    offset->setNoWrapFlags(llvm::GEPNoWrapFlags::none());
    step = offset->getPointerOperand();
  }
  llvm::Value* offset = builder.CreatePtrDiff(builder.getInt8Ty(), part.address, origin.address);
  return {part.type, selected.extents, part.length, [&context, part, offset, at = selected.at](Index index) {
            return Variable{part.type, offsetBy(context, at(index).address, offset), part.length};
          }};
}

Elements lowerElementsToDefine(Context& context, const typed::Expr& variable) {
  Bindings saved(context.evaluated);
  for (const typed::Expr* selector : selectorsOf(variable))
    if (!selector->isScalar() && mayRead(variable, *selector))
      saved.bind(*selector, copyToTemporary(context, lowerArray(context, *selector)));
  return lowerElements(context, variable);
}

Holder lowerHolder(Context& context, const typed::Expr& expr) {
  if (wholeSymbol(expr)) checkImage(context, expr);
  if (const auto* name = dyn_cast<typed::Name>(&expr)) return holderOf(context, *name->symbol);
  if (const auto* call = dyn_cast<typed::Call>(&expr)) return lowerHeldResult(context, *call);
  const auto& component = cast<typed::Component>(expr);
  return componentHolder(context, lowerPresentVariable(context, *component.base), *component.component);
}

llvm::Value* isPresent(Context& context, const typed::Symbol& dummy) {
  return context.builder.CreateIsNotNull(storageOf(context, dummy).address);
}

llvm::Value* lowerPresence(Context& context, const typed::Expr& expr) {
  const typed::Symbol* symbol = wholeSymbol(expr);
  if (llvm::isa<typed::Null>(expr)) return context.builder.getFalse();
  if (!symbol) return nullptr;
  llvm::Value* isPassed = symbol->has(typed::Attribute::Optional) ? isPresent(context, *symbol) : nullptr;
  if (!isIndirect(*symbol)) return isPassed;
  const auto hasData = [&] {
    return context.builder.CreateIsNotNull(heldAddress(context, lowerHolder(context, expr)));
  };
  return isPassed ? choose(context, isPassed, hasData, [&] { return context.builder.getFalse(); })
                  : hasData();
}

} // namespace ufort::codegen
