// glibc's vector math library, of which LLVM's own table knows only a few functions.
#pragma once

namespace llvm {
class TargetLibraryInfoImpl;
class TargetMachine;
} // namespace llvm

namespace ufort::codegen {

/// Tells the vectorizer of each libmvec function that the machine can call.
void addVectorMath(llvm::TargetLibraryInfoImpl& library, const llvm::TargetMachine& machine);

} // namespace ufort::codegen
