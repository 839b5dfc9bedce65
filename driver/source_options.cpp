#include "driver/source_options.h"

#include <llvm/ADT/STLExtras.h>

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

bool setStandard(Options& options, StringRef name) {
  if (name == "legacy") options.checking.allowArgumentMismatch = true;
  return llvm::is_contained({"f95", "f2003", "f2008", "f2008ts", "f2018", "f2023", "gnu", "legacy"}, name);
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
    {"-fd-lines-as-code", "", "Compile fixed-form lines that start with D",
     set<true, &O::parsing, &ParseOptions::debugLinesAreCode>},
    {"-fd-lines-as-comments", "", nullptr, set<false, &O::parsing, &ParseOptions::debugLinesAreCode>},
    {"-fbackslash", "", "Read C's escapes in character constants",
     set<true, &O::parsing, &ParseOptions::backslashEscapes>},
    {"-fno-backslash", "", nullptr, set<false, &O::parsing, &ParseOptions::backslashEscapes>},
    {"-fdefault-real-8", "", "Make default REAL and COMPLEX of kind 8",
     set<8, &O::checking, &sema::Options::defaultRealKind>},
    {"-fimplicit-none", "", "Act as if each program unit had IMPLICIT NONE",
     set<true, &O::checking, &sema::Options::implicitNone>},
    {"-fallow-argument-mismatch", "", "Allow calls that disagree with an external procedure",
     set<true, &O::checking, &sema::Options::allowArgumentMismatch>},
    {"-std=", "NAME", "Accepted; legacy implies -fallow-argument-mismatch", setStandard},
};

constexpr Option preprocessing[] = {
    {"-cpp", "", "Preprocess, whatever the suffix", set<true, &O::preprocess>},
    {"-nocpp", "", "Do not preprocess", set<false, &O::preprocess>},
    {"-fpreprocessed", "", nullptr, set<true, &O::alreadyPreprocessed>},
    {"-D", " NAME[=VALUE]", "Define a macro", passToPreprocessor<'D'>},
    {"-U", " NAME", "Undefine a macro", passToPreprocessor<'U'>},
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
