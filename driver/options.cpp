#include "driver/options.h"

#include "driver/gfortran_options.h"
#include "driver/option_table.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/Allocator.h>
#include <llvm/Support/CommandLine.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/Path.h>

namespace ufort::driver {
namespace {

using llvm::StringRef;

constexpr Error<StringRef> unknownOption{"command-line", "unknown option '{0}'"};
constexpr Note<StringRef> similarOption{"did you mean '{0}'?"};
constexpr Error<StringRef, StringRef> unsupportedOption{"unsupported", "'{0}': ufort does not support {1}"};
constexpr Error<StringRef> missingValue{"command-line", "'{0}' needs a value"};
constexpr Error<StringRef, StringRef> invalidValue{"command-line", "'{0}' is not a value that '{1}' takes"};
constexpr Error<StringRef> badResponseFile{"command-line", "cannot expand a response file: {0}"};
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

/// Upper-case suffixes are preprocessed.
std::optional<Language> languageOf(StringRef path) {
  if (path == "-") return Language{ast::SourceForm::Free, false};
  const StringRef written = llvm::sys::path::extension(path);
  const std::string suffix = written.lower();
  const bool preprocessed = suffix != written || suffix == ".fpp";
  if (llvm::is_contained({".f", ".for", ".ftn", ".fpp", ".f77"}, suffix))
    return Language{ast::SourceForm::Fixed, preprocessed};
  if (llvm::is_contained({".f90", ".f95", ".f03", ".f08", ".f18"}, suffix))
    return Language{ast::SourceForm::Free, preprocessed};
  return std::nullopt;
}

void addFile(Options& options, StringRef path) {
  if (const auto language = options.nextLanguage ? options.nextLanguage : languageOf(path))
    options.inputs.push_back({Input::Kind::Source, path.str(), *language});
  else
    options.inputs.push_back({Input::Kind::File, path.str()});
}

/// The row with the longest name that the argument is, or starts with if the row takes a value.
const Option* findOption(StringRef argument) {
  const Option* best = nullptr;
  for (const OptionGroup& group : optionGroups())
    for (const Option& option : group.options) {
      const bool fits = option.value.empty() ? argument == option.name : argument.starts_with(option.name);
      if (fits && (!best || option.name.size() > best->name.size())) best = &option;
    }
  return best;
}

void reportUnknown(StringRef argument, Diagnostics& diagnostics) {
  const DiagnosticBuilder error = diagnostics.report({}, unknownOption, argument);
  const size_t equals = argument.find('=');
  const StringRef name = equals == StringRef::npos ? argument : argument.take_front(equals + 1);
  for (const OptionGroup& group : optionGroups())
    for (const Option& option : group.options)
      if (option.name.size() > 4 && name.edit_distance(option.name) <= 2) {
        error.note(similarOption, option.name.str() + argument.substr(name.size()).str());
        return;
      }
}

/// Takes in an option, and its value if that is the first of the arguments that remain.
void applyOption(StringRef argument, llvm::ArrayRef<const char*>& remaining, Options& options,
                 Diagnostics& diagnostics) {
  if (isLinkerOption(argument)) return options.inputs.push_back({Input::Kind::LinkerOption, argument.str()});
  const Option* option = findOption(argument);
  // A one-letter row, such as -m, also fits options that it has nothing to do with.
  if (!option || option->name.size() == 2) {
    if (isHarmlessOption(argument)) return;
    if (const char* feature = unsupportedFeature(argument)) {
      diagnostics.report({}, unsupportedOption, argument, feature);
      return;
    }
  }
  if (!option) return reportUnknown(argument, diagnostics);

  StringRef value = argument.substr(option->name.size());
  if (value.empty() && option->takesNextArgument()) {
    if (remaining.empty()) {
      diagnostics.report({}, missingValue, argument);
      return;
    }
    value = remaining.consume_front();
  }
  if (!option->apply(options, value)) diagnostics.report({}, invalidValue, value, option->name);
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
  const bool outputForEach = stage != Stage::Link && (stage != Stage::Check || !options.reports.empty());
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
  llvm::cl::ExpansionContext responseFiles(arena, llvm::cl::TokenizeGNUCommandLine);
  if (llvm::Error problem = responseFiles.expandResponseFiles(expanded)) {
    diagnostics.report({}, badResponseFile, llvm::toString(std::move(problem)));
    return options;
  }

  for (llvm::ArrayRef<const char*> remaining = expanded; !remaining.empty();) {
    const StringRef argument = remaining.consume_front();
    if (argument.starts_with("-") && argument != "-")
      applyOption(argument, remaining, options, diagnostics);
    else
      addFile(options, argument);
  }
  llvm::erase_if(expanded, [](StringRef argument) { return !argument.starts_with("-") || argument == "-o"; });
  options.checking.commandLine = llvm::join(std::vector<StringRef>(expanded.begin(), expanded.end()), " ");
  options.lowering.optimize = options.backend.level != codegen::OptimizationLevel::None;
  // Below -O3, optimizing should not change answers.
  options.lowering.reorderReductions = options.backend.level == codegen::OptimizationLevel::Aggressive;
  if (options.verbose && options.inputs.empty() && !options.query) options.query = Query::Version;
  if (!options.query && !diagnostics.hasErrors()) checkConsistency(options, diagnostics);
  return options;
}

} // namespace ufort::driver
