// Folds array constructors, with their implied DOs, and structure constructors.
#include "sema/constants/arithmetic.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/Support/SaveAndRestore.h>

namespace ufort::sema {
namespace {

using typed::Constant;
using typed::Expr;

class Collector {
public:
  Collector(Folder& folder, const typed::Type& type) : folder(folder), type(type) {}

  bool add(llvm::ArrayRef<const Expr*> items) {
    return llvm::all_of(items, [&](const Expr* item) {
      const auto* loop = llvm::dyn_cast<typed::ImpliedDo>(item);
      return loop ? addLoop(*loop) : addValue(*item);
    });
  }

  const Constant* finish() { return folder.make(type, std::ssize(elements), elements); }

private:
  bool addValue(const Expr& item) {
    const Constant* value = folder.evaluate(item);
    if (!value) return false;
    // What is written out in full is no larger than its source.
    const int64_t total = std::ssize(elements) + value->size();
    if (depth > 0 || value->size() > std::ssize(value->elements) ? !folder.mayGrowTo(total)
                                                                 : !folder.mayVisit(total))
      return false;
    if (type.isCharacter() && type.length == typed::unknown) type.length = value->type.length;
    for (int64_t index = 0; index < value->size(); ++index)
      elements.push_back(type.isCharacter() ? fitText(folder, value->text(index), type) : value->at(index));
    return true;
  }

  bool addLoop(const typed::ImpliedDo& loop) {
    const auto start = folder.evaluateInteger(loop.control.start);
    const auto end = folder.evaluateInteger(loop.control.end);
    const auto step = folder.evaluateInteger(loop.control.step, 1);
    if (!start || !end || !step || *step == 0) return false;
    const auto trips =
        static_cast<int64_t>(std::clamp<__int128>((__int128{*end} - *start + *step) / *step, 0, INT32_MAX));
    if (!folder.mayGrowTo(trips) || !folder.mayVisit((totalTrips += trips) / 4)) return false;

    const llvm::SaveAndRestore nested(depth, depth + 1);
    const llvm::SaveAndRestore bindings(folder.bindings);
    const llvm::SaveAndRestore arena(folder.arena);
    // Numbers point at nothing, so the intermediate results of a long loop need not be kept.
    constexpr int64_t tripsPerArena = 256;
    std::optional<Arena> scratch;
    for (int64_t trip = 0; trip < trips; ++trip) {
      if (trip % tripsPerArena == 1 && (type.isNumeric() || type.isLogical()))
        folder.arena = &scratch.emplace();
      folder.bindings[loop.control.variable->symbol] = *start + trip * *step;
      if (!add(loop.items)) return false;
    }
    return true;
  }

  Folder& folder;
  typed::Type type;
  Scalars elements;
  int depth = 0;
  int64_t totalTrips = 0;
};

bool isIntegerLoop(const Expr* item) {
  const auto* loop = llvm::dyn_cast<typed::ImpliedDo>(item);
  return !loop || (loop->control.variable->type.isInteger() && llvm::all_of(loop->items, isIntegerLoop));
}

/// Gives a value the length and the shape of its component.
const Constant* fitComponent(Folder& folder, const typed::Symbol& component, const Constant* value) {
  if (component.type.isCharacter() && value->type.length != component.type.length)
    value = folder.map(component.type, value,
                       [&](const Elements& at) { return fitText(folder, at.text(0), component.type); });
  llvm::SmallVector<int64_t, 4> extents;
  for (int axis = 0; axis < component.rank(); ++axis)
    extents.push_back(constantExtent(component, axis).value_or(0));
  if (!value || value->extents == llvm::ArrayRef(extents)) return value;
  return value->extents.empty() ? broadcast(folder.context, *value, extents) : nullptr;
}

} // namespace

const Constant* foldArrayConstructor(Folder& folder, const typed::ArrayConstructor& constructor) {
  typed::Type type = constructor.type;
  if (constructor.length) {
    const auto length = folder.evaluateInteger(constructor.length);
    if (!length || !folder.mayVisit(*length)) return nullptr;
    type.length = std::max<int64_t>(*length, 0);
  }
  Collector collector(folder, type);
  return llvm::all_of(constructor.items, isIntegerLoop) && collector.add(constructor.items)
             ? collector.finish()
             : nullptr;
}

const Constant* foldStructureConstructor(Folder& folder, const typed::StructureConstructor& constructor) {
  llvm::SmallVector<const Constant*, 8> values;
  if (constructor.parent) {
    const Constant* parent = folder.evaluate(*constructor.parent);
    if (!parent) return nullptr;
    llvm::append_range(values, parent->structure());
  }
  for (auto [component, given] : llvm::drop_begin(
           llvm::zip(constructor.type.derived->components, constructor.components), values.size())) {
    if (!given && !component->initializers.empty()) return nullptr;
    if (!given || llvm::isa<typed::Null>(given)) {
      values.push_back(given ? nullptr : component->value);
      continue;
    }
    const Constant* value = folder.evaluate(*given);
    if (!value || component->isPointer() || component->isAllocatable()) return nullptr;
    values.push_back(fitComponent(folder, *component, value));
    if (!values.back()) return nullptr;
  }
  return folder.makeScalar(constructor.type, folder.arena->copy(values));
}

} // namespace ufort::sema
