#include "codegen/expressions/constructors.h"

#include "codegen/analysis/values.h"
#include "codegen/core/aliasing.h"
#include "codegen/core/buffer.h"
#include "codegen/core/control.h"
#include "codegen/expressions/checks.h"
#include "codegen/expressions/expressions.h"
#include "codegen/statements/assignment.h"
#include "codegen/statements/loops.h"
#include "codegen/storage/derived.h"
#include "codegen/storage/variables.h"

namespace ufort::codegen {
namespace {

using Items = llvm::ArrayRef<const typed::Expr*>;

/// Copies an item's elements to the given place in the result.
void storeItem(Context& context, const typed::Type& type, llvm::Value* address, llvm::Value* length,
               const ArrayValue& item) {
  Variable place = contiguousVariable(context, type, address, length, item.extents);
  place.access = temporaryAccess(context.file, type);
  storeElements(context, place, item);
  duplicateAllocations(context, place);
}

/// Without an implied DO, every item's size is known before any is stored.
Variable joinItems(Context& context, const typed::Type& type, llvm::Value* length, Items items) {
  std::vector<ArrayValue> values;
  llvm::Value* count = context.index(0);
  for (const typed::Expr* item : items) {
    values.push_back(lowerArray(context, *item));
    count = add(context, count, elementCount(context, values.back().extents));
  }
  if (type.isCharacter() && !length) {
    length = values.empty() ? context.index(0) : values.front().length;
    for (const ArrayValue& value : values) checkItemLength(context, length, value.length);
  }
  Variable result = temporary(context, type, length, count);
  llvm::Value* position = context.index(0);
  for (const ArrayValue& value : values) {
    storeItem(context, type, elementAt(context, result, position).address, length, value);
    position = add(context, position, elementCount(context, value.extents));
  }
  return result;
}

std::optional<int64_t> constantCount(Items items) {
  int64_t count = 0;
  for (const typed::Expr* item : items) {
    std::optional<int64_t> size;
    if (const auto* loop = llvm::dyn_cast<typed::ImpliedDo>(item)) {
      const auto start = constantInteger(loop->control.start);
      const auto end = constantInteger(loop->control.end);
      const auto step = loop->control.step ? constantInteger(loop->control.step) : 1;
      const auto each = constantCount(loop->items);
      if (start && end && step.value_or(0) != 0 && each)
        size = std::max<int64_t>((*end - *start + *step) / *step, 0) * *each;
    } else {
      size = constantSize(*item);
    }
    if (!size) return std::nullopt;
    count += *size;
  }
  return count;
}

/// The number of elements, if that can be found without evaluating any.
llvm::Value* countAhead(Context& context, Items items) {
  const auto isCountable = [](const typed::Expr* item) {
    const auto* loop = llvm::dyn_cast<typed::ImpliedDo>(item);
    if (!loop) return constantSize(*item).has_value();
    const typed::LoopControl& control = loop->control;
    return constantCount(loop->items) && !hasSideEffects(*control.start) && !hasSideEffects(*control.end) &&
           (!control.step || !hasSideEffects(*control.step));
  };
  if (!llvm::all_of(items, isCountable)) return nullptr;
  llvm::Value* count = context.index(0);
  for (const typed::Expr* item : items) {
    const auto* loop = llvm::dyn_cast<typed::ImpliedDo>(item);
    count = add(context, count,
                loop ? multiply(context, tripCount(context, lowerRange(context, loop->control)),
                                context.index(*constantCount(loop->items)))
                     : context.index(*constantSize(*item)));
  }
  return count;
}

void forEachItem(Context& context, Items items, llvm::function_ref<void(const ArrayValue&)> visit) {
  for (const typed::Expr* item : items) {
    if (const auto* loop = llvm::dyn_cast<typed::ImpliedDo>(item)) {
      forEachTrip(context, loop->control, [&] { forEachItem(context, loop->items, visit); });
    } else {
      const CleanupScope scope(context);
      visit(lowerArray(context, *item));
    }
  }
}

Variable gatherItems(Context& context, const typed::Type& type, llvm::Value* length, Items items) {
  auto& builder = context.builder;
  const bool takesFirstLength = type.isCharacter() && !length;
  llvm::Value* count = takesFirstLength ? nullptr : countAhead(context, items);
  const Buffer buffer(context,
                      count ? multiply(context, count, elementBytes(context, type, length)) : nullptr);
  llvm::Value* countSlot = stackSlot(context, builder.getInt64Ty(), "count");
  llvm::Value* lengthSlot = takesFirstLength ? stackSlot(context, builder.getInt64Ty(), "length") : nullptr;
  builder.CreateStore(context.index(0), countSlot);
  if (lengthSlot) builder.CreateStore(context.index(0), lengthSlot);

  forEachItem(context, items, [&](const ArrayValue& item) {
    llvm::Value* before = builder.CreateLoad(builder.getInt64Ty(), countSlot);
    llvm::Value* itemLength = length;
    if (lengthSlot) {
      llvm::Value* isFirst = builder.CreateIsNull(before);
      itemLength =
          builder.CreateSelect(isFirst, item.length, builder.CreateLoad(builder.getInt64Ty(), lengthSlot));
      builder.CreateStore(itemLength, lengthSlot);
      checkItemLength(context, itemLength, item.length);
    }
    llvm::Value* size = elementCount(context, item.extents);
    builder.CreateStore(add(context, before, size), countSlot);
    storeItem(context, type, buffer.append(multiply(context, size, elementBytes(context, type, itemLength))),
              itemLength, item);
  });

  if (!count) count = builder.CreateLoad(builder.getInt64Ty(), countSlot);
  if (lengthSlot) length = builder.CreateLoad(builder.getInt64Ty(), lengthSlot);
  Variable result = contiguousVariable(context, type, buffer.data(), length, count);
  result.access = temporaryAccess(context.file, type);
  result.isTemporary = true;
  return result;
}

} // namespace

Variable lowerArrayConstructor(Context& context, const typed::ArrayConstructor& constructor) {
  const typed::Type& type = constructor.type;
  llvm::Value* length = nullptr;
  if (constructor.length)
    length = maximum(context, lowerIndex(context, *constructor.length), context.index(0));
  else if (type.isCharacter() && type.length != typed::unknown)
    length = context.index(type.length);
  const bool hasLoops = llvm::any_of(constructor.items, llvm::IsaPred<typed::ImpliedDo>);
  Variable result = (hasLoops ? gatherItems : joinItems)(context, type, length, constructor.items);
  freeAllocationsLater(context, result);
  return result;
}

Variable lowerStructureConstructor(Context& context, const typed::StructureConstructor& constructor) {
  Variable result = temporary(context, constructor.type);
  size_t inherited = 0;
  if (constructor.parent) {
    const CleanupScope scope(context);
    const Variable part{constructor.parent->type.declared(), result.address};
    store(context, part, lowerScalar(context, *constructor.parent));
    duplicateAllocations(context, part);
    inherited = part.type.derived->components.size();
  }
  for (auto [component, value] :
       llvm::drop_begin(llvm::zip(constructor.type.derived->components, constructor.components), inherited)) {
    const CleanupScope scope(context);
    if (!value) {
      initializeComponent(context, result, *component);
    } else if (component->isPointer()) {
      pointAt(context, componentHolder(context, result, *component), *value);
    } else if (component->isAllocatable()) {
      const Holder holder = componentHolder(context, result, *component);
      nullify(context, holder);
      const auto* cast = llvm::dyn_cast<typed::Cast>(value);
      if (llvm::Value* present = lowerPresence(context, cast ? *cast->operand : *value))
        ifThen(context, present, [&] { assignAllocatable(context, holder, *value); });
      else
        assignAllocatable(context, holder, *value);
    } else {
      const Variable place = componentOf(context, result, *component);
      const ArrayValue array = lowerArray(context, *value);
      checkConformance(context, place.extents(), array.extents);
      storeElements(context, place, array);
      duplicateAllocations(context, place);
    }
  }
  freeAllocationsLater(context, result);
  return result;
}

} // namespace ufort::codegen
