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

std::string escapeForMake(llvm::StringRef path) {
  std::string escaped;
  for (const char character : path) {
    if (character == ' ' || character == '#') escaped += '\\';
    if (character == '$') escaped += '$';
    escaped += character;
  }
  return escaped;
}

void writeDependencies(const Options& options, llvm::StringRef output, llvm::ArrayRef<std::string> modules,
                       const SourceManager& sources, Diagnostics& diagnostics) {
  const DependencyOptions& wanted = options.dependencies;
  // Ninja refuses a rule with a target that it did not ask for, so named targets stand alone.
  std::vector<std::string> targets = wanted.targets;
  if (targets.empty()) {
    for (const std::string& path : modules)
      targets.push_back(escapeForMake(llvm::sys::path::remove_leading_dotslash(path)));
    targets.push_back(escapeForMake(output));
  }
  const std::vector<std::string> files = filesRead(sources);
  std::string rules = llvm::join(targets, " ") + ": " + llvm::join(files, " \\\n  ") + "\n";
  for (size_t index = 1; wanted.phonyTargets && index < files.size(); ++index) rules += files[index] + ":\n";

  llvm::SmallString<128> path(wanted.path);
  if (path.empty() && wanted.isOnlyOutput) {
    path = options.output.empty() ? "-" : options.output;
  } else if (path.empty()) {
    path = output;
    llvm::sys::path::replace_extension(path, "d");
  }
  writeOutput(path, rules, diagnostics);
}

} // namespace ufort::driver
