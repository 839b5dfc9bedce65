#include "driver/link_files.h"

#include "driver/process.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/BinaryFormat/Magic.h>
#include <llvm/Support/CommandLine.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/MemoryBuffer.h>
#include <llvm/Support/Path.h>
#include <llvm/Support/StringSaver.h>

namespace ufort::driver {
namespace {

using llvm::StringRef;
using Words = llvm::SmallVector<const char*, 32>;

/// Those that `cc` adds, LIBRARY_PATH among them.
std::vector<std::string> systemDirectories(Diagnostics& diagnostics) {
  const std::string answer = askTool({"cc", "-print-search-dirs"}, diagnostics);
  // The last line is the one for libraries; its label depends on the locale.
  const StringRef list = StringRef(answer).trim().rsplit('\n').second.split('=').second;
  std::vector<std::string> directories;
  for (const StringRef directory : llvm::split(list, ':')) directories.push_back(directory.str());
  return directories;
}

/// Their next word may name an object, an archive or a library that is not an input.
constexpr StringRef optionsWithValue[] = {"o",
                                          "h",
                                          "soname",
                                          "R",
                                          "just-symbols",
                                          "exclude-libs",
                                          "plugin",
                                          "dynamic-linker",
                                          "Map",
                                          "version-script",
                                          "dynamic-list",
                                          "out-implib"};

/// Scripts may name each other.
constexpr int deepestScript = 8;

class FileFinder {
public:
  FileFinder(const Options& options, Diagnostics& diagnostics) : options(options), diagnostics(diagnostics) {
    for (const Input& input : options.inputs) addWords(input);
    llvm::cl::ExpandResponseFiles(saver, llvm::cl::TokenizeGNUCommandLine, words);
  }

  std::vector<LinkedFile> find() {
    for (size_t index = 0; index < words.size(); ++index) {
      const StringRef word = words[index];
      if (const std::optional<StringRef> name = takeValue(index, "-l", "--library"))
        addLibrary(*name, 0);
      else if (!word.starts_with("-"))
        addFile(word, 0);
      else if (llvm::is_contained(optionsWithValue, word.ltrim('-')))
        ++index;
      else
        applyOption(word.ltrim('-'));
    }
    return std::move(found);
  }

private:
  struct Mode {
    bool isStatic = false;
    bool isWhole = false;
  };

  void addWords(const Input& input) {
    StringRef text = input.text;
    if (input.kind == Input::Kind::Library)
      words.push_back(saver.save("-l" + text).data());
    else if (input.kind == Input::Kind::LinkerOption && text.consume_front("-Wl,"))
      for (const StringRef word : llvm::split(text, ',')) words.push_back(saver.save(word).data());
    else if (text == "-static" || text == "-static-pie")
      mode.isStatic = true;
    else if (text != "-Xlinker")
      words.push_back(saver.save(text).data());
  }

  /// `-lx`, `-l x`, `--library=x` or `--library x`.
  std::optional<StringRef> takeValue(size_t& index, StringRef shortName, StringRef longName) const {
    StringRef word = words[index];
    if (word == shortName || word == longName) return index + 1 < words.size() ? words[++index] : "";
    if (word.consume_front(shortName) || (word.consume_front(longName) && word.consume_front("=")))
      return word;
    return std::nullopt;
  }

  void applyOption(StringRef name) {
    if (name == "whole-archive" || name == "no-whole-archive") mode.isWhole = name == "whole-archive";
    if (llvm::is_contained({"Bstatic", "dn", "non_shared", "static"}, name)) mode.isStatic = true;
    if (llvm::is_contained({"Bdynamic", "dy", "call_shared"}, name)) mode.isStatic = false;
    if (name == "start-group" || name == "(") isInGroup = true;
    if (name == "end-group" || name == ")") isInGroup = false;
    if (name == "push-state") savedModes.push_back(mode);
    if (name == "pop-state" && !savedModes.empty()) mode = savedModes.pop_back_val();
  }

  /// `cc` puts its own folders ahead of those that it only passes on. Asking it takes time, so that waits.
  llvm::ArrayRef<std::string> laterDirectories() {
    if (later) return *later;
    later = systemDirectories(diagnostics);
    for (size_t index = 0; index < words.size(); ++index)
      if (const std::optional<StringRef> folder = takeValue(index, "-L", "--library-path"))
        later->emplace_back(*folder);
    return *later;
  }

  std::optional<std::string> findIn(llvm::ArrayRef<std::string> directories, StringRef name) const {
    for (const std::string& directory : directories)
      for (const StringRef suffix : {mode.isStatic ? ".a" : ".so", ".a"}) {
        std::string path =
            directory + "/" + (name.starts_with(":") ? name.substr(1).str() : ("lib" + name + suffix).str());
        if (llvm::sys::fs::exists(path)) return path;
      }
    return std::nullopt;
  }

  void addLibrary(StringRef name, int depth) {
    std::optional<std::string> path = findIn(options.libraryDirectories, name);
    if (!path) path = findIn(laterDirectories(), name);
    if (path) addFile(*path, depth);
  }

  void addFile(StringRef path, int depth) {
    llvm::file_magic magic;
    if (!llvm::sys::fs::is_regular_file(path) || llvm::identify_magic(path, magic)) return;
    if (magic != llvm::file_magic::unknown)
      found.push_back({path.str(), mode.isWhole, isInGroup});
    else if (depth < deepestScript)
      addScript(path, depth + 1);
  }

  /// Follows INPUT(...) and GROUP(...), and takes all the files of a script for one group.
  void addScript(StringRef path, int depth) {
    const auto script = llvm::MemoryBuffer::getFile(path);
    if (!script) return;
    const bool wasInGroup = std::exchange(isInGroup, true);
    bool isInList = false;
    StringRef word;
    for (StringRef rest = (*script)->getBuffer(); !rest.empty();) {
      std::tie(word, rest) = llvm::getToken(rest, " \t\r\n(),\"");
      if (word.starts_with("/*")) rest = word.ends_with("*/") ? rest : rest.split("*/").second;
      isInList |= word == "INPUT" || word == "GROUP";
      if (!isInList || word.empty()) continue;
      const std::string beside = (llvm::sys::path::parent_path(path) + "/" + word).str();
      if (word.consume_front("-l"))
        addLibrary(word, depth);
      else if (llvm::sys::fs::exists(word) || llvm::sys::fs::exists(beside))
        addFile(llvm::sys::fs::exists(word) ? word : beside, depth);
      else
        addLibrary(":" + word.str(), depth);
    }
    isInGroup = wasInGroup;
  }

  const Options& options;
  Diagnostics& diagnostics;
  llvm::BumpPtrAllocator memory;
  llvm::StringSaver saver{memory};
  Words words;
  std::optional<std::vector<std::string>> later;
  Mode mode;
  llvm::SmallVector<Mode> savedModes;
  bool isInGroup = false;
  std::vector<LinkedFile> found;
};

} // namespace

std::vector<LinkedFile> linkedFiles(const Options& options, Diagnostics& diagnostics) {
  return FileFinder(options, diagnostics).find();
}

} // namespace ufort::driver
