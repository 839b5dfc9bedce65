// Conversions between the two calling conventions of signature.h, for an interface on which they differ.
#pragma once

#include "codegen/procedures/signature.h"

namespace ufort::codegen {

/// Calls code that follows gfortran's convention, with values that were prepared for ufort's signature.
/// `result` has the shape and length of a result that is not returned in registers, and the address of its
/// data or holder; an address that ufort would have returned is stored there too.
llvm::CallInst* callAcrossBridge(Context& context, const typed::Procedure& interface, const Signature& own,
                                 llvm::ArrayRef<llvm::Value*> values, const Variable& result,
                                 llvm::Value* code);

/// A function that follows gfortran's convention, and calls `body`, which follows ufort's.
llvm::Function* defineBridge(FileContext& file, const typed::Procedure& procedure, llvm::Value* body,
                             const llvm::Twine& name, llvm::GlobalValue::LinkageTypes linkage);

} // namespace ufort::codegen
