#include "frontend/source.h"

#include "frontend/alignment.h"
#include "frontend/encoding.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/ADT/StringMap.h>
#include <llvm/Support/ErrorHandling.h>
#include <llvm/Support/MemoryBuffer.h>
#include <llvm/Support/VirtualFileSystem.h>

#include <limits>
#include <optional>

namespace ufort {
namespace {

/// A quarter of the space of locations: decoding may double a file, and others must fit beside it.
constexpr size_t largestFile = size_t{1} << 30;

/// `# 12 "file"`: the buffer's line at `index` is line 12 of that file.
struct LineMarker {
  size_t index;
  unsigned line;
  std::string path;
};

std::optional<LineMarker> parseLineMarker(llvm::StringRef line, size_t index, llvm::StringRef currentPath) {
  if (!line.consume_front("#")) return std::nullopt;
  line = line.ltrim();
  line.consume_front("line");
  line = line.ltrim();
  LineMarker marker{index + 1, 0, currentPath.str()};
  if (line.consumeInteger(10, marker.line)) return std::nullopt;
  line = line.ltrim();
  if (!line.consume_front("\"")) return marker;
  marker.path.clear();
  for (size_t i = 0; i < line.size() && line[i] != '"'; ++i) {
    if (line[i] == '\\' && i + 1 < line.size()) ++i;
    marker.path += line[i];
  }
  return marker;
}

} // namespace

/// A file, and the index of its lines, which is made when a position is first asked for.
struct SourceManager::Entry {
  SourceFile file;
  std::vector<uint32_t> lineStarts;
  std::vector<LineMarker> markers;
  bool isAscii = true;

  void indexLines() {
    llvm::StringRef text = file.text;
    isAscii = llvm::isASCII(text);
    for (size_t start = 0; start <= text.size();) {
      size_t end = std::min(text.find('\n', start), text.size());
      llvm::StringRef path = markers.empty() ? file.path : markers.back().path;
      if (auto marker = parseLineMarker(text.slice(start, end), lineStarts.size(), path))
        markers.push_back(std::move(*marker));
      lineStarts.push_back(start);
      start = end + 1;
    }
  }

  size_t lineIndex(Location location) {
    if (lineStarts.empty()) indexLines();
    return llvm::upper_bound(lineStarts, file.offsetOf(location)) - lineStarts.begin() - 1;
  }
};

struct SourceManager::WrittenFiles {
  struct File {
    std::string text;
    std::vector<llvm::StringRef> lines;
  };
  llvm::StringMap<File> byPath;
};

SourceManager::SourceManager() : SourceManager(*llvm::vfs::getRealFileSystem()) {}
SourceManager::SourceManager(llvm::vfs::FileSystem& files)
    : files(files), written(std::make_unique<WrittenFiles>()) {}
SourceManager::~SourceManager() = default;

llvm::ErrorOr<const SourceFile*> SourceManager::load(llvm::StringRef path) {
  auto buffer = files.getBufferForFile(path, /*FileSize=*/-1, /*RequiresNullTerminator=*/false);
  if (!buffer) return buffer.getError();
  llvm::StringRef bytes = (*buffer)->getBuffer();
  if (bytes.size() > largestFile || nextOffset > largestFile)
    return std::make_error_code(std::errc::file_too_large);
  return &addBuffer(path, bytes);
}

const SourceFile& SourceManager::addBuffer(llvm::StringRef path, llvm::StringRef bytes) {
  auto entry = std::make_unique<Entry>();
  entry->file = {path.str(), decodeSource(bytes), {nextOffset}};
  // The location just past the text belongs to the file too.
  size_t extent = entry->file.text.size() + 1;
  if (extent > std::numeric_limits<uint32_t>::max() - nextOffset)
    llvm::reportFatalUsageError("more than 4 GB of source text");
  nextOffset += extent;
  return entries.emplace_back(std::move(entry))->file;
}

const SourceFile& SourceManager::file(size_t index) const { return entries[index]->file; }

SourceManager::Entry& SourceManager::entryOf(Location location) const {
  return **(llvm::partition_point(entries, [&](const auto& entry) { return entry->file.start <= location; }) -
            1);
}

const SourceFile& SourceManager::fileOf(Location location) const { return entryOf(location).file; }

Position SourceManager::position(Location location) const {
  if (!location.isValid()) return {};
  Entry& entry = entryOf(location);
  size_t index = entry.lineIndex(location);
  llvm::StringRef before =
      llvm::StringRef(entry.file.text).slice(entry.lineStarts[index], entry.file.offsetOf(location));
  auto column = static_cast<unsigned>(entry.isAscii ? before.size() : countCharacters(before)) + 1;
  auto after =
      llvm::partition_point(entry.markers, [&](const LineMarker& marker) { return marker.index <= index; });
  if (after == entry.markers.begin()) return {entry.file.path, static_cast<unsigned>(index + 1), column};
  const LineMarker& marker = *(after - 1);
  return {marker.path, static_cast<unsigned>(marker.line + index - marker.index), column};
}

llvm::ArrayRef<llvm::StringRef> SourceManager::writtenLines(llvm::StringRef path) const {
  const auto [entry, isNew] = written->byPath.try_emplace(path);
  WrittenFiles::File& file = entry->second;
  if (!isNew) return file.lines;
  // A line marker may name anything, and a pipe might never end.
  const llvm::ErrorOr<llvm::vfs::Status> status = files.status(path);
  if (!status || !status->isRegularFile() || status->getSize() > largestFile) return {};
  const auto buffer = files.getBufferForFile(path, /*FileSize=*/-1, /*RequiresNullTerminator=*/false);
  if (!buffer) return {};
  file.text = decodeSource((*buffer)->getBuffer());
  for (llvm::StringRef rest = file.text; !rest.empty(); rest = rest.split('\n').second)
    file.lines.push_back(rest.split('\n').first.rtrim('\r'));
  return file.lines;
}

WrittenRange SourceManager::asWritten(Range range) const {
  range.end = std::max(range.begin, range.end);
  WrittenRange result{position(range.begin), position(range.end)};
  if (entryOf(range.begin).markers.empty()) return result;
  const auto align = [&](Location location, Position& at, Edge edge) -> llvm::StringRef {
    const llvm::ArrayRef<llvm::StringRef> lines = writtenLines(at.path);
    if (at.line == 0 || at.line > lines.size()) return {};
    const Range line = lineOf(location);
    const llvm::StringRef original = lines[at.line - 1];
    const size_t offset = alignOffset(text(line), original, location.offset - line.begin.offset, edge);
    at.column = countCharacters(original.take_front(offset)) + 1;
    return original.substr(offset);
  };
  const llvm::StringRef fromBegin = align(range.begin, result.begin, Edge::Begin);
  const llvm::StringRef fromEnd =
      align(range.end, result.end, range.begin == range.end ? Edge::Begin : Edge::End);
  // A construct may end in another file than it began in.
  if (result.end.path != result.begin.path ||
      std::pair(result.end.line, result.end.column) < std::pair(result.begin.line, result.begin.column))
    return {result.begin, result.begin, false};
  result.isExact = fromBegin.data() && fromEnd.data() &&
                   llvm::StringRef(fromBegin.data(), fromEnd.data() - fromBegin.data()) == text(range);
  return result;
}

Range SourceManager::lineOf(Location location) const {
  Entry& entry = entryOf(location);
  size_t index = entry.lineIndex(location);
  size_t begin = entry.lineStarts[index];
  size_t end = index + 1 < entry.lineStarts.size() ? entry.lineStarts[index + 1] - 1 : entry.file.text.size();
  if (end > begin && entry.file.text[end - 1] == '\r') --end;
  return {entry.file.locationAt(begin), entry.file.locationAt(end)};
}

llvm::StringRef SourceManager::text(Range range) const {
  if (!range.isValid() || range.end < range.begin) return {};
  const SourceFile& source = fileOf(range.begin);
  return llvm::StringRef(source.text).slice(source.offsetOf(range.begin), source.offsetOf(range.end));
}

} // namespace ufort
