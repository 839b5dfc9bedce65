#include "driver/option_table.h"

#include "driver/code_options.h"
#include "driver/dependencies.h"
#include "driver/run_options.h"
#include "driver/source_options.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

namespace ufort::driver {
namespace {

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

bool printRule(Options& options, StringRef value) {
  options.dependencies.wanted = options.dependencies.isOnlyOutput = true;
  return stopAfter<Stage::Check>(options, value);
}

// fpm says -module to a compiler that it does not know, and has no way to tell that one to preprocess.
bool actForFpm(Options& options, StringRef folder) {
  options.moduleDirectory = folder.str();
  options.preprocessesOnSight = true;
  return true;
}

bool askForFile(Options& options, StringRef name) {
  options.query = Query::FileName;
  options.queried = name.str();
  return true;
}

bool askCc(Options& options, StringRef what) {
  options.query = Query::ForCc;
  options.queried = "-print-" + what.str();
  return what.starts_with("prog-name=") ||
         llvm::is_contained({"search-dirs", "libgcc-file-name", "multiarch", "multi-os-directory", "sysroot"},
                            what);
}

bool addQuotedTarget(Options& options, StringRef target) {
  options.dependencies.targets.push_back(escapeForMake(target));
  return true;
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
    {"-print-file-name=", "NAME", "Show where the library NAME is", askForFile},
    {"--print-file-name=", "NAME", nullptr, askForFile},
    {"-print-", "WHAT", nullptr, askCc},
    {"--print-search-dirs", "", nullptr, [](O& options, StringRef) { return askCc(options, "search-dirs"); }},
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
    {"-module", " DIR", "Likewise, and preprocess what has directives; for fpm", actForFpm},
    {"-P", "", "With -E, leave out line markers", set<false, &O::lineMarkers>},
    {"-dM", "", "With -E, list the macros instead", set<true, &O::listsMacros>},
    {"-M", "", "Check, and print a make rule that names the files read", printRule},
    {"-MM", "", nullptr, printRule},
    {"-MD", "", "Compile, and also write that rule to a file",
     set<true, &O::dependencies, &DependencyOptions::wanted>},
    {"-MMD", "", nullptr, set<true, &O::dependencies, &DependencyOptions::wanted>},
    {"-MF", " FILE", "Write that rule to FILE", store<&O::dependencies, &DependencyOptions::path>},
    {"-MT", " TARGET", "Give that rule this target", append<&O::dependencies, &DependencyOptions::targets>},
    {"-MQ", " TARGET", "Likewise, quoted for make", addQuotedTarget},
    {"-MP", "", "Add an empty rule for each file read",
     set<true, &O::dependencies, &DependencyOptions::phonyTargets>},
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
      {"Actions", actions},
      {"Units", units},
      sourceOptions(),
      preprocessorOptions(),
      diagnosticOptions(),
      {"Other outputs", otherOutputs},
      codeOptions(),
      mathOptions(),
      runOptions(),
      {"Linking", linking},
      {"Working on ufort", development},
  };
  return groups;
}

} // namespace ufort::driver
