#include "driver/option_table.h"

#include "codegen/backend/target.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

#include <initializer_list>

namespace ufort::driver {
namespace {

using ast::SourceForm;
using codegen::OptimizationLevel;
using codegen::Relocation;
using llvm::StringRef;

/// The field that a chain of member pointers leads to.
template <auto... path> auto& field(Options& options) { return (options.*....*path); }

template <auto setting, auto... path> bool set(Options& options, StringRef) {
  field<path...>(options) = setting;
  return true;
}

template <auto... path> bool store(Options& options, StringRef value) {
  field<path...>(options) = value.str();
  return true;
}

template <auto... path> bool append(Options& options, StringRef value) {
  field<path...>(options).push_back(value.str());
  return true;
}

/// Sets the target to the meaning of the word, and returns whether it has one.
template <typename Meaning, typename Target>
bool choose(Target& target, StringRef word, std::initializer_list<std::pair<StringRef, Meaning>> meanings) {
  for (const auto& [name, meaning] : meanings) {
    if (name != word) continue;
    target = meaning;
    return true;
  }
  return false;
}

template <Stage stage> bool stopAfter(Options& options, StringRef) {
  options.requestedStage = std::min(stage, options.requestedStage.value_or(stage));
  return true;
}

template <Report report> bool print(Options& options, StringRef) {
  options.reports.push_back(report);
  return true;
}

bool printIndex(Options& options, StringRef format) {
  return choose<Report>(
      options.reports.emplace_back(), format,
      {{"text", Report::IndexText}, {"json", Report::IndexJson}, {"html", Report::IndexHtml}});
}

bool inferUnits(Options& options, StringRef) {
  options.checking.inferUnits = options.parsing.keepUnitComments = true;
  return true;
}

template <Report report> bool inferAndPrint(Options& options, StringRef value) {
  return inferUnits(options, value) && print<report>(options, value);
}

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

bool setOptimization(Options& options, StringRef level) {
  using enum OptimizationLevel;
  if (level == "fast") options.lowering.fastMath = true;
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
  return choose<bool>(options.lowering.contract, when, {{"fast", true}, {"on", true}, {"off", false}});
}

bool setChecks(Options& options, StringRef list) {
  for (StringRef name : llvm::split(list, ',')) {
    const bool on = !name.consume_front("no-");
    if (name == "all" || name == "bounds" || (on && name == "pointer"))
      options.lowering.checkBounds = on;
    else if (!llvm::is_contained({"array-temps", "bits", "do", "mem", "pointer", "recursion"}, name))
      return false;
  }
  return true;
}

bool setDebugInfo(Options& options, StringRef kind) {
  options.lowering.debugInfo = kind != "0";
  return llvm::is_contained({"", "0", "1", "2", "3"}, kind) || kind.starts_with("gdb") ||
         kind.starts_with("dwarf");
}

bool addLibrary(Options& options, StringRef name) {
  options.inputs.push_back({Input::Kind::Library, name.str()});
  return !name.empty();
}

bool passToLinker(Options& options, StringRef value) {
  options.inputs.push_back({Input::Kind::LinkerOption, "-Xlinker"});
  options.inputs.push_back({Input::Kind::LinkerOption, value.str()});
  return true;
}

bool passListToLinker(Options& options, StringRef list) {
  options.inputs.push_back({Input::Kind::LinkerOption, "-Wl," + list.str()});
  return true;
}

bool linkShared(Options& options, StringRef) {
  options.inputs.push_back({Input::Kind::LinkerOption, "-shared"});
  options.backend.relocation = Relocation::SharedLibrary;
  return true;
}

bool suppressWarnings(Options& options, StringRef) { return options.policy.applyOption("-w"); }

using O = Options;
using Backend = codegen::BackendOptions;
using Lowering = codegen::LowerOptions;

// clang-format off
constexpr Option actions[] = {
    {"-o", " FILE", "Write the output to FILE; - is standard output", store<&O::output>},
    {"-c", "", "Compile to object files, and do not link", stopAfter<Stage::Object>},
    {"-S", "", "Compile to assembly", stopAfter<Stage::Assembly>},
    {"-emit-llvm", "", "With -S, compile to LLVM IR", set<true, &O::emitIr>},
    {"-fsyntax-only", "", "Check, and write only module files", stopAfter<Stage::Check>},
    {"-E", "", "Preprocess only", stopAfter<Stage::Preprocess>},
    {"--run", "", "Compile and run; arguments after -- go to the program", set<true, &O::run>},
    {"-v", "", "Show the version, and the commands that are run", set<true, &O::verbose>},
    {"--version", "", "Show the version", set<Query::Version, &O::query>},
    {"--help", "", "Show this list", set<Query::Help, &O::query>},
    {"-dumpversion", "", nullptr, set<Query::VersionNumber, &O::query>},
    {"-dumpfullversion", "", nullptr, set<Query::VersionNumber, &O::query>},
    {"-dumpmachine", "", nullptr, set<Query::Machine, &O::query>},
};

constexpr Option units[] = {
    {"-finfer-units", "", "Infer the units of what has none declared", inferUnits},
    {"--print-units", "", "Infer, and print the unit of each variable", inferAndPrint<Report::Units>},
    {"--suggest-units", "", "Infer, and print the variables whose units would decide the rest",
     inferAndPrint<Report::SuggestedUnits>},
    {"--units-index=", "FORMAT", "Print the program's units as text, json or html", printIndex},
    {"--emit-fortran", "", "Print the file as standard Fortran, without units", print<Report::Fortran>},
};

constexpr Option source[] = {
    {"-I", " DIR", "Search DIR for modules and included files",
     append<&O::parsing, &ParseOptions::includeDirectories>},
    {"-isystem", " DIR", nullptr, append<&O::parsing, &ParseOptions::includeDirectories>},
    {"-J", " DIR", "Write module files to DIR, and search it",
     store<&O::checking, &sema::Options::moduleDirectory>},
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
    {"-P", "", "With -E, leave out line markers", set<false, &O::lineMarkers>},
    {"-MD", "", "Also write a make rule that names the files read",
     set<true, &O::dependencies, &DependencyOptions::wanted>},
    {"-MMD", "", nullptr, set<true, &O::dependencies, &DependencyOptions::wanted>},
    {"-MF", " FILE", "Write that rule to FILE", store<&O::dependencies, &DependencyOptions::path>},
    {"-MT", " TARGET", "Give that rule this target", append<&O::dependencies, &DependencyOptions::targets>},
    {"-MP", "", "Add an empty rule for each file read",
     set<true, &O::dependencies, &DependencyOptions::phonyTargets>},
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

constexpr Option code[] = {
    {"-O", "LEVEL", "Optimize: 0 (the default), 1, 2, 3, s, or fast for -O3 -ffast-math", setOptimization},
    {"-g", "[LEVEL]", "Add debug information", setDebugInfo},
    {"-fcheck=", "bounds", "Check subscripts, substrings, shapes and allocation at run time", setChecks},
    {"-fbounds-check", "", nullptr, set<true, &O::lowering, &Lowering::checkBounds>},
    {"-march=", "CPU", "Use the instructions of CPU; native is this machine's", setProcessor<&Backend::cpu>},
    {"-mcpu=", "CPU", nullptr, setProcessor<&Backend::cpu>},
    {"-mtune=", "CPU", "Tune for CPU", setProcessor<&Backend::tuneCpu>},
    {"-m", "FEATURE", "Use an extension, as in -mavx2; -mno-FEATURE avoids it", setFeature},
    {"-mprefer-vector-width=", "BITS", "Prefer vectors of 128, 256 or 512 bits", setVectorWidth},
    {"-ffast-math", "", "Reorder floating-point arithmetic, and assume that it stays finite",
     set<true, &O::lowering, &Lowering::fastMath>},
    {"-fno-fast-math", "", nullptr, set<false, &O::lowering, &Lowering::fastMath>},
    {"-ffp-contract=", "WHEN", "Fuse multiplies with adds: fast (the default) or off", setContraction},
    {"-fno-tree-vectorize", "", "Do not vectorize", set<false, &O::backend, &Backend::vectorize>},
    {"-fno-omit-frame-pointer", "", "Keep frame pointers", set<true, &O::backend, &Backend::keepFramePointer>},
    {"-fPIC", "", "Make code for a shared library",
     set<Relocation::SharedLibrary, &O::backend, &Backend::relocation>},
    {"-fpic", "", nullptr, set<Relocation::SharedLibrary, &O::backend, &Backend::relocation>},
    {"-fPIE", "", nullptr, set<Relocation::Executable, &O::backend, &Backend::relocation>},
    {"-fpie", "", nullptr, set<Relocation::Executable, &O::backend, &Backend::relocation>},
    {"-fno-pie", "", nullptr, set<Relocation::Fixed, &O::backend, &Backend::relocation>},
    {"-fno-PIE", "", nullptr, set<Relocation::Fixed, &O::backend, &Backend::relocation>},
};

constexpr Option linking[] = {
    {"-l", " NAME", "Link a library", addLibrary},
    {"-L", " DIR", "Search DIR for libraries", append<&O::libraryDirectories>},
    {"-shared", "", "Make a shared library", linkShared},
    {"-Wl,", "LIST", "Pass options to the linker", passListToLinker},
    {"-Xlinker", " OPTION", nullptr, passToLinker},
};

constexpr Option development[] = {
    {"--dump-ast", "", "Print the syntax tree", stopAfter<Stage::Parse>},
    {"--dump-typed", "", "Print the typed tree", print<Report::TypedTree>},
    {"--verify", "", "Compare diagnostics with the source's expected-error comments", set<true, &O::verify>},
};

constexpr OptionGroup groups[] = {
    {"Actions", actions},
    {"Units", units},
    {"Source", source},
    {"Preprocessing", preprocessing},
    {"Diagnostics", diagnostics},
    {"Code generation", code},
    {"Linking", linking},
    {"Working on ufort", development},
};
// clang-format on

} // namespace

llvm::ArrayRef<OptionGroup> optionGroups() { return groups; }

} // namespace ufort::driver
