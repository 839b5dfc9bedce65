// The value is first copied in full, since it may lie within what finalizing the variable ends. The variable
// then takes that copy over.
#include "codegen/objects/assignment.h"

#include "codegen/core/control.h"
#include "codegen/core/runtime_calls.h"
#include "codegen/expressions/checks.h"
#include "codegen/expressions/expressions.h"
#include "codegen/objects/dynamic_types.h"
#include "codegen/objects/finalization.h"
#include "codegen/procedures/calls.h"
#include "codegen/statements/assignment.h"
#include "codegen/storage/derived.h"
#include "sema/typed/bindings.h"

namespace ufort::codegen {
namespace {

/// Gives `to` the value of `from`, which owns nothing afterwards.
using Assigner = void(void* to, void* from);

/// The two have one shape and one dynamic type. `from` owns nothing afterwards.
void takeOver(Context& context, const Variable& to, const Variable& from) {
  const auto move = [&] {
    freeAllocations(context, to);
    storeElements(context, to, arrayOf(context, from));
  };
  const auto callEach = [&](llvm::Value* assigner) {
    forEachIndex(context, to.extents(), [&](Index index) {
      context.builder.CreateCall(
          RuntimeSignature<Assigner>::get(context.llvm()), assigner,
          {elementAt(context, to, index).address, elementAt(context, from, index).address});
    });
  };
  if (!to.type.isPolymorphic) {
    llvm::Function* assigner = to.type.isDerived() ? assignerOf(context.file, *to.type.derived) : nullptr;
    return assigner ? callEach(assigner) : move();
  }
  llvm::Value* assigner = loadEntry(context, to.type, to.length, TableEntry::Assign);
  ifThenElse(context, context.builder.CreateIsNotNull(assigner), [&] { callEach(assigner); }, move);
}

void assignComponentData(Context& context, const Variable& to, const Variable& from,
                         const typed::Binding* defined) {
  if (!defined) return takeOver(context, to, from);
  callWith(context, *defined->procedure, {to, from}, defined);
  freeAllocations(context, from);
}

/// Default-initialized storage with the type and bounds of a model.
Variable allocateLike(Context& context, const Holder& holder, Variable model) {
  model.address = allocateBytes(context, sizeInBytes(context, model));
  model.access = holder.access;
  initialize(context, model);
  hold(context, holder, model);
  return model;
}

void assignComponent(Context& context, const Variable& to, const Variable& from,
                     const typed::Symbol& component) {
  const typed::Binding* defined = definedAssignment(component);
  if (!isIndirect(component))
    return assignComponentData(context, componentOf(context, to, component),
                               componentOf(context, from, component), defined);
  const Holder target = componentHolder(context, to, component);
  const Holder source = componentHolder(context, from, component);
  if (component.isAllocatable()) freeHeld(context, target);
  context.builder.CreateMemCpy(target.address, {}, source.address, {}, *storageSize(component));
  if (component.isPointer() || (!defined && !isAssignedAsObject(component.type))) return;
  ifThen(context, context.builder.CreateIsNotNull(heldAddress(context, source)), [&] {
    const Variable data = heldData(context, source);
    assignComponentData(context, allocateLike(context, target, data), data, defined);
    freeBytes(context, data.address);
  });
}

/// A copy that owns its allocations, of a type that the value has or extends.
Variable ownCopy(Context& context, const typed::Type& type, const ArrayValue& value, const Extents& extents) {
  Variable copy = temporary(context, type, hasLengthWord(type) ? value.length : nullptr, extents);
  storeElements(context, copy, value);
  duplicateAllocations(context, copy);
  return copy;
}

void assignWhole(Context& context, const Variable& target, const ArrayValue& value) {
  const Variable copy =
      ownCopy(context, target.type, value, commonExtents(context, target.extents(), value.extents));
  finalize(context, target);
  takeOver(context, target, copy);
}

void reallocateAndAssign(Context& context, const Holder& holder, const ArrayValue& value,
                         const Extents& lowerBounds) {
  auto& builder = context.builder;
  const typed::Type& declared = holder.symbol->type;
  const Variable old = heldData(context, holder);
  // A scalar fills an array of whatever shape it has.
  const bool keepsShape = value.rank() < old.rank();
  Variable copy = ownCopy(context, declared.isPolymorphic ? value.type : declared, value,
                          keepsShape ? old.extents() : value.extents);

  llvm::Value* isNew = builder.CreateIsNull(old.address);
  for (auto [i, dimension] : llvm::enumerate(copy.dimensions)) {
    dimension.lower = keepsShape ? old.dimensions[i].lower : lowerBounds[i];
    isNew = builder.CreateOr(isNew, builder.CreateICmpNE(dimension.extent, old.dimensions[i].extent));
  }
  if (declared.isPolymorphic)
    isNew = builder.CreateOr(isNew,
                             builder.CreateICmpNE(typeWordOf(context, copy.type, copy.length), old.length));
  const auto replace = [&] {
    destroyHeld(context, holder);
    allocateLike(context, holder, copy);
  };
  ifThenElse(context, isNew, replace, [&] { finalize(context, old); });

  Variable target = copy;
  target.address = heldAddress(context, holder);
  target.access = holder.access;
  takeOver(context, target, copy);
}

} // namespace

llvm::Function* assignerOf(FileContext& file, const typed::DerivedType& type) {
  if (!type.hasAssignedComponents) return nullptr;
  const auto [function, isNew] = declareTypeFunction(
      file, type, TableEntry::Assign, RuntimeSignature<Assigner>::get(file.module.getContext()));
  if (!isNew) return function;
  Context context(file, *function, nullptr);
  const Variable to{typed::Type::of(type), function->getArg(0)};
  const Variable from{to.type, function->getArg(1)};
  for (const typed::Symbol* component : type.components) {
    const CleanupScope scope(context);
    assignComponent(context, to, from, *component);
  }
  context.builder.CreateRetVoid();
  finishFunction(context);
  return function;
}

void assignObject(Context& context, const Variable& target, const Value& value) {
  assignWhole(context, target, arrayOf(context, inMemory(context, value)));
}

void lowerObjectAssignment(Context& context, const typed::Expr& target, const typed::Expr& value) {
  const ArrayValue array = lowerArray(context, value);
  if (isAllocatable(target) && !context.evaluated.contains(&target))
    return reallocateAndAssign(context, lowerHolder(context, target), array,
                               lowerBoundsOf(context, value, array));
  const Elements elements = lowerElementsToDefine(context, target);
  if (elements.storage) return assignWhole(context, *elements.storage, array);
  const Variable copy =
      ownCopy(context, target.type, array, commonExtents(context, elements.extents, array.extents));
  forEachIndex(context, elements.extents, [&](Index index) {
    const Variable element = elements.at(index);
    finalize(context, element);
    takeOver(context, element, elementAt(context, copy, index));
  });
}

} // namespace ufort::codegen
