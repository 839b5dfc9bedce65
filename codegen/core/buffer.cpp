#include "codegen/core/buffer.h"

#include "codegen/core/control.h"
#include "codegen/core/memory.h"
#include "codegen/core/runtime_calls.h"
#include "runtime/abi/program.h"

namespace ufort::codegen {

Buffer::Buffer(Context& context, llvm::Value* capacity)
    : context(context), dataSlot(stackSlot(context, context.builder.getPtrTy(), "buffer")),
      positionSlot(stackSlot(context, context.builder.getInt64Ty(), "position")) {
  auto& builder = context.builder;
  rewind();
  if (capacity) {
    builder.CreateStore(temporaryBytes(context, capacity), dataSlot);
    return;
  }
  llvm::Value* firstCapacity = context.index(256);
  capacitySlot = stackSlot(context, builder.getInt64Ty(), "capacity");
  builder.CreateStore(firstCapacity, capacitySlot);
  builder.CreateStore(allocateBytes(context, firstCapacity), dataSlot);
  addCleanup(context, [&context, buffer = *this] { freeBytes(context, buffer.data()); });
}

llvm::Value* Buffer::append(llvm::Value* bytes) const {
  if (!capacitySlot) return next(bytes);
  auto& builder = context.builder;
  llvm::Value* needed = add(context, builder.CreateLoad(builder.getInt64Ty(), positionSlot), bytes);
  ifThen(context, builder.CreateICmpSGT(needed, builder.CreateLoad(builder.getInt64Ty(), capacitySlot)), [&] {
    llvm::Value* capacity = multiply(context, needed, context.index(2));
    builder.CreateStore(CALL_RUNTIME(context, ufort_reallocate, data(), capacity, sourcePosition(context)),
                        dataSlot);
    builder.CreateStore(capacity, capacitySlot);
  });
  return next(bytes);
}

void Buffer::rewind() const { context.builder.CreateStore(context.index(0), positionSlot); }

llvm::Value* Buffer::next(llvm::Value* bytes) const {
  llvm::Value* position = context.builder.CreateLoad(context.builder.getInt64Ty(), positionSlot);
  context.builder.CreateStore(add(context, position, bytes), positionSlot);
  return offsetBy(context, data(), position);
}

llvm::Value* Buffer::data() const { return context.builder.CreateLoad(context.builder.getPtrTy(), dataSlot); }

} // namespace ufort::codegen
