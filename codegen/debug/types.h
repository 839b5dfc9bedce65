// The DWARF types of Fortran entities.
#pragma once

#include "sema/typed/symbol.h"

#include <llvm/IR/DIBuilder.h>

namespace ufort::codegen {

/// A length, bound, extent or stride: a constant, a variable that holds it, or null where it does not apply.
using DebugNumber = llvm::PointerUnion<llvm::ConstantInt*, llvm::DIVariable*>;

struct DebugDimension {
  DebugNumber lower;
  /// Null for an assumed size.
  DebugNumber extent;
  /// In bytes. Null if the elements lie end to end.
  DebugNumber stride;
};

class DebugTypes {
public:
  DebugTypes(llvm::DIBuilder& builder, llvm::LLVMContext& llvm) : builder(builder), llvm(llvm) {}

  /// Of one element. `length` is needed only where the type does not give it.
  llvm::DIType* scalar(const typed::Type& type, DebugNumber length = nullptr);
  llvm::DIType* array(llvm::DIType* element, llvm::ArrayRef<DebugDimension> dimensions);
  /// Of a pointer or allocatable, or of an entity of constant size. Null if DWARF cannot describe it.
  llvm::DIType* declared(const typed::Symbol& symbol);

  /// Of a dummy of assumed rank, which lies in a C descriptor.
  llvm::DIType* ofAnyRank(const typed::Symbol& symbol, DebugNumber length);

private:
  llvm::DIType* structure(const typed::DerivedType& type);
  llvm::DIType* described(const typed::Symbol& symbol);
  llvm::DIExpression* field(size_t offset, llvm::ArrayRef<uint64_t> then = {});

  llvm::DIBuilder& builder;
  llvm::LLVMContext& llvm;
  llvm::DenseMap<const typed::DerivedType*, llvm::TypedTrackingMDRef<llvm::DICompositeType>> structures;
};

} // namespace ufort::codegen
