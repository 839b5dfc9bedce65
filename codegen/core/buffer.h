// Bytes that a statement gathers at run time, when it cannot tell beforehand how many there will be.
#pragma once

#include "codegen/core/context.h"

namespace ufort::codegen {

/// It lasts as long as the innermost CleanupScope. A copy refers to the same bytes.
class Buffer {
public:
  /// With a capacity, which must be enough, it never has to check for room.
  explicit Buffer(Context& context, llvm::Value* capacity = nullptr);

  /// Room for more bytes, valid until the next call.
  llvm::Value* append(llvm::Value* bytes) const;
  void rewind() const;
  /// After rewinding, the pieces again in the order that they were appended.
  llvm::Value* next(llvm::Value* bytes) const;
  llvm::Value* data() const;

private:
  Context& context;
  llvm::Value* dataSlot;
  llvm::Value* positionSlot;
  /// Null if it does not grow.
  llvm::Value* capacitySlot = nullptr;
};

} // namespace ufort::codegen
