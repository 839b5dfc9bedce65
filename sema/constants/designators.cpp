// Folds the parts of constants: components, elements, sections, substrings and complex parts.
#include "sema/constants/folder.h"

#include <llvm/ADT/STLExtras.h>

namespace ufort::sema {
namespace {

using typed::Constant;
using typed::Scalar;
using typed::Symbol;

constexpr Error<int64_t, Symbol, int64_t, int64_t> subscriptOutside{
    "out-of-bounds", "subscript {0} is outside the constant '{1}', whose bounds there are {2}:{3}"};
constexpr Error<int64_t, int64_t, int64_t> substringOutside{
    "out-of-bounds", "the substring {0}:{1} is outside a constant of length {2}"};

using Offsets = llvm::SmallVector<int64_t, 1>;

/// The elements that a list of subscripts picks, as positions in array element order.
struct Selection {
  Offsets positions = {0};
  llvm::SmallVector<int64_t, 4> extents;
};

std::optional<Offsets> subscriptValues(Folder& folder, const typed::Subscript& subscript, int64_t lower,
                                       int64_t upper) {
  Offsets values;
  if (!subscript.isTriplet()) {
    const Constant* index = folder.evaluate(*subscript.index);
    if (!index || !folder.mayVisit(index->size())) return std::nullopt;
    for (int64_t at = 0; at < index->size(); ++at) values.push_back(index->integer(at));
    return values;
  }
  const auto first = folder.evaluateInteger(subscript.lower, lower);
  const auto last = folder.evaluateInteger(subscript.upper, upper);
  const auto stride = folder.evaluateInteger(subscript.stride, 1);
  if (!first || !last || !stride || *stride == 0) return std::nullopt;
  for (__int128 value = *first; *stride > 0 ? value <= *last : value >= *last; value += *stride) {
    values.push_back(static_cast<int64_t>(value));
    if (value < lower || value > upper) break;
    if (!folder.mayVisit(std::ssize(values))) return std::nullopt;
  }
  return values;
}

std::optional<Selection> select(Folder& folder, const Symbol& array, llvm::ArrayRef<int64_t> extents,
                                llvm::ArrayRef<typed::Subscript> subscripts) {
  Selection selection;
  int64_t stride = 1;
  for (auto [axis, subscript] : llvm::enumerate(subscripts)) {
    const int64_t lower = constantLowerBound(array, static_cast<int>(axis)).value_or(1);
    const int64_t upper = lower + extents[axis] - 1;
    const auto values = subscriptValues(folder, subscript, lower, upper);
    if (!values || !folder.mayVisit(std::ssize(*values) * std::ssize(selection.positions)))
      return std::nullopt;
    if (subscript.isTriplet() || subscript.isVector()) selection.extents.push_back(std::ssize(*values));
    Offsets positions;
    for (const int64_t value : *values) {
      if (value < lower || value > upper) {
        folder.fail(subscriptOutside, value, array, lower, upper);
        return std::nullopt;
      }
      for (const int64_t position : selection.positions)
        positions.push_back(position + (value - lower) * stride);
    }
    selection.positions = std::move(positions);
    stride *= extents[axis];
  }
  return selection;
}

const Constant* componentOf(Folder& folder, const Constant& structure, int64_t index,
                            const Symbol& component) {
  if (component.has(typed::Attribute::Parent))
    return folder.makeScalar(
        component.type, structure.structure(index).take_front(component.type.derived->components.size()));
  const auto& components = structure.type.derived->components;
  // Alike SEQUENCE types have symbols of their own.
  auto found = llvm::find(components, &component);
  if (found == components.end()) found = std::ranges::find(components, component.name, &Symbol::name);
  const Constant* value = structure.structure(index)[found - components.begin()];
  return value ? value : component.value;
}

/// One element of a component, from each element of an array of structures.
const Constant* gather(Folder& folder, const typed::Component& component, const Constant& base,
                       int64_t position) {
  Scalars elements;
  for (int64_t index = 0; index < std::ssize(base.elements); ++index) {
    const Constant* value = componentOf(folder, base, index, *component.component);
    if (!value) return nullptr;
    elements.push_back(value->at(position));
  }
  return folder.make(component.type, base.extents, elements);
}

/// `a(:)%x(2)`
const Constant* foldElementOfEach(Folder& folder, const typed::ArrayRef& reference,
                                  const typed::Component& component) {
  const Constant* base = folder.evaluate(*component.base);
  if (!base) return nullptr;
  const Symbol& array = *component.component;
  llvm::SmallVector<int64_t, 4> extents;
  for (int axis = 0; axis < array.rank(); ++axis) extents.push_back(constantExtent(array, axis).value_or(0));
  const auto selection = select(folder, array, extents, reference.subscripts);
  return selection ? gather(folder, component, *base, selection->positions[0]) : nullptr;
}

} // namespace

const Constant* foldComponent(Folder& folder, const typed::Component& component) {
  const Constant* base = folder.evaluate(*component.base);
  const Symbol& symbol = *component.component;
  if (!base || symbol.isPointer() || symbol.isAllocatable()) return nullptr;
  if (base->extents.empty()) return componentOf(folder, *base, 0, symbol);
  return symbol.rank() == 0 ? gather(folder, component, *base, 0) : nullptr;
}

const Constant* foldArrayRef(Folder& folder, const typed::ArrayRef& reference) {
  const auto* component = llvm::dyn_cast<typed::Component>(reference.base);
  if (component && !component->base->isScalar()) return foldElementOfEach(folder, reference, *component);
  const Constant* base = folder.evaluate(*reference.base);
  if (!base) return nullptr;
  const auto selection = select(folder, *wholeSymbol(*reference.base), base->extents, reference.subscripts);
  if (!selection) return nullptr;
  return folder.generate(base->type, selection->extents,
                         [&](int64_t index) { return base->at(selection->positions[index]); });
}

const Constant* foldSubstring(Folder& folder, const typed::Substring& substring) {
  const Constant* base = folder.evaluate(*substring.base);
  if (!base) return nullptr;
  const auto first = folder.evaluateInteger(substring.first, 1);
  const auto last = folder.evaluateInteger(substring.last, base->type.length);
  if (!first || !last) return nullptr;
  if (*first <= *last && (*first < 1 || *last > base->type.length))
    folder.fail(substringOutside, *first, *last, base->type.length);
  return folder.map(substring.type, base, [&](const Elements& at) {
    return *first <= *last ? at.text(0).slice((*first - 1) * base->type.kind, *last * base->type.kind)
                           : llvm::StringRef("");
  });
}

const Constant* foldComplexPart(Folder& folder, const typed::ComplexPart& part) {
  const Constant* base = folder.evaluate(*part.base);
  if (!base) return nullptr;
  return folder.map(part.type, base, [&](const Elements& at) {
    return part.isImaginary ? at.complex(0).imaginary : at.complex(0).real;
  });
}

} // namespace ufort::sema
