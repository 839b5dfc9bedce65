#include "codegen/objects/finalization.h"

#include "codegen/core/control.h"
#include "codegen/core/runtime_calls.h"
#include "codegen/objects/dynamic_types.h"
#include "codegen/procedures/calls.h"
#include "codegen/storage/derived.h"
#include "runtime/abi/descriptor.h"
#include "sema/typed/bindings.h"

namespace ufort::codegen {
namespace {

using typed::DerivedType;

/// The elements are evenly spaced. A parent's finalizer is given the same, and so sees a part of each.
using Finalizer = void(void* first, int64_t count, int64_t spacing, int64_t rank, const int64_t* extents);

Variable spacedElements(Context& context, const DerivedType& type, llvm::Value* first, llvm::Value* spacing,
                        llvm::ArrayRef<llvm::Value*> extents) {
  Variable elements = contiguousVariable(context, typed::Type::of(type), first, nullptr, extents);
  for (Dimension& dimension : elements.dimensions)
    dimension.stride = multiply(context, dimension.stride, spacing);
  elements.hasByteStrides = !extents.empty();
  elements.isContiguous = extents.empty();
  return elements;
}

void callFinalSubroutine(Context& context, const DerivedType& type, const Variable& all) {
  auto& builder = context.builder;
  llvm::Value* isFinalized = builder.getFalse();
  const typed::Symbol* elemental = nullptr;
  for (int rank = 0; rank <= runtime::maximumRank; ++rank) {
    const typed::Symbol* final = finalSubroutine(type, rank);
    if (final && final->procedure()->isElemental) elemental = final;
    if (!final || final == elemental) continue;
    llvm::Value* hasRank = builder.CreateICmpEQ(context.function.getArg(3), context.index(rank));
    isFinalized = builder.CreateOr(hasRank, isFinalized);
    ifThen(context, hasRank, [&] {
      Extents extents;
      for (int i = 0; i < rank; ++i)
        extents.push_back(builder.CreateLoad(
            builder.getInt64Ty(),
            builder.CreateConstGEP1_64(builder.getInt64Ty(), context.function.getArg(4), i)));
      callWith(context, *final,
               {spacedElements(context, type, all.address, all.dimensions[0].stride, extents)});
    });
  }
  if (elemental)
    ifThen(context, builder.CreateNot(isFinalized), [&] { callWith(context, *elemental, {all}); });
}

bool isFinalizedWithParent(const typed::Symbol* component) {
  return !component->isPointer() && needsFinalization(component->type);
}

void finalizeComponents(Context& context, const Variable& element) {
  for (const typed::Symbol* component : element.type.derived->ownComponents()) {
    if (!isFinalizedWithParent(component)) continue;
    if (!component->isAllocatable()) {
      finalize(context, componentOf(context, element, *component));
      continue;
    }
    const Holder holder = componentHolder(context, element, *component);
    destroyHeld(context, holder);
    nullify(context, holder);
  }
}

// F2018 7.5.6.2: the type's own subroutine, then its components, then its parent.
void defineFinalizer(FileContext& file, llvm::Function& function, const DerivedType& type) {
  Context context(file, function, nullptr);
  {
    const CleanupScope scope(context);
    const Variable all =
        spacedElements(context, type, function.getArg(0), function.getArg(2), {function.getArg(1)});
    callFinalSubroutine(context, type, all);
    if (llvm::any_of(type.ownComponents(), isFinalizedWithParent))
      forEachIndex(context, all.extents(),
                   [&](Index index) { finalizeComponents(context, elementAt(context, all, index)); });
    if (llvm::Function* parent = type.parent ? finalizerOf(file, *type.parent) : nullptr)
      context.builder.CreateCall(parent,
                                 llvm::to_vector_of<llvm::Value*>(llvm::make_pointer_range(function.args())));
  }
  context.builder.CreateRetVoid();
  finishFunction(context);
}

} // namespace

llvm::Function* finalizerOf(FileContext& file, const DerivedType& type) {
  if (!type.needsFinalization) return nullptr;
  const auto [function, isNew] = declareTypeFunction(
      file, type, TableEntry::Finalize, RuntimeSignature<Finalizer>::get(file.module.getContext()));
  if (isNew) defineFinalizer(file, *function, type);
  return function;
}

void finalize(Context& context, const Variable& elements, llvm::Value* rank, llvm::Value* extents) {
  const typed::Type& type = elements.type;
  llvm::Value* finalizer = type.isPolymorphic
                               ? loadEntry(context, type, elements.length, TableEntry::Finalize)
                               : finalizerOf(context.file, *type.derived);
  ifThen(context, type.isPolymorphic ? context.builder.CreateIsNotNull(finalizer) : context.builder.getTrue(),
         [&] {
           const CleanupScope scope(context);
           const Variable even =
               elements.rank() > 1 ? makeContiguous(context, elements, Transfer::InOut) : elements;
           context.builder.CreateCall(RuntimeSignature<Finalizer>::get(context.llvm()), finalizer,
                                      {even.address, elementCount(context, even.extents()),
                                       even.rank() == 0 ? context.index(0) : strideInBytes(context, even, 0),
                                       rank, extents});
         });
}

void finalize(Context& context, const Variable& variable) {
  if (!needsFinalization(variable.type)) return;
  auto& builder = context.builder;
  llvm::Value* extents = llvm::ConstantPointerNull::get(builder.getPtrTy());
  if (variable.rank() > 0)
    extents = stackSlot(context, llvm::ArrayType::get(builder.getInt64Ty(), variable.rank()));
  for (const auto [i, dimension] : llvm::enumerate(variable.dimensions))
    builder.CreateStore(dimension.extent, builder.CreateConstGEP1_64(builder.getInt64Ty(), extents, i));
  finalize(context, variable, context.index(variable.rank()), extents);
}

void destroy(Context& context, const Variable& variable) {
  finalize(context, variable);
  freeAllocations(context, variable);
}

void destroyLater(Context& context, const Variable& variable) {
  if (needsFinalization(variable.type) || ownsAllocations(variable.type))
    addCleanup(context, [&context, variable] { destroy(context, variable); });
}

void destroyHeld(Context& context, const Holder& holder) {
  if (!needsFinalization(holder.symbol->type)) return freeHeld(context, holder);
  ifThen(context, context.builder.CreateIsNotNull(heldAddress(context, holder)), [&] {
    const Variable data = heldData(context, holder);
    destroy(context, data);
    freeBytes(context, data.address);
  });
}

} // namespace ufort::codegen
