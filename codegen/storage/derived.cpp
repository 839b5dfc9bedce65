#include "codegen/storage/derived.h"

#include "codegen/core/aliasing.h"
#include "codegen/core/control.h"
#include "codegen/expressions/constants.h"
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

/// Something done to each component of a value. It is a function of its own, since a type may hold itself.
struct Helper {
  int key;
  const char* name;
  void (*emit)(Context&, const Variable& parent, const typed::Symbol& component);
};

constexpr Helper initializer{0, "initialize.", initializeComponent};
constexpr Helper duplicator{1, "duplicate.", duplicateComponent};
constexpr Helper destructor{2, "free.", freeComponent};

llvm::Function* functionFor(FileContext& file, const Helper& helper, const typed::DerivedType& type) {
  if (llvm::Function* known = file.typeHelpers.lookup({&type, helper.key})) return known;
  llvm::LLVMContext& llvm = file.module.getContext();
  auto* signature =
      llvm::FunctionType::get(llvm::Type::getVoidTy(llvm), {llvm::PointerType::getUnqual(llvm)}, false);
  auto* function = llvm::Function::Create(signature, llvm::Function::InternalLinkage,
                                          helper.name + type.symbol->name, file.module);
  file.typeHelpers[{&type, helper.key}] = function;

  Context context(file, *function, nullptr);
  const Variable value{typed::Type::of(type), function->getArg(0)};
  for (const typed::Symbol* component : type.components) {
    const CleanupScope scope(context);
    helper.emit(context, value, *component);
  }
  context.builder.CreateRetVoid();
  finishFunction(context);
  return function;
}

void applyToElements(Context& context, const Helper& helper, const Variable& variable) {
  llvm::Function* function = functionFor(context.file, helper, *variable.type.derived);
  const Variable all = variable.isContiguous ? flatten(context, variable) : variable;
  forEachIndex(context, all.extents(), [&](Index index) {
    context.builder.CreateCall(function, {elementAt(context, all, index).address});
  });
}

} // namespace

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
  if (needsInitialization(variable.type)) applyToElements(context, initializer, variable);
}

void duplicateAllocations(Context& context, const Variable& variable) {
  if (ownsAllocations(variable.type)) applyToElements(context, duplicator, variable);
}

void freeAllocations(Context& context, const Variable& variable) {
  if (ownsAllocations(variable.type)) applyToElements(context, destructor, variable);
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
