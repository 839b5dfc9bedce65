// The settings of LLVM that can only be reached through its own command-line options.
#pragma once

namespace ufort::codegen {

/// Applies ufort's settings, and after them any in the environment variable UFORT_LLVM_OPTIONS. They hold for
/// the whole process, so only the first call does anything.
void tuneLlvm();

} // namespace ufort::codegen
