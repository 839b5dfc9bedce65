// Makes one module of the IR that several objects have kept.
#pragma once

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/STLFunctionalExtras.h>
#include <llvm/ADT/StringRef.h>

namespace llvm {
class Module;
} // namespace llvm

namespace ufort::codegen {

using NameTest = llvm::function_ref<bool(llvm::StringRef)>;

/// Adds them to an empty module, and hides the definitions that nothing else names. Returns false, and says
/// nothing, if they cannot be read or do not go together.
bool joinIr(llvm::Module& module, llvm::ArrayRef<llvm::StringRef> bitcodes, NameTest isNamedElsewhere);

} // namespace ufort::codegen
