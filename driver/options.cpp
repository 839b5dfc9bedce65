#include "driver/options.h"

#include "driver/code_options.h"
#include "driver/option_table.h"
#include "driver/run_options.h"
#include "driver/warning_options.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/Allocator.h>
#include <llvm/Support/FileSystem.h>

namespace ufort::driver {
namespace {

using llvm::StringRef;

constexpr Error<> noInput{"command-line", "no input files"};
constexpr Error<StringRef, StringRef> missingInput{"file", "cannot read '{0}': {1}"};
constexpr Error<> oneOutputForMany{"command-line",
                                   "-o names one file, but each source file has an output of its own"};
constexpr Error<StringRef> outputIsInput{"command-line", "the output would overwrite the input file '{0}'"};
constexpr Error<> irNeedsAssembly{"command-line", "-emit-llvm needs -S"};
constexpr Error<> runNeedsProgram{"command-line",
                                  "--run does not go with -o, or with an option that stops before linking"};
constexpr Error<> argumentsNeedRun{"command-line",
                                   "arguments after '--' are for the program, and need --run"};
constexpr Warning<StringRef> unusedInput{"unused-input",
                                         "'{0}' is not Fortran source, and nothing is linked"};

void addFile(Options& options, StringRef path) {
  if (const auto language = options.nextLanguage ? options.nextLanguage : checking::languageOf(path))
    options.inputs.push_back({Input::Kind::Source, path.str(), *language});
  else
    options.inputs.push_back({Input::Kind::File, path.str()});
}

void checkFile(const Input& input, const Options& options, Diagnostics& diagnostics) {
  if (input.text == "-") return;
  std::error_code problem = llvm::sys::fs::access(input.text, llvm::sys::fs::AccessMode::Exist);
  if (llvm::sys::fs::is_directory(input.text)) problem = std::make_error_code(std::errc::is_a_directory);
  if (problem)
    diagnostics.report({}, missingInput, input.text, problem.message());
  else if (llvm::sys::fs::equivalent(input.text, options.output) &&
           llvm::sys::fs::is_regular_file(input.text))
    diagnostics.report({}, outputIsInput, input.text);
  else if (input.kind == Input::Kind::File && options.stage() != Stage::Link)
    diagnostics.report({}, unusedInput, input.text);
}

void checkConsistency(const Options& options, Diagnostics& diagnostics) {
  size_t sources = 0;
  bool anyInput = false;
  for (const Input& input : options.inputs) {
    sources += input.kind == Input::Kind::Source;
    anyInput |= input.kind != Input::Kind::LinkerOption;
    if (input.kind == Input::Kind::Source || input.kind == Input::Kind::File)
      checkFile(input, options, diagnostics);
  }
  if (!anyInput) diagnostics.report({}, noInput);

  const Stage stage = options.stage();
  const bool outputForEach = stage != Stage::Link && (stage != Stage::Check || !options.reports.empty() ||
                                                      options.dependencies.isOnlyOutput);
  if (outputForEach && sources > 1 && !options.output.empty()) diagnostics.report({}, oneOutputForMany);
  if (options.emitIr && stage > Stage::Assembly) diagnostics.report({}, irNeedsAssembly);
  if (options.run && (stage != Stage::Link || !options.output.empty()))
    diagnostics.report({}, runNeedsProgram);
  if (!options.run && !options.programArguments.empty()) diagnostics.report({}, argumentsNeedRun);
}

} // namespace

Options parseCommandLine(llvm::ArrayRef<const char*> arguments, Diagnostics& diagnostics) {
  Options options;
  // What follows `--` is the program's, even if it looks like a response file.
  const auto* separator = llvm::find(arguments, StringRef("--"));
  if (separator != arguments.end()) options.programArguments.assign(separator + 1, arguments.end());

  llvm::SmallVector<const char*> expanded(arguments.begin(), separator);
  llvm::BumpPtrAllocator arena;
  if (!expandResponseFiles(expanded, arena, diagnostics)) return options;

  for (llvm::ArrayRef<const char*> remaining = expanded; !remaining.empty();) {
    const StringRef argument = remaining.consume_front();
    if (argument.starts_with("-") && argument != "-")
      applyOption(optionGroups(), argument, remaining, options, diagnostics);
    else
      addFile(options, argument);
  }
  llvm::erase_if(expanded, [](StringRef argument) { return !argument.starts_with("-") || argument == "-o"; });
  options.checking.commandLine = llvm::join(std::vector<StringRef>(expanded.begin(), expanded.end()), " ");
  settleCodeOptions(options);
  settleRunOptions(options);
  // Meson asks which linker is used.
  if (llvm::all_of(options.inputs,
                   [](const Input& input) { return input.kind == Input::Kind::LinkerOption; }) &&
      llvm::any_of(options.inputs, [](const Input& input) { return input.text == "-Wl,--version"; }))
    options.query = Query::LinkerVersion;
  if (options.verbose && options.inputs.empty() && !options.query) options.query = Query::Version;
  if (!options.query && !diagnostics.hasErrors()) checkConsistency(options, diagnostics);
  reportIdleWarningOptions(options, diagnostics);
  return options;
}

} // namespace ufort::driver
