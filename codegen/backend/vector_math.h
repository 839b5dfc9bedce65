// glibc's vector math library, of which LLVM's own table knows only a few functions.
#pragma once

#include <llvm/ADT/StringRef.h>

namespace llvm {
class TargetLibraryInfoImpl;
class TargetMachine;
} // namespace llvm

namespace ufort::codegen {

/// Tells the vectorizer of each function that the machine can call, and that the libmvec at this path has.
void addVectorMath(llvm::TargetLibraryInfoImpl& library, const llvm::TargetMachine& machine,
                   llvm::StringRef path);

} // namespace ufort::codegen
