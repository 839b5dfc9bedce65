// Descriptors, laid out as runtime::Descriptor, and the pointers and allocatables that are held in them.
//
// Strides count elements, which is what the vectorizer understands. The exception is a complex, character or
// derived array that is a pointer or a TARGET dummy: it must be able to describe any section, so counts
// bytes.
#pragma once

#include "codegen/core/memory.h"

namespace ufort::codegen {

bool hasByteStrides(const typed::Symbol& symbol);
/// The same elements, with strides that count bytes.
Variable withByteStrides(Context& context, const Variable& variable);

llvm::Type* descriptorType(llvm::LLVMContext& llvm, int rank);
void storeDescriptor(Context& context, llvm::Value* descriptor, const Variable& variable);
/// What a descriptor says of an entity declared as `symbol`.
Variable loadDescriptor(Context& context, llvm::Value* descriptor, const typed::Symbol& symbol);

/// A pointer or allocatable itself, as opposed to its data.
struct Holder {
  const typed::Symbol* symbol = nullptr;
  /// Of the bare address or descriptor. Either way the data's address comes first.
  llvm::Value* address = nullptr;
  /// The declared length of a character, unless it is deferred.
  llvm::Value* length = nullptr;
  /// Of the data.
  Access access;
};

llvm::Type* holderType(llvm::LLVMContext& llvm, const typed::Symbol& symbol);
/// Null at run time if it is unallocated or disassociated.
llvm::Value* heldAddress(Context& context, const Holder& holder);
Variable heldData(Context& context, const Holder& holder);
void hold(Context& context, const Holder& holder, const Variable& data);
void holdAddress(Context& context, const Holder& holder, llvm::Value* address);
/// Makes it unallocated or disassociated, without freeing anything.
void nullify(Context& context, const Holder& holder);

} // namespace ufort::codegen
