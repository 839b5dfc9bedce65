#include "codegen/statements/assignment.h"

#include "codegen/analysis/overlap.h"
#include "codegen/analysis/values.h"
#include "codegen/core/control.h"
#include "codegen/expressions/checks.h"
#include "codegen/expressions/expressions.h"
#include "codegen/objects/assignment.h"
#include "codegen/objects/dynamic_types.h"
#include "codegen/procedures/calls.h"
#include "codegen/storage/derived.h"

namespace ufort::codegen {
namespace {

using llvm::dyn_cast;
using typed::Expr;

enum class Order : uint8_t { Forward, Backward, Flat };

void forEachInOrder(Context& context, const Extents& extents, Order order,
                    llvm::function_ref<void(Index)> body) {
  if (order == Order::Flat && extents.size() > 1) {
    Extents index(extents.size(), context.index(0));
    return forEachBelow(context, elementCount(context, extents), [&](llvm::Value* position) {
      index[0] = position;
      body(index);
    });
  }
  if (order != Order::Backward) return forEachIndex(context, extents, body);
  forEachIndex(context, extents, [&](Index index) {
    Extents mirrored;
    for (auto [position, extent] : llvm::zip(index, extents))
      mirrored.push_back(subtract(context, subtract(context, extent, context.index(1)), position));
    body(mirrored);
  });
}

void assignElements(Context& context, const Elements& target, const ArrayValue& value, Order order) {
  const Extents extents = commonExtents(context, target.extents, value.extents);
  const bool areBlocks =
      target.storage && target.storage->isContiguous && value.storage && value.storage->isContiguous;
  if (areBlocks && order != Order::Backward && !ownsAllocations(target.type))
    return storeElements(context, *target.storage, value);
  forEachInOrder(context, extents, order, [&](Index index) {
    const Value element = value.element(index);
    assign(context, target.at(index), element);
  });
}

/// Whether a function can build its result in the target itself.
bool canReceiveResult(const Expr& target, const Expr& value) {
  const auto* call = dyn_cast<typed::Call>(&value);
  if (!call || value.isScalar() || !makesNewValue(value) || call->interface->result->isAllocatable())
    return false;
  return !target.type.isCharacter() && !ownsAllocations(target.type) && isSimplyContiguous(target) &&
         !baseSymbol(target)->has(typed::Attribute::Volatile) && !mayRead(target, value);
}

void assignArray(Context& context, const Expr& target, const Expr& value) {
  if (baseSymbol(target) && !context.evaluated.contains(&value) && canReceiveResult(target, value))
    return lowerCallInto(context, llvm::cast<typed::Call>(value), lowerVariable(context, target));
  ArrayValue array = lowerArray(context, value);
  const Elements elements = lowerElementsToDefine(context, target);

  const Hazards hazards = assignmentHazards(target, value, context.materialized);
  const bool isContiguous = elements.storage && elements.storage->isContiguous;
  Order order = isContiguous && isFlat(context, value) ? Order::Flat : Order::Forward;
  if (hazards.always()) {
    array = arrayOf(context, cloneToTemporary(context, array));
    order = isContiguous ? Order::Flat : Order::Forward;
  } else if (hazards.forward) {
    order = Order::Backward;
  }
  assignElements(context, elements, array, order);
}

/// Takes over what a function's result or a constructor owns, which would otherwise be copied and freed.
void moveInto(Context& context, const Variable& target, const Value& value) {
  freeAllocations(context, target);
  store(context, target, value);
  context.builder.CreateMemSet(value.ir, context.builder.getInt8(0), sizeOf(value.type), {});
}

/// Whether the value has the target itself as an operand, and so its shape.
bool hasShapeOf(const Expr& target, const Expr& value) {
  if (value.isScalar()) return false;
  bool found = isSameValue(target, value);
  if (isElementwise(value))
    forEachChild(value, [&](const Expr& operand) { found = found || hasShapeOf(target, operand); });
  return found;
}

/// F2018 10.2.1.3. The old storage is freed last, so the value may lie in it, as in `s = s(2:)`.
void reallocateAndAssign(Context& context, const Holder& holder, const ArrayValue& value,
                         const Extents& lowerBounds, bool isFlat) {
  auto& builder = context.builder;
  const Variable old = heldData(context, holder);
  // A scalar fills an array of whatever shape it has.
  const bool keepsShape = value.rank() < old.rank();
  Variable data = contiguousVariable(context, old.type, nullptr, holder.length ? holder.length : value.length,
                                     keepsShape ? old.extents() : value.extents);
  data.access = holder.access;
  llvm::Value* isNew = builder.CreateIsNull(old.address);
  for (auto [i, dimension] : llvm::enumerate(data.dimensions)) {
    dimension.lower = keepsShape ? old.dimensions[i].lower : lowerBounds[i];
    if (!keepsShape)
      isNew = builder.CreateOr(isNew, builder.CreateICmpNE(dimension.extent, old.dimensions[i].extent));
  }
  if (data.length != old.length)
    isNew = builder.CreateOr(isNew, builder.CreateICmpNE(data.length, old.length));

  const auto allocate = [&] {
    Variable fresh = data;
    fresh.address = allocateBytes(context, sizeInBytes(context, data));
    if (ownsAllocations(data.type))
      builder.CreateMemSet(fresh.address, builder.getInt8(0), sizeInBytes(context, data), {});
    return fresh.address;
  };
  data.address = choose(context, isNew, allocate, [&] { return old.address; });
  assignElements(context, elementsOf(context, data), value, isFlat ? Order::Flat : Order::Forward);
  ifThen(context, isNew, [&] {
    freeHeld(context, holder);
    hold(context, holder, data);
  });
}

/// Takes over a function's allocatable result. If a pointer may be associated with the target, this would
/// not do, since storage that already has the right shape has to stay where it is.
bool canAdoptResult(const Expr& target, const Expr& value) {
  const auto* call = dyn_cast<typed::Call>(&value);
  const typed::Symbol* result = call && call->interface ? call->interface->result : nullptr;
  const auto* name = dyn_cast<typed::Name>(&target);
  if (!result || !result->isAllocatable() || !name || value.rank() != target.rank()) return false;
  const typed::Symbol& symbol = *name->symbol;
  return !symbol.isDummy() && !symbol.has(typed::Attribute::Target) &&
         (!symbol.type.isCharacter() || symbol.lengthKind == typed::LengthKind::Deferred);
}

void adoptResult(Context& context, const Expr& target, const typed::Call& call) {
  const Holder result = lowerHeldResult(context, call);
  const Holder holder = lowerHolder(context, target);
  const Variable old = heldData(context, holder);
  Variable data = heldData(context, result);
  llvm::Value* keepsBounds = context.builder.CreateIsNotNull(old.address);
  for (auto [now, before] : llvm::zip(data.dimensions, old.dimensions))
    keepsBounds =
        context.builder.CreateAnd(keepsBounds, context.builder.CreateICmpEQ(now.extent, before.extent));
  for (auto [now, before] : llvm::zip(data.dimensions, old.dimensions))
    now.lower = context.builder.CreateSelect(keepsBounds, before.lower, context.index(1));
  freeHeld(context, holder);
  hold(context, holder, data);
  nullify(context, result);
}

void assignWholeAllocatable(Context& context, const Expr& target, const Expr& value) {
  if (!context.evaluated.contains(&value) && canAdoptResult(target, value))
    return adoptResult(context, target, llvm::cast<typed::Call>(value));
  ArrayValue array = lowerArray(context, value);
  const Extents lowerBounds = lowerBoundsOf(context, value, array);
  bool flat = isFlat(context, value);
  if (!target.isScalar() && assignmentHazards(target, value, context.materialized).any()) {
    array = arrayOf(context, cloneToTemporary(context, array));
    flat = true;
  }
  reallocateAndAssign(context, lowerHolder(context, target), array, lowerBounds, flat);
}

} // namespace

bool isFlat(const Context& context, const Expr& expr) {
  if (expr.isScalar()) return true;
  if (context.evaluated.contains(&expr)) return false;
  if (expr.value) return true;
  if (!isElementwise(expr))
    return isSimplyContiguous(expr) || (llvm::isa<typed::Call>(expr) && makesNewValue(expr));
  bool flat = true;
  forEachChild(expr, [&](const Expr& operand) { flat = flat && isFlat(context, operand); });
  return flat;
}

Extents lowerBoundsOf(Context& context, const Expr& value, const ArrayValue& array) {
  Extents bounds(array.rank(), context.index(1));
  const auto* cast = dyn_cast<typed::Cast>(&value);
  const Expr& written = cast ? *cast->operand : value;
  if (array.rank() == 0 || !wholeSymbol(written)) return bounds;
  const Variable whole =
      array.storage && !cast && !value.value ? *array.storage : lowerVariable(context, written);
  for (auto [bound, dimension] : llvm::zip(bounds, whole.dimensions)) bound = dimension.lower;
  return bounds;
}

void assign(Context& context, const Variable& target, const Value& value) {
  if (!ownsAllocations(target.type)) return store(context, target, convert(context, value, target.type));
  // The value may be the target, or lie within what the target owns.
  const Variable copy = copyToTemporary(context, Value{target.type, value.ir, target.length});
  duplicateAllocations(context, copy);
  freeAllocations(context, target);
  store(context, target, load(context, copy));
}

void assign(Context& context, const Expr& target, const Value& value) {
  assign(context, lowerVariable(context, target), value);
}

void assignInteger(Context& context, const Expr& target, llvm::Value* integer) {
  llvm::Value* wide = context.builder.CreateIntCast(integer, context.builder.getInt64Ty(),
                                                    !integer->getType()->isIntegerTy(1));
  assign(context, target, {typed::Type::integer(8), wide});
}

void assignAllocatable(Context& context, const Holder& target, const Expr& value) {
  const ArrayValue array = lowerArray(context, value);
  const Extents lowerBounds = lowerBoundsOf(context, value, array);
  const typed::Type& declared = target.symbol->type;
  if (!declared.isDerived())
    return reallocateAndAssign(context, target, array, lowerBounds, isFlat(context, value));

  const typed::Type& type = declared.isPolymorphic ? array.type : declared;
  Variable data =
      contiguousVariable(context, type, nullptr, hasLengthWord(type) ? array.length : nullptr, array.extents);
  data.address = allocateBytes(context, sizeInBytes(context, data));
  for (auto [dimension, lower] : llvm::zip(data.dimensions, lowerBounds)) dimension.lower = lower;
  storeElements(context, data, array);
  duplicateAllocations(context, data);
  hold(context, target, data);
}

void lowerAssignment(Context& context, const Expr& target, const Expr& value) {
  checkPresence(context, target);
  if (isAssignedAsObject(target.type) || value.type.isPolymorphic)
    return lowerObjectAssignment(context, target, value);
  if (isAllocatable(target) && !context.evaluated.contains(&target)) {
    const bool keepsShape = !target.isScalar() && (value.isScalar() || !context.options().reallocatesArrays ||
                                                   hasShapeOf(target, value));
    if (!keepsShape || wholeSymbol(target)->lengthKind == typed::LengthKind::Deferred)
      return assignWholeAllocatable(context, target, value);
  }
  if (!target.isScalar()) return assignArray(context, target, value);
  const Value scalar = lowerScalar(context, value);
  const Variable place = lowerVariable(context, target);
  if (ownsAllocations(target.type) && makesNewValue(value) && !context.evaluated.contains(&value))
    return moveInto(context, place, scalar);
  assign(context, place, scalar);
}

} // namespace ufort::codegen
