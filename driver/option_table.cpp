#include "driver/option_table.h"

#include "codegen/backend/target.h"
#include "driver/source_options.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

namespace ufort::driver {
namespace {

using codegen::OptimizationLevel;
using codegen::Relocation;
using llvm::StringRef;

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

constexpr Option otherOutputs[] = {
    {"-J", " DIR", "Write module files to DIR, and search it", store<&O::moduleDirectory>},
    {"-P", "", "With -E, leave out line markers", set<false, &O::lineMarkers>},
    {"-MD", "", "Also write a make rule that names the files read",
     set<true, &O::dependencies, &DependencyOptions::wanted>},
    {"-MMD", "", nullptr, set<true, &O::dependencies, &DependencyOptions::wanted>},
    {"-MF", " FILE", "Write that rule to FILE", store<&O::dependencies, &DependencyOptions::path>},
    {"-MT", " TARGET", "Give that rule this target", append<&O::dependencies, &DependencyOptions::targets>},
    {"-MP", "", "Add an empty rule for each file read",
     set<true, &O::dependencies, &DependencyOptions::phonyTargets>},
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

// clang-format on

} // namespace

llvm::ArrayRef<OptionGroup> optionGroups() {
  static const OptionGroup groups[] = {
      {"Actions", actions},      {"Units", units},     sourceOptions(),
      preprocessorOptions(),     diagnosticOptions(),  {"Other outputs", otherOutputs},
      {"Code generation", code}, {"Linking", linking}, {"Working on ufort", development},
  };
  return groups;
}

} // namespace ufort::driver
