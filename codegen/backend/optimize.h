// The IR optimizer. Its source is the only one that includes PassBuilder, which is slow to compile.
#pragma once

#include "codegen/backend/options.h"

namespace llvm {
class Module;
class TargetLibraryInfoImpl;
class TargetMachine;
} // namespace llvm

namespace ufort::codegen {

void optimize(llvm::Module& module, llvm::TargetMachine& machine, const llvm::TargetLibraryInfoImpl& library,
              const BackendOptions& options);

} // namespace ufort::codegen
