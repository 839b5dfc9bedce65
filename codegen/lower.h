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
  /// Move, fold and drop operations, as if they raised no exceptions and always rounded to nearest.
  bool ignoreEnvironment = true;
};

/// The -finit- options: what a local variable holds before the program gives it a value.
struct Presets {
  enum class Real : uint8_t { Zero, Infinity, NegativeInfinity, QuietNan, SignalingNan };

  std::optional<int64_t> integer;
  std::optional<Real> real;
  std::optional<bool> logical;
  std::optional<uint8_t> character;
  /// Whether components without a default get them too.
  bool derived = false;
};

/// What a main program sets for the whole process.
struct ProcessSettings {
  /// -fconvert=
  bool swapsBytes = false;
  /// -ffpe-trap=, as bits of runtime::Trap.
  int32_t traps = 0;
  /// A fault names its line and the calls that led there.
  bool tracesFaults = false;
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
  /// -fno-realloc-lhs clears it: an array then keeps its shape, as in Fortran 95.
  bool reallocatesArrays = true;
  Presets presets;
  ProcessSettings process;
};

/// The module already has its target triple and data layout. It is of no use if a limit was reported.
void lower(const typed::Program& program, Diagnostics& diagnostics, const LowerOptions& options,
           llvm::Module& module);

} // namespace ufort::codegen
