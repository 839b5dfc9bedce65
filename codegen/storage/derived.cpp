#include "codegen/storage/derived.h"

#include "codegen/core/aliasing.h"
#include "codegen/core/control.h"
#include "codegen/core/runtime_calls.h"
#include "codegen/expressions/constants.h"
#include "codegen/objects/dynamic_types.h"
#include "codegen/statements/assignment.h"
#include "codegen/storage/variables.h"

namespace ufort::codegen {
namespace {

void duplicateComponent(Context& context, const Variable& parent, const typed::Symbol& component) {
  if (component.isPointer()) return;
  if (!component.isAllocatable()) {
    if (ownsAllocations(component.type))
      duplicateAllocations(context, componentOf(context, parent, component));
    return;
  }
  const Holder holder = componentHolder(context, parent, component);
  ifThen(context, context.builder.CreateIsNotNull(heldAddress(context, holder)), [&] {
    Variable data = heldData(context, holder);
    llvm::Value* bytes = sizeInBytes(context, data);
    llvm::Value* original = std::exchange(data.address, allocateBytes(context, bytes));
    context.builder.CreateMemCpy(data.address, {}, original, {}, bytes);
    holdAddress(context, holder, data.address);
    duplicateAllocations(context, data);
  });
}

void freeComponent(Context& context, const Variable& parent, const typed::Symbol& component) {
  if (component.isAllocatable())
    freeHeld(context, componentHolder(context, parent, component));
  else if (!component.isPointer() && ownsAllocations(component.type))
    freeAllocations(context, componentOf(context, parent, component));
}

using ComponentFunction = void(void* value);

void applyToElements(Context& context, TableEntry entry, const Variable& variable) {
  const auto callEach = [&](llvm::Value* function) {
    const Variable all = variable.isContiguous && variable.rank() > 1 ? flatten(context, variable) : variable;
    forEachIndex(context, all.extents(), [&](Index index) {
      context.builder.CreateCall(RuntimeSignature<ComponentFunction>::get(context.llvm()), function,
                                 {elementAt(context, all, index).address});
    });
  };
  if (!variable.type.isPolymorphic)
    return callEach(componentFunction(context.file, *variable.type.derived, entry));
  llvm::Value* function = loadEntry(context, variable.type, variable.length, entry);
  ifThen(context, context.builder.CreateIsNotNull(function), [&] { callEach(function); });
}

const char* nameOf(TableEntry entry) {
  switch (entry) {
  case TableEntry::Initialize: return "initialize.";
  case TableEntry::Duplicate: return "duplicate.";
  case TableEntry::Free: return "free.";
  case TableEntry::Finalize: return "finalize.";
  case TableEntry::Assign: return "assign.";
  case TableEntry::Size:
  case TableEntry::Depth:
  case TableEntry::Lineage:
  case TableEntry::Bindings: break;
  }
  llvm_unreachable("not a function that the compiler makes");
}

} // namespace

std::pair<llvm::Function*, bool> declareTypeFunction(FileContext& file, const typed::DerivedType& type,
                                                     TableEntry entry, llvm::FunctionType* signature) {
  llvm::Function*& function = file.typeHelpers[{&type, static_cast<int>(entry)}];
  if (function) return {function, false};
  function = llvm::Function::Create(signature, llvm::Function::InternalLinkage,
                                    nameOf(entry) + type.symbol->name, file.module);
  return {function, true};
}

// It is a function of its own, since a type may hold itself.
llvm::Function* componentFunction(FileContext& file, const typed::DerivedType& type, TableEntry entry) {
  const bool initializes = entry == TableEntry::Initialize;
  if (!(initializes ? needsInitialization : ownsAllocations)(typed::Type::of(type))) return nullptr;
  const auto [function, isNew] = declareTypeFunction(
      file, type, entry, RuntimeSignature<ComponentFunction>::get(file.module.getContext()));
  if (!isNew) return function;

  const auto emit = initializes                 ? initializeComponent
                    : entry == TableEntry::Free ? freeComponent
                                                : duplicateComponent;
  Context context(file, *function, nullptr);
  const Variable value{typed::Type::of(type), function->getArg(0)};
  for (const typed::Symbol* component : type.components) {
    const CleanupScope scope(context);
    emit(context, value, *component);
  }
  context.builder.CreateRetVoid();
  finishFunction(context);
  return function;
}

Holder componentHolder(Context& context, const Variable& parent, const typed::Symbol& component) {
  return {&component, offsetBy(context, parent.address, context.index(component.offset)),
          declaredLength(context, component),
          componentAccess(context.file, parent.access, *parent.type.derived, component)};
}

Variable componentOf(Context& context, const Variable& parent, const typed::Symbol& component) {
  const Holder place = componentHolder(context, parent, component);
  if (isIndirect(component)) return heldData(context, place);
  Variable data = explicitShape(context, component, place.address, place.length);
  data.access = place.access;
  return data;
}

void initializeComponent(Context& context, const Variable& parent, const typed::Symbol& component) {
  if (isIndirect(component)) {
    const Holder holder = componentHolder(context, parent, component);
    nullify(context, holder);
    for (const typed::Initializer& initializer : component.initializers)
      if (initializer.target) pointAt(context, holder, *initializer.target);
  } else if (component.value) {
    storeElements(context, componentOf(context, parent, component),
                  lowerConstantArray(context, *component.value));
  } else if (needsInitialization(component.type)) {
    initialize(context, componentOf(context, parent, component));
  }
}

void initialize(Context& context, const Variable& variable) {
  if (needsInitialization(variable.type)) applyToElements(context, TableEntry::Initialize, variable);
}

void duplicateAllocations(Context& context, const Variable& variable) {
  if (ownsAllocations(variable.type)) applyToElements(context, TableEntry::Duplicate, variable);
}

void freeAllocations(Context& context, const Variable& variable) {
  if (ownsAllocations(variable.type)) applyToElements(context, TableEntry::Free, variable);
}

void freeAllocationsLater(Context& context, const Variable& variable) {
  if (ownsAllocations(variable.type))
    addCleanup(context, [&context, variable] { freeAllocations(context, variable); });
}

void freeHeld(Context& context, const Holder& holder) {
  llvm::Value* address = heldAddress(context, holder);
  if (!ownsAllocations(holder.symbol->type)) return freeBytes(context, address);
  ifThen(context, context.builder.CreateIsNotNull(address), [&] {
    freeAllocations(context, heldData(context, holder));
    freeBytes(context, address);
  });
}

Variable cloneToTemporary(Context& context, const ArrayValue& array) {
  Variable copy = copyToTemporary(context, array);
  duplicateAllocations(context, copy);
  freeAllocationsLater(context, copy);
  return copy;
}

} // namespace ufort::codegen
