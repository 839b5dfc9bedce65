// From LLVM IR to an object file, assembly or optimized IR.
#pragma once

#include "codegen/backend/options.h"

#include <llvm/ADT/StringRef.h>

#include <memory>
#include <string>

namespace llvm {
class LLVMContext;
class Module;
class TargetMachine;
} // namespace llvm

namespace ufort::codegen {

/// Owns the module of one source file, from before it is lowered until it is emitted.
class Backend {
public:
  Backend(llvm::StringRef sourcePath, BackendOptions options, OutputFormat format);
  ~Backend();

  /// At first empty, with the target's triple and data layout.
  llvm::Module& module() { return *ir; }

  /// Puts the bytes in a section of the object that the linker leaves out of programs.
  void embed(llvm::StringRef section, llvm::StringRef bytes);

  /// Optimizes the module, and returns the contents of the output file.
  std::string emit();

private:
  BackendOptions options;
  OutputFormat format;
  std::unique_ptr<llvm::TargetMachine> machine;
  std::unique_ptr<llvm::LLVMContext> context;
  std::unique_ptr<llvm::Module> ir;
};

} // namespace ufort::codegen
