#include "driver/link_files.h"

#include "driver/process.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/FileSystem.h>

namespace ufort::driver {
namespace {

using llvm::StringRef;

/// The arguments as the linker itself gets them, with a value joined to its -l or -L.
std::vector<std::string> linkerWords(llvm::ArrayRef<Input> inputs) {
  std::vector<std::string> words;
  const auto add = [&](StringRef word) {
    if (word.consume_front("--library=")) return words.push_back("-l" + word.str());
    if (word.consume_front("--library-path=")) return words.push_back("-L" + word.str());
    if (!words.empty() && llvm::is_contained({"-l", "-L", "-o", "-soname", "-h"}, StringRef(words.back())))
      words.back() += word;
    else if (word != "-Xlinker")
      words.push_back(word.str());
  };
  for (const Input& input : inputs) {
    StringRef text = input.text;
    if (input.kind == Input::Kind::Library)
      words.push_back("-l" + input.text);
    else if (input.kind == Input::Kind::LinkerOption && text.consume_front("-Wl,"))
      llvm::for_each(llvm::split(text, ','), add);
    else
      add(text);
  }
  return words;
}

std::optional<std::string> findIn(llvm::ArrayRef<std::string> directories, StringRef name, bool isStatic) {
  llvm::SmallVector<std::string, 2> files{("lib" + name + ".so").str(), ("lib" + name + ".a").str()};
  if (isStatic) files.erase(files.begin());
  if (name.consume_front(":")) files = {name.str()};
  for (const std::string& directory : directories)
    for (const std::string& file : files)
      if (std::string path = directory + "/" + file; llvm::sys::fs::exists(path)) return path;
  return std::nullopt;
}

/// Those that `cc` adds, LIBRARY_PATH among them.
std::vector<std::string> systemDirectories(Diagnostics& diagnostics) {
  const std::string answer = askTool({"cc", "-print-search-dirs"}, diagnostics);
  // The last line is the one for libraries; its label depends on the locale.
  const StringRef list = StringRef(answer).trim().rsplit('\n').second.split('=').second;
  std::vector<std::string> directories;
  for (const StringRef directory : llvm::split(list, ':')) directories.push_back(directory.str());
  return directories;
}

} // namespace

std::vector<LinkedFile> linkedFiles(const Options& options, Diagnostics& diagnostics) {
  const std::vector<std::string> words = linkerWords(options.inputs);
  std::optional<std::vector<std::string>> later;
  const auto find = [&](StringRef name, bool isStatic) {
    if (auto path = findIn(options.libraryDirectories, name, isStatic)) return path;
    if (!later) {
      later = systemDirectories(diagnostics);
      for (StringRef word : words)
        if (word.consume_front("-L")) later->push_back(word.str());
    }
    return findIn(*later, name, isStatic);
  };

  std::vector<LinkedFile> files;
  LinkedFile next;
  bool isStatic = llvm::is_contained(words, "-static") || llvm::is_contained(words, "-static-pie");
  for (StringRef word : words) {
    if (word.starts_with("--")) word = word.drop_front();
    if (word == "-Bstatic" || word == "-Bdynamic") {
      isStatic = word == "-Bstatic";
    } else if (word == "-whole-archive" || word == "-no-whole-archive") {
      next.isWhole = word == "-whole-archive";
    } else if (llvm::is_contained({"-start-group", "-(", "-end-group", "-)"}, word)) {
      next.isInGroup = word == "-start-group" || word == "-(";
    } else if (word.consume_front("-l")) {
      if (auto path = find(word, isStatic)) files.emplace_back(next).path = std::move(*path);
    } else if (!word.starts_with("-")) {
      files.emplace_back(next).path = word;
    }
  }
  return files;
}

} // namespace ufort::driver
