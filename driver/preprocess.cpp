#include "driver/preprocess.h"

#include "driver/installation.h"
#include "driver/process.h"
#include "driver/scratch.h"
#include "frontend/special_lines.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/MemoryBuffer.h>
#include <llvm/Support/Path.h>

namespace ufort::driver {
namespace {

using llvm::StringRef;

// ufort has gfortran's options and calling conventions, so it answers to gfortran's macros too. They are how
// CMake chooses its flags. No macro here is a name that Fortran could use, as C's `linux` and `unix` are.
constexpr const char* predefinedMacros[] = {
    "__UFORT__=1",
    "__GFORTRAN__=1",
    "__GNUC__=12",
    "__GNUC_MINOR__=2",
    "__GNUC_PATCHLEVEL__=0",
    "_LANGUAGE_FORTRAN=1",
    "__linux__=1",
    "__unix__=1",
    "__ELF__=1",
    "_LP64=1",
    "__LP64__=1",
    "__CHAR_BIT__=8",
    "__SIZEOF_POINTER__=8",
    "__SIZEOF_SIZE_T__=8",
    "__SIZEOF_LONG__=8",
    "__SIZEOF_INT__=4",
    "__GFC_INT_1__=1",
    "__GFC_INT_2__=1",
    "__GFC_INT_8__=1",
    "__BYTE_ORDER__=1234",
    "__ORDER_LITTLE_ENDIAN__=1234",
    "__ORDER_BIG_ENDIAN__=4321",
};

/// The file that a line such as `# 12 "name" 2` names, if the line is a marker.
std::optional<std::string> markedFile(StringRef line) {
  unsigned number = 0;
  if (!line.consume_front("# ") || line.consumeInteger(10, number) || !line.consume_front(" \"")) return {};
  std::string path;
  for (size_t index = 0; index < line.size() && line[index] != '"'; ++index) {
    if (line[index] == '\\' && index + 1 < line.size()) ++index;
    path += line[index];
  }
  return path;
}

Command preprocessorCommand(StringRef sourcePath, const Options& options) {
  const StringRef folder = llvm::sys::path::parent_path(sourcePath);
  Command command = {"cpp",       "-traditional-cpp", "-undef",
                     "-nostdinc", "-iquote",          folder.empty() ? "." : folder.str()};
  llvm::append_range(command, predefinedMacroOptions());
  if (options.parsing.openMp) command.emplace_back(openMpMacroOption);
  for (const std::string& directory : options.parsing.includeDirectories) command.push_back("-I" + directory);
  command.push_back("-I" + intrinsicModuleDirectory());
  llvm::append_range(command, options.preprocessorOptions);
  if (options.policy.suppressWarnings) command.emplace_back("-w");
  return command;
}

} // namespace

std::vector<std::string> predefinedMacroOptions() {
  std::vector<std::string> options;
  for (const char* macro : predefinedMacros) options.push_back(std::string("-D") + macro);
  options.push_back("-D__VERSION__=\"ufort " + version().str() + "\"");
  return options;
}

// cpp reads a copy, because the original may be standard input, or in an encoding that cpp does not know.
std::optional<std::string> preprocess(const SourceFile& file, const Options& options,
                                      Diagnostics& diagnostics) {
  const std::optional<std::string> input = scratchPath("input.c", diagnostics);
  if (!input) return std::nullopt;
  const std::string output = *input + ".i";
  if (!writeOutput(*input, lineMarker(1, file.path) + file.text, diagnostics)) return std::nullopt;
  Command command = preprocessorCommand(file.path, options);
  const bool listsMacros = options.listsMacros && options.stage() == Stage::Preprocess;
  if (listsMacros) command.emplace_back("-dM");
  llvm::append_values(command, *input, "-o", output);
  if (!runTool(command, options, diagnostics)) return std::nullopt;

  const auto result = llvm::MemoryBuffer::getFile(output);
  if (!result) llvm::reportFatalInternalError("the preprocessor's output has gone");
  // Drop the opening markers, which name the copy.
  StringRef text = (*result)->getBuffer();
  if (!listsMacros) text = text.substr(text.rfind(lineMarker(1, *input))).split('\n').second;
  return text.str();
}

std::vector<std::string> markedFiles(StringRef text) {
  std::vector<std::string> paths;
  for (const StringRef line : llvm::split(text, '\n'))
    if (std::optional<std::string> path = markedFile(line)) paths.push_back(std::move(*path));
  return paths;
}

std::string withoutLineMarkers(StringRef text) {
  std::string result;
  text.consume_back("\n");
  for (const StringRef line : llvm::split(text, '\n'))
    if (!markedFile(line)) result.append(line).push_back('\n');
  return result;
}

} // namespace ufort::driver
