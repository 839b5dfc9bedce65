#include "driver/dependencies.h"

#include "driver/preprocess.h"
#include "driver/scratch.h"

#include <llvm/ADT/SmallString.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/ADT/StringSet.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/Path.h>

namespace ufort::driver {
namespace {

std::string escapeForMake(llvm::StringRef path) {
  std::string escaped;
  for (const char character : path) {
    if (character == ' ' || character == '#') escaped += '\\';
    if (character == '$') escaped += '$';
    escaped += character;
  }
  return escaped;
}

/// The source file comes first.
std::vector<std::string> filesRead(const SourceManager& sources) {
  std::vector<std::string> paths;
  llvm::StringSet<> seen;
  const auto add = [&](llvm::StringRef path) {
    path = llvm::sys::path::remove_leading_dotslash(path);
    if (seen.insert(path).second && llvm::sys::fs::exists(path)) paths.push_back(escapeForMake(path));
  };
  for (size_t index = 0; index < sources.fileCount(); ++index) {
    add(sources.file(index).path);
    for (const std::string& path : markedFiles(sources.file(index).text)) add(path);
  }
  return paths;
}

} // namespace

void writeDependencies(const DependencyOptions& options, llvm::StringRef output, const SourceManager& sources,
                       Diagnostics& diagnostics) {
  const std::vector<std::string> files = filesRead(sources);
  std::string rules = options.targets.empty() ? escapeForMake(output) : llvm::join(options.targets, " ");
  rules += ": " + llvm::join(files, " \\\n  ") + "\n";
  for (size_t index = 1; options.phonyTargets && index < files.size(); ++index) rules += files[index] + ":\n";

  llvm::SmallString<128> beside(output);
  llvm::sys::path::replace_extension(beside, "d");
  writeOutput(options.path.empty() ? beside.str() : options.path, rules, diagnostics);
}

} // namespace ufort::driver
