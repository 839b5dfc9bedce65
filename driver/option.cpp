#include "driver/option.h"

#include "driver/gfortran_options.h"

#include <llvm/Support/CommandLine.h>
#include <llvm/Support/Error.h>
#include <llvm/Support/Format.h>

namespace ufort::driver {
namespace {

using llvm::StringRef;

constexpr Error<StringRef> unknownOption{"command-line", "unknown option '{0}'"};
constexpr Note<StringRef> similarOption{"did you mean '{0}'?"};
constexpr Error<StringRef, StringRef> unsupportedOption{"unsupported", "'{0}': ufort does not support {1}"};
constexpr Error<StringRef> missingValue{"command-line", "'{0}' needs a value"};
constexpr Error<StringRef, StringRef> invalidValue{"command-line", "'{0}' is not a value that '{1}' takes"};
constexpr Error<StringRef> badResponseFile{"command-line", "cannot expand a response file: {0}"};

/// The row with the longest name that the argument is, or starts with if the row takes a value.
const Option* findOption(llvm::ArrayRef<OptionGroup> groups, StringRef argument) {
  const Option* best = nullptr;
  for (const OptionGroup& group : groups)
    for (const Option& option : group.options) {
      const bool fits = option.value.empty() ? argument == option.name : argument.starts_with(option.name);
      // `--html` takes its value after a blank or `=`, so `--htmlx` is a slip.
      const bool runsOn = option.name.starts_with("--") && option.takesNextArgument() &&
                          argument.split('=').first != option.name;
      if (fits && !runsOn && (!best || option.name.size() > best->name.size())) best = &option;
    }
  return best;
}

void reportUnknown(llvm::ArrayRef<OptionGroup> groups, StringRef argument, Diagnostics& diagnostics) {
  const DiagnosticBuilder error = diagnostics.report({}, unknownOption, argument);
  const size_t equals = argument.find('=');
  const StringRef name = equals == StringRef::npos ? argument : argument.take_front(equals + 1);
  for (const OptionGroup& group : groups)
    for (const Option& option : group.options)
      if (option.name.size() > 4 && name.edit_distance(option.name) <= 2) {
        error.note(similarOption, option.name.str() + argument.substr(name.size()).str());
        return;
      }
}

} // namespace

void applyOption(llvm::ArrayRef<OptionGroup> groups, StringRef argument,
                 llvm::ArrayRef<const char*>& remaining, Options& options, Diagnostics& diagnostics) {
  if (isLinkerOption(argument)) return options.inputs.push_back({Input::Kind::LinkerOption, argument.str()});
  const Option* option = findOption(groups, argument);
  // A one-letter row, such as -m, also fits options that it has nothing to do with.
  if (!option || option->name.size() == 2) {
    if (isHarmlessOption(argument)) return;
    if (const char* feature = unsupportedFeature(argument)) {
      diagnostics.report({}, unsupportedOption, argument, feature);
      return;
    }
  }
  if (!option) return reportUnknown(groups, argument, diagnostics);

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

bool expandResponseFiles(llvm::SmallVectorImpl<const char*>& arguments, llvm::BumpPtrAllocator& arena,
                         Diagnostics& diagnostics) {
  llvm::cl::ExpansionContext responseFiles(arena, llvm::cl::TokenizeGNUCommandLine);
  llvm::Error problem = responseFiles.expandResponseFiles(arguments);
  if (!problem) return true;
  diagnostics.report({}, badResponseFile, llvm::toString(std::move(problem)));
  return false;
}

void printOptions(llvm::ArrayRef<OptionGroup> groups, llvm::raw_ostream& out) {
  constexpr unsigned nameColumns = 29;
  for (const OptionGroup& group : groups) {
    out << '\n' << group.title << ":\n";
    for (const Option& option : group.options)
      if (option.help)
        out << "  " << llvm::left_justify((option.name + option.value).str(), nameColumns) << ' '
            << option.help << '\n';
  }
}

} // namespace ufort::driver
