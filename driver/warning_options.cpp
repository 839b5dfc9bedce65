#include "driver/warning_options.h"

#include "sema/spelling.h"

#include <llvm/ADT/STLExtras.h>

namespace ufort::driver {
namespace {

using llvm::StringRef;

constexpr Warning<std::string, StringRef> idle{"unused-option", "'{0}' has no effect: {1}"};

// clang-format off
// test/support/check_diagnostics.py sees to it that every warning is in one of the first three lists.
constexpr StringRef compilerWarnings[] = {
    "ambiguous-conversion", "argument-length", "argument-mismatch", "array-bounds", "character-truncation",
    "conversion", "conversion-extra", "conversion-factor", "data", "emit-fortran", "foreign-layout",
    "format-mismatch", "hidden-binding", "implicit-save", "integer-division", "jump-into-block", "limit", "line-truncation",
    "literal-precision", "literal-underflow", "logical-integer", "lossy-conversion", "quantity-kind",
    "real-subscript", "return-type", "serial-concurrent", "unit-spelling",
    "reversed-conversion", "scaled-ratio", "temperature", "uninitialized", "unit-coercion", "unit-extension",
    "unit-lost", "unit-overlay", "units-ignored", "unused-dummy-argument", "unused-input", "unused-option", "unused-variable",
    "zerotrip",
};
constexpr StringRef inferenceWarnings[] = {"assumed-unit", "distant-mismatch", "stray-factor"};
constexpr StringRef checkerWarnings[] = {"documented-unit", "second-unit"};

/// They are findings in ufort-check.
constexpr StringRef unitErrors[] = {
    "unit-comment", "unit-definition", "unit-function", "unit-mismatch", "unit-relation", "unit-string",
    "unit-type", "unknown-unit",
};

/// Each is also the start of longer names, as in `unused-label` and `stack-usage=N`.
constexpr StringRef gfortranWarnings[] = {
    "aggressive-loop-optimizations", "aliasing", "align-commons", "alloc", "ampersand", "array-temporaries",
    "attribute", "c-binding-type", "cast", "compare-reals", "coverage", "cpp", "date-time", "deprecated",
    "disabled-optimization", "do-subscript", "external-argument-mismatch", "extra", "fatal-errors", "format",
    "frame-larger-than", "free-nonheap-object", "frontend-loop-interchange", "function-elimination",
    "implicit-interface", "implicit-procedure", "inline", "intrinsic-shadow", "intrinsics-std", "larger-than",
    "lto-type-mismatch", "maybe-uninitialized", "missing-", "null-dereference", "odr", "openacc", "openmp",
    "overflow", "overwrite-recursive", "packed", "padded", "pedantic", "psabi", "real-q-constant", "realloc-lhs",
    "shadow", "stack-", "strict-", "stringop-", "suggest-", "surprising", "switch", "system-headers", "tabs",
    "target-lifetime", "trampolines", "type-limits", "undef", "underflow", "unreachable-code", "unsafe-loop",
    "use-without-only", "vector-operation-performance",
};
constexpr StringRef gfortranUnused[] = {
    "", "unused", "unused-but-set-parameter", "unused-but-set-variable", "unused-function", "unused-label",
    "unused-macros", "unused-parameter", "unused-result", "unused-value",
};
// clang-format on

constexpr StringRef noSuchWarning = "there is no warning of that name";

bool isWarning(StringRef name) {
  return llvm::is_contained(compilerWarnings, name) || llvm::is_contained(inferenceWarnings, name) ||
         llvm::is_contained(checkerWarnings, name) || llvm::is_contained(gfortranUnused, name) ||
         llvm::any_of(gfortranWarnings, [&](StringRef start) { return name.starts_with(start); });
}

struct WarningOption {
  StringRef name;
  bool isOn;
  bool isAboutErrors;

  std::string prefix() const { return std::string(isOn ? "-W" : "-Wno-") + (isAboutErrors ? "error=" : ""); }
};

/// Reports each option for which `whyIdle` gives a reason.
void reportEach(const DiagnosticPolicy& policy, Diagnostics& diagnostics,
                llvm::function_ref<StringRef(const WarningOption&)> whyIdle) {
  const auto own = policy.enabled.find(idle.name);
  if (policy.suppressWarnings || (own != policy.enabled.end() && !own->second)) return;
  std::vector<WarningOption> options;
  for (const auto& [name, isOn] : policy.asErrors) options.push_back({name, isOn, true});
  for (const auto& [name, isOn] : policy.enabled)
    if (!isOn || !policy.asErrors.contains(name)) options.push_back({name, isOn, false});
  for (const WarningOption& option : options) {
    const StringRef reason = whyIdle(option);
    if (reason.empty()) continue;
    const DiagnosticBuilder warning =
        diagnostics.report({}, idle, option.prefix() + option.name.str(), reason);
    if (reason != noSuchWarning) continue;
    sema::Speller speller(option.name);
    for (const llvm::ArrayRef<StringRef> names :
         std::initializer_list<llvm::ArrayRef<StringRef>>{compilerWarnings, inferenceWarnings, unitErrors})
      for (const StringRef name : names) speller.consider(name);
    speller.suggest(warning, {});
  }
}

} // namespace

void reportIdleWarningOptions(const Options& options, Diagnostics& diagnostics) {
  const bool infers = options.checking.inferUnits;
  const auto tolerance = options.policy.asErrors.find("unit-mismatch");
  const bool isTolerant = tolerance != options.policy.asErrors.end() && !tolerance->second;
  reportEach(options.policy, diagnostics, [&](const WarningOption& option) -> StringRef {
    if (option.name == "unit-mismatch" && !option.isOn && !(infers && isTolerant))
      return infers ? "these are errors, unless -Wno-error=unit-mismatch is given"
                    : "without -finfer-units, a mismatch of declared units is always an error";
    if (llvm::is_contained(unitErrors, option.name))
      return option.isOn || option.name == "unit-mismatch" ? "" : "that is always an error";
    if (option.isOn && llvm::is_contained(checkerWarnings, option.name))
      return "only ufort-check gives that warning";
    if (option.isOn && !infers && llvm::is_contained(inferenceWarnings, option.name))
      return "that warning needs -finfer-units";
    return isWarning(option.name) ? "" : noSuchWarning;
  });
}

void reportUnknownWarnings(const DiagnosticPolicy& policy, const Diagnostics& given,
                           Diagnostics& diagnostics) {
  reportEach(policy, diagnostics, [&](const WarningOption& option) -> StringRef {
    const auto isNamed = [&](const Diagnostic& each) { return each.name == option.name; };
    const bool isKnown = isWarning(option.name) || llvm::is_contained(unitErrors, option.name) ||
                         llvm::is_contained({"module-not-found", "include", "unsupported"}, option.name) ||
                         llvm::any_of(given.all(), isNamed);
    return isKnown ? "" : noSuchWarning;
  });
}

} // namespace ufort::driver
