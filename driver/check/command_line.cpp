#include "driver/check/command_line.h"

#include "driver/source_options.h"

namespace ufort::driver {
namespace {

using llvm::StringRef;

CheckOptions& own(Options& options) { return static_cast<CheckOptions&>(options); }

template <std::string CheckOptions::* which> bool storeFile(Options& options, StringRef value) {
  value.consume_front("=");
  own(options).*which = value.str();
  return !value.empty();
}

template <Report report> bool print(Options& options, StringRef) {
  options.reports.push_back(report);
  return true;
}

bool writeUnits(Options& options, StringRef) { return own(options).writesUnits = true; }

/// An option that names one of them has the last word, wherever it stands.
bool beStrict(Options& options, StringRef) {
  for (const char* name : {"assumed-unit", "second-unit", "stray-factor"})
    options.policy.enabled.try_emplace(name, true);
  return true;
}

// clang-format off
constexpr Option checking[] = {
    {"--strict", "", "Also report [assumed-unit], [second-unit] and [stray-factor]", beStrict},
    {"--baseline", " FILE", "Report only the findings that FILE does not list", storeFile<&CheckOptions::baseline>},
    {"--settings", " FILE", "Read FILE in place of the nearest ufort.toml", storeFile<&CheckOptions::settings>},
    {"-p", " FILE", "Take each file's options from compile_commands.json", storeFile<&CheckOptions::database>},
    {"--version", "", "Show the version", set<Query::Version, &Options::query>},
    {"--help", "", "Show this list", set<Query::Help, &Options::query>},
    {"-h", "", nullptr, set<Query::Help, &Options::query>},
};

constexpr Option outputs[] = {
    {"-v", "", "List all that could not be read, and where printed units come from", set<true, &Options::verbose>},
    {"--print-units", "", "Print the unit of each variable", print<Report::Units>},
    {"--suggest-units", "", "Print the variables whose units would decide the rest", print<Report::SuggestedUnits>},
    {"--html", " FILE", "Write a page with the findings, the source and each name's unit",
     storeFile<&CheckOptions::page>},
    {"--write-baseline", " FILE", "Record today's findings in FILE", storeFile<&CheckOptions::newBaseline>},
    {"--write", "", "Add inferred units to the source, as comments", writeUnits},
};
// clang-format on

llvm::ArrayRef<OptionGroup> groups() {
  static const OptionGroup all[] = {{"Checking", checking},
                                    {"Outputs", outputs},
                                    sourceOptions(),
                                    preprocessorOptions(),
                                    diagnosticOptions()};
  return all;
}

} // namespace

void applyCommandLine(llvm::ArrayRef<const char*> arguments, CheckOptions& options,
                      Diagnostics& diagnostics) {
  llvm::SmallVector<const char*> expanded(arguments);
  llvm::BumpPtrAllocator arena;
  if (!expandResponseFiles(expanded, arena, diagnostics)) return;
  bool takesOptions = true;
  for (llvm::ArrayRef<const char*> remaining = expanded; !remaining.empty();) {
    const StringRef argument = remaining.consume_front();
    if (!takesOptions || !argument.starts_with("-"))
      options.paths.push_back(argument.str());
    else if (argument == "--")
      takesOptions = false;
    else
      applyOption(groups(), argument, remaining, options, diagnostics);
  }
}

std::vector<OptionGroup> analysisOptions() {
  std::vector<OptionGroup> chosen = groups();
  llvm::erase_if(chosen, [](const OptionGroup& group) { return group.options.data() == outputs; });
  return chosen;
}

void printCheckHelp(llvm::raw_ostream& out) {
  out << "usage: ufort-check [OPTION...] [PATH...]\n\n"
         "Checks the physical units of Fortran source as it stands, with no build. Each PATH is a file or a "
         "folder,\n"
         "by default the current one, and together they are one program. Units come from declarations, "
         "comments and\n"
         "CCPP .meta files, and settings from the nearest ufort.toml. The exit status is 0 with no findings, "
         "1 with\n"
         "some, and 2 if the check could not be made.\n";
  printOptions(groups(), out);
}

} // namespace ufort::driver
