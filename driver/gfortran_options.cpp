#include "driver/gfortran_options.h"

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/STLExtras.h>

namespace ufort::driver {
namespace {

// In these tables a pattern that ends in `*` stands for every option that starts so.
// clang-format off

/// Harmless as both -fNAME and -fno-NAME.
constexpr llvm::StringRef harmlessSwitches[] = {
    "aggressive-*", "align-functions*", "align-jumps*", "align-labels*", "align-loops*", "allow-invalid-boz",
    "asynchronous-unwind-tables", "blas-matmul-limit=*", "cf-protection*", "check-array-temporaries",
    "common", "cray-pointer", "cx-*", "data-sections", "debug-prefix-map=*", "diagnostics-*", "dollar-ok", "exceptions",
    "expensive-optimizations", "external-blas", "fat-lto-objects", "file-prefix-map=*", "frontend-*",
    "function-sections", "graphite*", "ident", "inline*", "ipa-*", "loop-*", "lto-*", "math-errno",
    "max-array-constructor=*", "max-identifier-length=*", "message-length=*", "omit-frame-pointer", "opt-info*",
    "optimize-sibling-calls", "peel-loops", "pic", "PIC", "plt", "prefetch-loop-arrays", "repack-arrays",
    "schedule-*", "semantic-interposition", "split-*", "stack-arrays", "stack-check*", "stack-clash-protection",
    "stack-protector*", "tree-*", "unroll*", "unswitch-loops", "unwind-tables", "use-linker-plugin",
    "vect-cost-model*", "whole-program",
};

constexpr llvm::StringRef harmlessOptions[] = {
    "-pipe", "-pedantic", "-pedantic-errors", "-m64", "-mfpmath=sse", "-mcmodel=small", "-mcmodel=medium",
    "-mieee-fp", "-mno-omit-leaf-frame-pointer", "-momit-leaf-frame-pointer", "-Wa,*", "--param=*",
    "-static-libgfortran", "-static-libquadmath", "-ffpe-summary=*", "-fprofile-abs-path", "-fvisibility-inlines-hidden",
    // What ufort does anyway.
    "-falign-commons", "-fdefault-double-8",
    "-fno-f2c", "-fno-second-underscore", "-fpad-source", "-frecord-marker=4",
    "-fsign-zero", "-funderscoring", "-fcoarray=none", "-fcoarray=single", "-fdump-core",
    "-fstack-reuse=all", "-fstack-reuse=named_vars", "-fstack-reuse=none", "-ftrampoline-impl=heap",
};

constexpr llvm::StringRef linkerOptions[] = {
    "-static", "-static-pie", "-static-libgcc", "-pie", "-no-pie", "-rdynamic", "-s", "-pthread", "-fuse-ld=*",
    "-nostartfiles", "-B*", "--sysroot=*",
};

constexpr std::pair<llvm::StringRef, const char*> unsupportedOptions[] = {
    {"-fopenacc", "OpenACC; without the option, its directives are comments"},
    {"-fcoarray=*", "coarrays on several images; -fcoarray=single runs one"},
    {"-fdec*", "DEC extensions"},
    {"-finteger-4-integer-8", "promotion of kinds"},
    {"-freal-*", "promotion of kinds"},
    {"-fdefault-real-1*", "promotion of kinds"},
    {"-frecord-marker=*", "other record markers than 4 bytes"},
    {"-ff2c", "f2c's calling convention"},
    {"-fno-underscoring", "other external names than gfortran's; use BIND(C)"},
    {"-fsecond-underscore", "other external names than gfortran's; use BIND(C)"},
    {"-fno-align-commons", "unaligned COMMON blocks"},
    {"-ftrapv", "trapping integer overflow"},
    {"-fsanitize=*", "sanitizers; -fcheck=bounds checks arrays"},
    {"-m32", "32-bit code"},
};
// clang-format on

bool matches(llvm::StringRef pattern, llvm::StringRef text) {
  return pattern.consume_back("*") ? text.starts_with(pattern) : text == pattern;
}

bool matchesAny(llvm::ArrayRef<llvm::StringRef> patterns, llvm::StringRef text) {
  return llvm::any_of(patterns, [&](llvm::StringRef pattern) { return matches(pattern, text); });
}

} // namespace

bool isHarmlessOption(llvm::StringRef argument) {
  if (matchesAny(harmlessOptions, argument)) return true;
  return (argument.consume_front("-fno-") || argument.consume_front("-f")) &&
         matchesAny(harmlessSwitches, argument);
}

bool isLinkerOption(llvm::StringRef argument) { return matchesAny(linkerOptions, argument); }

const char* unsupportedFeature(llvm::StringRef argument) {
  for (const auto& [pattern, feature] : unsupportedOptions)
    if (matches(pattern, argument)) return feature;
  return nullptr;
}

} // namespace ufort::driver
