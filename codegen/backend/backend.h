// From LLVM IR to an object file, assembly or optimized IR.
#pragma once

#include "codegen/backend/joined_ir.h"
#include "codegen/backend/options.h"

#include <llvm/ADT/StringRef.h>

#include <memory>
#include <optional>
#include <string>

namespace llvm {
class LLVMContext;
class Module;
class TargetMachine;
} // namespace llvm

namespace ufort::codegen {

/// Owns the module of one source file or one link, from when it is empty until it is emitted.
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
  /// Likewise, for a module that is made of the IR that objects kept. Nothing if that cannot be joined.
  std::optional<std::string> emitJoined(llvm::ArrayRef<llvm::StringRef> bitcodes, NameTest isNamedElsewhere);

private:
  std::string optimizeAndEmit();

  BackendOptions options;
  OutputFormat format;
  std::unique_ptr<llvm::TargetMachine> machine;
  std::unique_ptr<llvm::LLVMContext> context;
  std::unique_ptr<llvm::Module> ir;
};

} // namespace ufort::codegen
