#include "checking/project/reading.h"

#include "checking/project/preprocess.h"
#include "frontend/encoding.h"
#include "frontend/special_lines.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/ADT/StringSet.h>
#include <llvm/Support/MemoryBuffer.h>
#include <llvm/Support/VirtualFileSystem.h>

namespace ufort::checking {
namespace {

using llvm::StringRef;

constexpr Error<StringRef, StringRef> unreadable{"file", "'{0}' is left out: {1}"};

constexpr size_t largestSource = size_t{1} << 28;

struct Source {
  const Input* input;
  std::string text;
  ParseOptions parsing;
};

std::optional<std::string> readText(llvm::vfs::FileSystem& files, StringRef path, Diagnostics& diagnostics) {
  const auto refuse = [&](StringRef reason) {
    diagnostics.report({}, unreadable, path, reason);
    return std::nullopt;
  };
  const auto status = files.status(path);
  if (!status && status.getError() == std::errc::no_such_file_or_directory)
    return refuse("it is a link to nothing, or is not there");
  if (status && !status->isRegularFile()) return refuse("it is not a regular file");
  if (status && status->getSize() > largestSource) return refuse("it is too large");
  const auto buffer = files.getBufferForFile(path, /*FileSize=*/-1, /*RequiresNullTerminator=*/false);
  if (!buffer) return refuse(buffer.getError().message());
  std::string text = decodeSource((*buffer)->getBuffer());
  if (text.find('\0') != std::string::npos) return refuse("it is not text");
  return text;
}

/// Adds the folders in which the parser will find a source's INCLUDE files, and notes those files.
class Includes {
public:
  Includes(SourceManager& sources, IncludeFinder& finder) : sources(sources), finder(finder) {}

  llvm::StringSet<> included;

  void follow(Source& source) {
    llvm::StringSet<> visited;
    for (const StringRef line : llvm::split(source.text, '\n'))
      follow(line, source.input->path, source, visited);
  }

private:
  void follow(StringRef line, StringRef includer, Source& source, llvm::StringSet<>& visited) {
    const std::optional<StringRef> name = includedName(line);
    std::vector<std::string>& folders = source.parsing.includeDirectories;
    const std::optional<std::string> folder = name ? finder.folderOf(*name, includer, folders) : std::nullopt;
    if (!folder) return;
    const std::string path = *finder.find(*name, includer, folders);
    if (!llvm::is_contained(folders, *folder)) folders.push_back(*folder == "." ? "" : *folder);
    if (path == source.input->path || !visited.insert(path).second) return;
    included.insert(path);
    for (const StringRef inner : sources.writtenLines(path)) follow(inner, path, source, visited);
  }

  SourceManager& sources;
  IncludeFinder& finder;
};

} // namespace

std::vector<ParsedFile> readInputs(llvm::ArrayRef<Input> inputs, IncludeFinder& finder, const Host& host,
                                   SourceManager& sources, Arena& arena, Diagnostics& diagnostics) {
  std::vector<Source> all;
  for (const Input& input : inputs)
    if (std::optional<std::string> text = readText(sources.fileSystem(), input.path, diagnostics))
      all.push_back({&input, std::move(*text), input.parsing});

  Includes includes(sources, finder);
  std::vector<Source*> unexpanded;
  std::vector<const Input*> unexpandedInputs;
  for (Source& source : all) {
    if (!needsPreprocessing(*source.input, source.text)) continue;
    unexpanded.push_back(&source);
    unexpandedInputs.push_back(source.input);
  }
  for (auto [source, result] :
       llvm::zip(unexpanded, preprocess(unexpandedInputs, sources, finder, host, diagnostics))) {
    source->text = std::move(result.text);
    includes.included.insert_range(result.headers);
  }
  for (Source& source : all) includes.follow(source);

  std::vector<ParsedFile> files;
  for (auto [index, source] : llvm::enumerate(all)) {
    if (includes.included.contains(source.input->path)) continue;
    host.progress("Reading", index, all.size());
    const SourceFile& buffer = sources.addBuffer(source.input->path, std::exchange(source.text, {}));
    source.parsing.keepUnitComments = true;
    files.push_back({source.input, parse(sources, buffer, source.parsing, arena, diagnostics)});
  }
  return files;
}

} // namespace ufort::checking
