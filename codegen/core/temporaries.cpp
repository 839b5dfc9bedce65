// The part of memory.h that finds storage, on the stack or the heap.
#include "codegen/core/aliasing.h"
#include "codegen/core/control.h"
#include "codegen/core/memory.h"
#include "codegen/core/runtime_calls.h"
#include "runtime/abi/program.h"

#include <cstdlib>
#include <cstring>

namespace ufort::codegen {
namespace {

struct StackLimits {
  /// The largest temporary of constant size that goes on the stack.
  int64_t constant;
  /// What is set aside for one whose size is not known. Unlike a variable-length frame, this can be inlined.
  int64_t reserved;
};

StackLimits stackLimits(const Context& context) {
  const bool mayRunDeep = context.procedure && context.procedure->isRecursive;
  return mayRunDeep ? StackLimits{32 << 10, 128} : StackLimits{64 << 10, 2048};
}

llvm::Value* stackBytes(Context& context, int64_t bytes) {
  return stackSlot(context, llvm::ArrayType::get(context.builder.getInt8Ty(), std::max<int64_t>(bytes, 1)),
                   "temporary");
}

/// An i1: whether two scalars differ in any bit.
llvm::Value* bitsDiffer(Context& context, const Variable& a, const Variable& b) {
  auto& builder = context.builder;
  llvm::Value* bytes = elementBytes(context, a.type, a.length);
  if (isInMemory(a.type))
    return builder.CreateIsNotNull(
        onlyReadsArguments(CALL_RUNTIME(context, memcmp, a.address, b.address, bytes)));
  llvm::Type* bits = builder.getIntNTy(8 * sizeOf(a.type));
  return builder.CreateICmpNE(builder.CreateAlignedLoad(bits, a.address, llvm::Align(1)),
                              builder.CreateAlignedLoad(bits, b.address, llvm::Align(1)));
}

/// Copies elements bit for bit, a structure's padding included, so that they compare equal afterwards.
void copyBits(Context& context, const Variable& to, const Variable& from, bool onlyChanges) {
  forEachIndex(context, to.extents(), [&](Index index) {
    const Variable target = elementAt(context, to, index);
    const Variable source = elementAt(context, from, index);
    ifThen(context, onlyChanges ? bitsDiffer(context, target, source) : context.builder.getTrue(), [&] {
      // A real(10) has padding.
      if (to.type.isNumeric() && to.type.kind != 10) return store(context, target, load(context, source));
      context.builder.CreateMemCpy(target.address, {}, source.address, {},
                                   elementBytes(context, to.type, to.length));
    });
  });
}

} // namespace

llvm::AllocaInst* stackSlot(Context& context, llvm::Type* type, const llvm::Twine& name) {
  // An array of bytes may hold anything.
  const llvm::Align alignment =
      type->isArrayTy() ? llvm::Align(16) : context.file.module.getDataLayout().getPrefTypeAlign(type);
  return new llvm::AllocaInst(type, 0, nullptr, alignment, name, context.prologue->getIterator());
}

llvm::Value* temporaryBytes(Context& context, llvm::Value* bytes) {
  const StackLimits limits = stackLimits(context);
  const std::optional<int64_t> known = knownInteger(bytes);
  if (known && *known <= limits.constant) return stackBytes(context, *known);
  if (known || !context.options().optimize) {
    llvm::Value* address = allocateBytes(context, bytes);
    freeLater(context, address);
    return address;
  }
  llvm::Value* slot = stackBytes(context, limits.reserved);
  llvm::Value* isLarge = context.builder.CreateICmpUGT(bytes, context.index(limits.reserved));
  llvm::Value* address =
      choose(context, isLarge, [&] { return allocateBytes(context, bytes); }, [&] { return slot; });
  addCleanup(context, [&context, isLarge, address] {
    ifThen(context, isLarge, [&] { freeBytes(context, address); });
  });
  return address;
}

Variable temporary(Context& context, const typed::Type& type, llvm::Value* length,
                   llvm::ArrayRef<llvm::Value*> extents) {
  Variable variable = contiguousVariable(context, type, nullptr, length, extents);
  variable.address = extents.empty() && !isInMemory(type)
                         ? stackSlot(context, memoryType(context.llvm(), type), "temporary")
                         : temporaryBytes(context, sizeInBytes(context, variable));
  variable.access = temporaryAccess(context.file, type);
  variable.isTemporary = true;
  return variable;
}

Variable copyToTemporary(Context& context, const Value& value) {
  Variable copy = temporary(context, value.type, value.length);
  store(context, copy, value);
  return copy;
}

Variable copyToTemporary(Context& context, const ArrayValue& array) {
  Variable copy = temporary(context, array.type, array.length, array.extents);
  storeElements(context, copy, array);
  return copy;
}

Variable inMemory(Context& context, const Value& value) {
  return isInMemory(value.type) ? Variable{value.type, value.ir, value.length}
                                : copyToTemporary(context, value);
}

Variable inMemory(Context& context, const ArrayValue& array) {
  if (array.storage) return *array.storage;
  return array.rank() == 0 ? inMemory(context, array.element({})) : copyToTemporary(context, array);
}

Variable makeContiguous(Context& context, const Variable& variable, Transfer transfer) {
  if (variable.isContiguous && !variable.hasByteStrides) return variable;
  Variable result = asContiguous(context, variable);
  const auto pack = [&] {
    Variable copy = result;
    copy.address = temporaryBytes(context, sizeInBytes(context, copy));
    if (transfer == Transfer::InAndChanges) {
      copyBits(context, copy, variable, false);
      addCleanup(context, [&context, variable, copy] { copyBits(context, variable, copy, true); });
      return copy.address;
    }
    // Allocatable components are freed through the copy, even where its values do not matter.
    if (transfer != Transfer::Out || variable.type.isDerived())
      storeElements(context, copy, arrayOf(context, variable));
    if (transfer != Transfer::In)
      addCleanup(context,
                 [&context, variable, copy] { storeElements(context, variable, arrayOf(context, copy)); });
    return copy.address;
  };
  result.address = choose(context, isContiguous(context, variable), [&] { return variable.address; }, pack);
  return result;
}

llvm::Value* allocateBytes(Context& context, llvm::Value* bytes) {
  llvm::CallInst* call = CALL_RUNTIME(context, ufort_allocate, bytes, sourcePosition(context));
  llvm::Function* function = call->getCalledFunction();
  if (function && !function->returnDoesNotAlias()) {
    // Described as malloc is, so that the optimizer can remove an allocation that nothing needs.
    llvm::AttrBuilder attributes(context.llvm());
    attributes.addAllocKindAttr(llvm::AllocFnKind::Alloc | llvm::AllocFnKind::Uninitialized)
        .addAllocSizeAttr(0, std::nullopt)
        .addAttribute("alloc-family", "malloc")
        .addAttribute(llvm::Attribute::WillReturn)
        .addMemoryAttr(llvm::MemoryEffects::inaccessibleMemOnly());
    function->addFnAttrs(attributes);
    function->setReturnDoesNotAlias();
    function->addRetAttr(llvm::Attribute::NonNull);
  }
  return call;
}

void freeBytes(Context& context, llvm::Value* address) { CALL_RUNTIME(context, free, address); }

void freeLater(Context& context, llvm::Value* address) {
  addCleanup(context, [&context, address] { freeBytes(context, address); });
}

} // namespace ufort::codegen
