// The settings of LLVM that can only be reached through its own command-line options.
#pragma once

namespace llvm {
class TargetMachine;
} // namespace llvm

namespace ufort::codegen {

/// Applies ufort's settings, and after them any in the environment variable UFORT_LLVM_OPTIONS. They hold for
/// the whole process, so only the first call does anything.
void tuneLlvm(const llvm::TargetMachine& machine);

} // namespace ufort::codegen
