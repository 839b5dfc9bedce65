// The machine that code is made for, which always has the host's architecture.
#pragma once

#include "codegen/backend/options.h"

#include <llvm/ADT/StringRef.h>

#include <memory>

namespace llvm {
class Module;
class TargetMachine;
} // namespace llvm

namespace ufort::codegen {

/// Whether -march and -mtune may name this processor.
bool isProcessor(llvm::StringRef name);
/// Whether the name is an instruction set extension, such as `avx2`.
bool isProcessorFeature(llvm::StringRef name);

/// The options' processors and features must be known ones.
std::unique_ptr<llvm::TargetMachine> createTargetMachine(const BackendOptions& options);

/// Gives an empty module the triple and layout that lowering needs.
void prepareModule(llvm::Module& module, const llvm::TargetMachine& machine, const BackendOptions& options);

/// Tells each function which processor it is for. The optimizer reads this from the function.
void addTargetAttributes(llvm::Module& module, const llvm::TargetMachine& machine,
                         const BackendOptions& options);

/// A part of that: lets code reach what the module defines directly, where the relocation allows.
void bindDefinitionsLocally(llvm::Module& module, const BackendOptions& options);

} // namespace ufort::codegen
