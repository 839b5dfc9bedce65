#include "driver/source_options.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

namespace ufort::driver {
namespace {

using ast::SourceForm;
using llvm::StringRef;

bool setLanguage(Options& options, StringRef name) {
  return choose<std::optional<Language>>(options.nextLanguage, name,
                                         {{"f77", Language{SourceForm::Fixed, false}},
                                          {"f77-cpp-input", Language{SourceForm::Fixed, true}},
                                          {"f95", Language{SourceForm::Free, false}},
                                          {"f95-cpp-input", Language{SourceForm::Free, true}},
                                          {"none", std::nullopt}});
}

bool setFixedLineLength(Options& options, StringRef length) {
  unsigned& columns = options.parsing.fixedLineLength;
  if ((length == "none" ? "0" : length).getAsInteger(10, columns)) return false;
  return columns == 0 || columns >= 7;
}

bool setFreeLineLength(Options& options, StringRef length) {
  return !(length == "none" ? "0" : length).getAsInteger(10, options.parsing.freeLineLength);
}

bool setStandard(Options& options, StringRef name) {
  using enum sema::Standard;
  if (name == "legacy") {
    options.checking.allowArgumentMismatch = true;
    options.policy.enabled.try_emplace("real-subscript", false);
  }
  return choose<sema::Standard>(options.checking.standard, name,
                                {{"f95", F95},
                                 {"f2003", F2003},
                                 {"f2008", F2008},
                                 {"f2008ts", F2018},
                                 {"f2018", F2018},
                                 {"f2023", F2023},
                                 {"gnu", Gnu},
                                 {"legacy", Gnu}});
}

bool passListToPreprocessor(Options& options, StringRef list) {
  const auto words = llvm::to_vector(llvm::split(list, ','));
  for (llvm::ArrayRef<StringRef> rest = words; !rest.empty();) {
    const StringRef word = rest.consume_front();
    if (word == "-P") {
      options.lineMarkers = false;
    } else if (!llvm::is_contained({"-D", "-U", "-I", "-MD", "-MMD", "-MT"}, word)) {
      options.preprocessorOptions.push_back(word.str());
    } else if (rest.empty()) {
      return false;
    } else if (word == "-MT") {
      options.dependencies.targets.push_back(rest.consume_front().str());
    } else if (word.starts_with("-M")) {
      options.dependencies.wanted = true;
      options.dependencies.path = rest.consume_front();
    } else {
      options.preprocessorOptions.push_back((word + rest.consume_front()).str());
    }
  }
  return !list.empty();
}

template <char letter> bool passToPreprocessor(Options& options, StringRef value) {
  options.preprocessorOptions.push_back(std::string{'-', letter} + value.str());
  return !value.empty();
}

bool setWarning(Options& options, StringRef name) { return options.policy.applyOption("-W" + name.str()); }

bool setErrorLimit(Options& options, StringRef count) {
  return !count.getAsInteger(10, options.policy.errorLimit);
}

bool setDiagnosticFormat(Options& options, StringRef name) {
  return choose<DiagnosticFormat>(options.diagnosticFormat, name,
                                  {{"text", DiagnosticFormat::Text},
                                   {"sarif", DiagnosticFormat::Sarif},
                                   {"sarif-stderr", DiagnosticFormat::Sarif}});
}

bool setColor(Options& options, StringRef when) {
  return choose<std::optional<bool>>(options.color, when,
                                     {{"always", true}, {"never", false}, {"auto", std::nullopt}});
}

bool suppressWarnings(Options& options, StringRef) { return options.policy.applyOption("-w"); }

using O = Options;

// clang-format off
constexpr Option source[] = {
    {"-I", " DIR", "Search DIR for modules and included files",
     append<&O::parsing, &ParseOptions::includeDirectories>},
    {"-isystem", " DIR", nullptr, append<&O::parsing, &ParseOptions::includeDirectories>},
    {"-ffixed-form", "", "Read fixed form, whatever the suffix", set<SourceForm::Fixed, &O::form>},
    {"-ffree-form", "", "Read free form, whatever the suffix", set<SourceForm::Free, &O::form>},
    {"-x", " LANGUAGE", "Read the next files as f77, f95, f77-cpp-input, f95-cpp-input or none", setLanguage},
    {"-ffixed-line-length-", "N", "Ignore fixed-form text past column N (72), or none", setFixedLineLength},
    {"-ffree-line-length-", "N", "Refuse free-form code past column N, or none (the default)", setFreeLineLength},
    {"-fopenmp", "", "Follow OpenMP's directives, and compile the lines that start with !$",
     set<true, &O::parsing, &ParseOptions::openMp>},
    {"-fno-openmp", "", nullptr, set<false, &O::parsing, &ParseOptions::openMp>},
    {"-fopenmp-simd", "", "The same, but only the directives about SIMD, which need no library",
     set<true, &O::parsing, &ParseOptions::openMpSimd>},
    {"-fno-openmp-simd", "", nullptr, set<false, &O::parsing, &ParseOptions::openMpSimd>},
    {"-fparallel-do-concurrent", "", "Run DO CONCURRENT on OpenMP's threads",
     set<true, &O::checking, &sema::Options::threadsDoConcurrent>},
    {"-fd-lines-as-code", "", "Compile fixed-form lines that start with D",
     set<true, &O::parsing, &ParseOptions::debugLinesAreCode>},
    {"-fd-lines-as-comments", "", nullptr, set<false, &O::parsing, &ParseOptions::debugLinesAreCode>},
    {"-fbackslash", "", "Read C's escapes in character constants",
     set<true, &O::parsing, &ParseOptions::backslashEscapes>},
    {"-fno-backslash", "", nullptr, set<false, &O::parsing, &ParseOptions::backslashEscapes>},
    {"-fdefault-real-8", "", "Make default REAL and COMPLEX of kind 8",
     set<8, &O::checking, &sema::Options::defaultRealKind>},
    {"-fdefault-integer-8", "", "Make default INTEGER and LOGICAL of kind 8",
     set<8, &O::checking, &sema::Options::defaultIntegerKind>},
    {"-fmodule-private", "", "Make a module's names private unless it says otherwise",
     set<true, &O::checking, &sema::Options::modulesArePrivate>},
    {"-fimplicit-none", "", "Act as if each program unit had IMPLICIT NONE",
     set<true, &O::checking, &sema::Options::implicitNone>},
    {"-fallow-argument-mismatch", "", "Allow calls that disagree with an external procedure",
     set<true, &O::checking, &sema::Options::allowArgumentMismatch>},
    {"-fno-range-check", "", "Let constants overflow", set<false, &O::checking, &sema::Options::checkRange>},
    {"-frange-check", "", nullptr, set<true, &O::checking, &sema::Options::checkRange>},
    {"-std=", "NAME", "Have only a standard's intrinsics; legacy implies -fallow-argument-mismatch", setStandard},
    {"-fall-intrinsics", "", "Have all intrinsics, whatever -std= says",
     set<true, &O::checking, &sema::Options::allIntrinsics>},
    {"-fno-all-intrinsics", "", nullptr, set<false, &O::checking, &sema::Options::allIntrinsics>},
};

constexpr Option preprocessing[] = {
    {"-cpp", "", "Preprocess, whatever the suffix", set<true, &O::preprocess>},
    {"-nocpp", "", "Do not preprocess", set<false, &O::preprocess>},
    {"-fpreprocessed", "", nullptr, set<true, &O::alreadyPreprocessed>},
    {"-D", " NAME[=VALUE]", "Define a macro", passToPreprocessor<'D'>},
    {"-U", " NAME", "Undefine a macro", passToPreprocessor<'U'>},
    {"-Wp,", "LIST", "Pass options to the preprocessor", passListToPreprocessor},
};

constexpr Option diagnostics[] = {
    {"-w", "", "Give no warnings", suppressWarnings},
    {"-W", "NAME", "Give a warning; also -Wno-NAME, -Wall, -Werror and -W[no-]error=NAME", setWarning},
    {"-fmax-errors=", "N", "Stop after N errors (100); 0 is no limit", setErrorLimit},
    {"-fdiagnostics-format=", "FORMAT", "Write diagnostics as text or sarif", setDiagnosticFormat},
    {"-fdiagnostics-color=", "WHEN", "Use colour always, never, or auto on a terminal", setColor},
    {"-fdiagnostics-color", "", nullptr, set<true, &O::color>},
    {"-fno-diagnostics-color", "", nullptr, set<false, &O::color>},
};
// clang-format on

} // namespace

OptionGroup sourceOptions() { return {"Source", source}; }
OptionGroup preprocessorOptions() { return {"Preprocessing", preprocessing}; }
OptionGroup diagnosticOptions() { return {"Diagnostics", diagnostics}; }

} // namespace ufort::driver
