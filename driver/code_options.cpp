#include "driver/code_options.h"

#include "codegen/backend/target.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

namespace ufort::driver {
namespace {

using codegen::OptimizationLevel;
using codegen::Relocation;
using llvm::StringRef;

bool setOptimization(Options& options, StringRef level) {
  using enum OptimizationLevel;
  options.math.isOfast = level == "fast";
  if (unsigned number = 0; level == "fast" || (!level.getAsInteger(10, number) && number > 3)) level = "3";
  return choose<OptimizationLevel>(options.backend.level, level,
                                   {{"0", None},
                                    {"", Less},
                                    {"1", Less},
                                    {"g", Less},
                                    {"2", Default},
                                    {"3", Aggressive},
                                    {"s", Size},
                                    {"z", Size}});
}

template <std::string codegen::BackendOptions::* which> bool setProcessor(Options& options, StringRef name) {
  options.backend.*which = name.str();
  return codegen::isProcessor(name) || (name == "generic" && which == &codegen::BackendOptions::tuneCpu);
}

bool setFeature(Options& options, StringRef name) {
  const bool off = name.consume_front("no-");
  options.backend.features.push_back((off ? "-" : "+") + name.str());
  return codegen::isProcessorFeature(name);
}

bool setVectorWidth(Options& options, StringRef bits) {
  options.backend.vectorWidth = bits.str();
  return llvm::is_contained({"128", "256", "512"}, bits);
}

bool setContraction(Options& options, StringRef when) {
  return choose<bool>(options.lowering.math.contract, when, {{"fast", true}, {"on", false}, {"off", false}});
}

bool setChecks(Options& options, StringRef list) {
  for (StringRef name : llvm::split(list, ',')) {
    const bool on = !name.consume_front("no-");
    if (!llvm::is_contained({"all", "array-temps", "bits", "bounds", "do", "mem", "pointer", "recursion"},
                            name))
      return false;
    const auto names = [&](StringRef check) { return name == "all" || name == check; };
    if (names("bounds") || (on && name == "pointer")) options.lowering.checkBounds = on;
    if (names("bits")) options.lowering.checkBits = on;
    if (names("do")) options.lowering.checkLoops = on;
    if (names("recursion")) options.lowering.checkRecursion = on;
  }
  return true;
}

bool setDebugInfo(Options& options, StringRef kind) {
  options.lowering.debugInfo = kind != "0";
  return llvm::is_contained({"", "0", "1", "2", "3"}, kind) || kind.starts_with("gdb") ||
         kind.starts_with("dwarf");
}

bool setLargestLocal(Options& options, StringRef bytes) {
  int64_t& largest = options.lowering.largestLocal.emplace();
  return !bytes.getAsInteger(10, largest) && largest >= 0;
}

bool setVisibility(Options& options, StringRef name) {
  using enum codegen::Visibility;
  return choose<codegen::Visibility>(
      options.backend.visibility, name,
      {{"default", Default}, {"protected", Protected}, {"hidden", Hidden}, {"internal", Hidden}});
}

template <bool on> bool setUnsafeMath(Options& options, StringRef) {
  MathOptions& math = options.math;
  math.associative = math.reciprocal = math.approximate = on;
  math.signedZeros = math.trapping = !on;
  return true;
}

template <bool on> bool setFastMath(Options& options, StringRef value) {
  options.math.finiteOnly = on;
  return setUnsafeMath<on>(options, value);
}

using O = Options;
using Backend = codegen::BackendOptions;
using Lowering = codegen::LowerOptions;

template <bool on, auto which> constexpr auto setMath = set<on, &O::math, which>;

// clang-format off
constexpr Option code[] = {
    {"-O", "LEVEL", "Optimize: 0 (the default), 1, 2, 3, s, or fast for -O3 -ffast-math", setOptimization},
    {"-g", "[LEVEL]", "Add debug information", setDebugInfo},
    {"-fcheck=", "LIST", "Check at run time: bounds, bits, do, recursion or all", setChecks},
    {"-fbounds-check", "", nullptr, set<true, &O::lowering, &Lowering::checkBounds>},
    {"-fno-bounds-check", "", nullptr, set<false, &O::lowering, &Lowering::checkBounds>},
    {"-frecursive", "", "Let any procedure be entered again before it returns",
     set<true, &O::lowering, &Lowering::allRecursive>},
    {"-fno-recursive", "", nullptr, set<false, &O::lowering, &Lowering::allRecursive>},
    {"-fmax-stack-var-size=", "N", "Make local variables of over N bytes (65536) static", setLargestLocal},
    {"-fno-automatic", "", "Save the local variables of procedures that are not RECURSIVE",
     set<true, &O::checking, &sema::Options::savesLocals>},
    {"-fautomatic", "", nullptr, set<false, &O::checking, &sema::Options::savesLocals>},
    {"-fno-realloc-lhs", "", "Do not reallocate an array to fit what is assigned to it",
     set<false, &O::lowering, &Lowering::reallocatesArrays>},
    {"-frealloc-lhs", "", nullptr, set<true, &O::lowering, &Lowering::reallocatesArrays>},
    {"-fstrict-aliasing", "", nullptr, set<true, &O::strictAliasing>},
    {"-fno-strict-aliasing", "", "Let one place be used as several types", set<false, &O::strictAliasing>},
    {"-fwrapv", "", "Let all integer arithmetic wrap around", set<true, &O::backend, &Backend::wrapsIntegers>},
    {"-fno-wrapv", "", nullptr, set<false, &O::backend, &Backend::wrapsIntegers>},
    {"-flto", "", "Optimize across files when linking, as -O3 does for all but the largest programs",
     set<true, &O::linkTimeOptimization>},
    {"-flto=", "JOBS", nullptr, set<true, &O::linkTimeOptimization>},
    {"-fno-lto", "", "Do not", set<false, &O::linkTimeOptimization>},
    {"-march=", "CPU", "Use the instructions of CPU; native is this machine's", setProcessor<&Backend::cpu>},
    {"-mcpu=", "CPU", nullptr, setProcessor<&Backend::cpu>},
    {"-mtune=", "CPU", "Tune for CPU", setProcessor<&Backend::tuneCpu>},
    {"-m", "FEATURE", "Use an extension, as in -mavx2; -mno-FEATURE avoids it", setFeature},
    {"-mprefer-vector-width=", "BITS", "Prefer vectors of 128, 256 or 512 bits", setVectorWidth},
    {"-fno-tree-vectorize", "", "Do not vectorize", set<false, &O::backend, &Backend::vectorize>},
    {"-fno-omit-frame-pointer", "", "Keep frame pointers", set<true, &O::backend, &Backend::keepFramePointer>},
    {"-fvisibility=", "KIND", "Make definitions default, protected or hidden outside a shared library", setVisibility},
    {"-fPIC", "", "Make code for a shared library",
     set<Relocation::SharedLibrary, &O::backend, &Backend::relocation>},
    {"-fpic", "", nullptr, set<Relocation::SharedLibrary, &O::backend, &Backend::relocation>},
    {"-fPIE", "", nullptr, set<Relocation::Executable, &O::backend, &Backend::relocation>},
    {"-fpie", "", nullptr, set<Relocation::Executable, &O::backend, &Backend::relocation>},
    {"-fno-pie", "", nullptr, set<Relocation::Fixed, &O::backend, &Backend::relocation>},
    {"-fno-PIE", "", nullptr, set<Relocation::Fixed, &O::backend, &Backend::relocation>},
};

constexpr Option math[] = {
    {"-ffast-math", "", "Reorder arithmetic, and assume that it stays finite", setFastMath<true>},
    {"-fno-fast-math", "", "Take that back, and keep the order of SUM and the accuracy of libm at -O3",
     setFastMath<false>},
    {"-funsafe-math-optimizations", "", nullptr, setUnsafeMath<true>},
    {"-fno-unsafe-math-optimizations", "", nullptr, setUnsafeMath<false>},
    {"-ffinite-math-only", "", nullptr, setMath<true, &MathOptions::finiteOnly>},
    {"-fno-finite-math-only", "", "Allow for infinities and NaNs", setMath<false, &MathOptions::finiteOnly>},
    {"-fassociative-math", "", nullptr, setMath<true, &MathOptions::associative>},
    {"-fno-associative-math", "", "Do not reorder", setMath<false, &MathOptions::associative>},
    {"-freciprocal-math", "", nullptr, setMath<true, &MathOptions::reciprocal>},
    {"-fno-reciprocal-math", "", "Do not multiply in place of dividing", setMath<false, &MathOptions::reciprocal>},
    {"-fsigned-zeros", "", "Tell -0 from 0, and do not reorder", setMath<true, &MathOptions::signedZeros>},
    {"-fno-signed-zeros", "", nullptr, setMath<false, &MathOptions::signedZeros>},
    {"-ftrapping-math", "", nullptr, setMath<true, &MathOptions::trapping>},
    {"-fno-trapping-math", "", nullptr, setMath<false, &MathOptions::trapping>},
    {"-fprotect-parens", "", "Respect parentheses, even under -Ofast", setMath<true, &MathOptions::protectParentheses>},
    {"-fno-protect-parens", "", nullptr, setMath<false, &MathOptions::protectParentheses>},
    {"-frounding-math", "", "Allow for a rounding mode that changes", setMath<true, &MathOptions::rounding>},
    {"-fno-rounding-math", "", nullptr, setMath<false, &MathOptions::rounding>},
    {"-fsignaling-nans", "", "Leave out no operation that a signaling NaN would stop",
     setMath<true, &MathOptions::signalingNans>},
    {"-fno-signaling-nans", "", nullptr, setMath<false, &MathOptions::signalingNans>},
    {"-ffp-contract=", "WHEN", "Fuse multiplies with adds: fast (the default) or off", setContraction},
};
// clang-format on

} // namespace

OptionGroup codeOptions() { return {"Code generation", code}; }
OptionGroup mathOptions() { return {"Floating point", math}; }

void settleCodeOptions(Options& options) {
  const OptimizationLevel level = options.backend.level;
  Lowering& lowering = options.lowering;
  lowering.optimize = level != OptimizationLevel::None;
  lowering.strictAliasing =
      lowering.optimize && options.strictAliasing.value_or(level != OptimizationLevel::Less);

  lowering.threads = options.parsing.openMp || options.checking.threadsDoConcurrent;
  if (lowering.threads) {
    // No local variable is static. One that is too large for a thread's stack goes on the heap.
    lowering.allRecursive = true;
    lowering.largestLocal.reset();
  }

  // As in GCC, -Ofast gives way to every other option, wherever that stands.
  const MathOptions& said = options.math;
  const bool isFast = said.isOfast;
  codegen::MathFreedoms& may = lowering.math;
  may.assumeFinite = said.finiteOnly.value_or(isFast);
  may.useReciprocals = said.reciprocal.value_or(isFast);
  may.approximate = said.approximate.value_or(isFast);
  may.ignoreSignOfZero = !said.signedZeros.value_or(!isFast);
  may.reorder = said.associative.value_or(true) && may.ignoreSignOfZero && !said.trapping.value_or(!isFast);
  may.ignoreEnvironment = !said.rounding && !said.signalingNans && lowering.process.traps == 0;
  may.ignoreParentheses = !said.protectParentheses.value_or(!isFast);

  // Below -O3, optimizing should not change answers. libmvec may be 4 ulp out, where libm is within 1.
  const bool isAggressive = level == OptimizationLevel::Aggressive;
  may.reorderReductions = isAggressive && said.associative != false && said.signedZeros != true;
  if (lowering.optimize && options.linkTimeOptimization.value_or(isAggressive))
    options.backend.acrossFiles =
        options.linkTimeOptimization ? codegen::AcrossFiles::AskedFor : codegen::AcrossFiles::ByDefault;
  options.backend.vectorMath = isAggressive && said.approximate != false;
}

} // namespace ufort::driver
