// Code generation: from the typed tree of a file without errors to LLVM IR.
#pragma once

namespace llvm {
class Module;
} // namespace llvm

namespace ufort {
class SourceManager;
} // namespace ufort

namespace ufort::typed {
struct Program;
} // namespace ufort::typed

namespace ufort::codegen {

struct LowerOptions {
  /// Whether the optimizer will run, so that facts and loop versions are worth emitting.
  bool optimize = false;
  bool fastMath = false;
  /// Whether SUM and its kin may take their terms in any order.
  bool reorderReductions = false;
  /// Whether a multiplication and an addition may be fused.
  bool contract = true;
  bool checkBounds = false;
  bool debugInfo = false;
};

/// The module already has its target triple and data layout.
void lower(const typed::Program& program, const SourceManager& sources, const LowerOptions& options,
           llvm::Module& module);

} // namespace ufort::codegen
