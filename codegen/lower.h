// Code generation: from the typed tree of a file without errors to LLVM IR.
#pragma once

#include <cstdint>
#include <optional>

namespace llvm {
class Module;
} // namespace llvm

namespace ufort {
class Diagnostics;
} // namespace ufort

namespace ufort::typed {
struct Program;
} // namespace ufort::typed

namespace ufort::codegen {

/// What may be done to floating-point arithmetic, though it changes results.
struct MathFreedoms {
  /// Fuse a multiplication and an addition.
  bool contract = true;
  /// Let SUM and its kin take their terms in any order.
  bool reorderReductions = false;
  bool reorder = false;
  bool ignoreParentheses = false;
  bool assumeFinite = false;
  bool useReciprocals = false;
  bool approximate = false;
  bool ignoreSignOfZero = false;
};

struct LowerOptions {
  /// Whether the optimizer will run, so that facts and loop versions are worth emitting.
  bool optimize = false;
  /// Whether it may be told that different types and variables are different storage.
  bool strictAliasing = false;
  /// Whether the file is linked with nothing but the runtime, so that it has every caller of its procedures.
  bool isWholeProgram = false;
  MathFreedoms math;
  /// -frecursive: as if every procedure were RECURSIVE.
  bool allRecursive = false;
  /// Whether several threads may be in a procedure at once, and may wait there for one another.
  bool threads = false;
  /// -fmax-stack-var-size: a larger local variable is static, unless its procedure says RECURSIVE.
  std::optional<int64_t> largestLocal;
  bool checkBounds = false;
  bool checkBits = false;
  bool checkLoops = false;
  bool checkRecursion = false;
  bool debugInfo = false;
};

/// The module already has its target triple and data layout. It is of no use if a limit was reported.
void lower(const typed::Program& program, Diagnostics& diagnostics, const LowerOptions& options,
           llvm::Module& module);

} // namespace ufort::codegen
