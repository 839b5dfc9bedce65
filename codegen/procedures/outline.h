// Moves code out of a procedure into a function that a library can call, perhaps later or on another thread.
//
// The code is lowered as it would be in place. Whatever values of the procedure it then turns out to use,
// such as addresses, bounds and the host's frame, are its captures: they are copied to a record, and from
// there to the parameters of its function. Those can say what a dummy's can, so its loops are optimized as
// the procedure's are.
#pragma once

#include "codegen/core/context.h"

namespace ufort::codegen {

class Outline {
public:
  /// `lowerBody` is given the new function's context, whose `returnTarget` is its end. It may use any value
  /// that is available where the captures will be stored.
  Outline(Context& outer, llvm::StringRef purpose, llvm::function_ref<void(Context&)> lowerBody);

  /// Of the record, which must be aligned to 8 bytes.
  int64_t recordBytes() const;
  /// Fills the record, where the procedure's code has got to.
  void storeCaptures(llvm::Value* record) const;
  /// A function of the library's type that runs the code, and returns nothing or zero.
  llvm::Function* makeEntry(llvm::FunctionType* type,
                            llvm::function_ref<llvm::Value*(Context&)> findRecord) const;

private:
  Context& outer;
  llvm::SmallVector<llvm::Value*, 16> captures;
  llvm::StructType* layout = nullptr;
  llvm::Function* body = nullptr;
};

} // namespace ufort::codegen
