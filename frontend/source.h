// Source text and places in it. Every buffer occupies its own stretch of one 32-bit space, so that a
// location is a single small number.
#pragma once

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/StringRef.h>
#include <llvm/Support/ErrorOr.h>

#include <compare>
#include <cstdint>
#include <memory>
#include <string>
#include <vector>

namespace llvm::vfs {
class FileSystem;
} // namespace llvm::vfs

namespace ufort {

/// A byte of some buffer. The default is invalid, and means "nowhere".
struct Location {
  uint32_t offset = 0;

  bool isValid() const { return offset != 0; }
  Location operator+(int64_t bytes) const { return {static_cast<uint32_t>(offset + bytes)}; }
  auto operator<=>(const Location&) const = default;
};

/// The bytes from `begin` up to, but not including, `end`.
struct Range {
  Location begin;
  Location end;

  bool isValid() const { return begin.isValid(); }
  auto operator<=>(const Range&) const = default;
};

/// From the start of `first` to the end of `last`. An invalid range contributes nothing.
inline Range join(Range first, Range last) {
  if (!first.isValid()) return last;
  return last.isValid() ? Range{first.begin, last.end} : first;
}

/// One buffer, as valid UTF-8 without a byte-order mark, whatever encoding it was saved in.
struct SourceFile {
  std::string path;
  std::string text;
  Location start;

  Location locationAt(size_t offset) const { return start + static_cast<int64_t>(offset); }
  size_t offsetOf(Location location) const { return location.offset - start.offset; }
  bool contains(Location location) const { return location >= start && offsetOf(location) <= text.size(); }
};

/// A location as people read it, after the preprocessor's line markers. Columns count characters from 1.
struct Position {
  llvm::StringRef path;
  unsigned line = 0;
  unsigned column = 0;
};

/// A range in the file that its author wrote. What a macro expands to lies at the macro's name or call.
struct WrittenRange {
  Position begin;
  Position end;
  /// Whether the file has the range's own text there, so that replacing it is safe.
  bool isExact = true;
};

/// Owns every buffer of a compilation. References to files, and text taken from them, stay valid.
class SourceManager {
public:
  /// Files are read from the disk, or from a file system that outlives this.
  SourceManager();
  explicit SourceManager(llvm::vfs::FileSystem& files);
  SourceManager(const SourceManager&) = delete;
  SourceManager& operator=(const SourceManager&) = delete;
  ~SourceManager();

  llvm::vfs::FileSystem& fileSystem() const { return files; }
  llvm::ErrorOr<const SourceFile*> load(llvm::StringRef path);
  /// Adds bytes that do not come straight from a file, such as the preprocessor's output.
  const SourceFile& addBuffer(llvm::StringRef path, llvm::StringRef bytes);

  size_t fileCount() const { return entries.size(); }
  const SourceFile& file(size_t index) const;
  /// The location must be valid.
  const SourceFile& fileOf(Location location) const;

  /// Empty for an invalid location.
  Position position(Location location) const;
  /// The range must be valid.
  WrittenRange asWritten(Range range) const;
  /// The lines of the file that a position names, before any preprocessing. None if it cannot be read.
  llvm::ArrayRef<llvm::StringRef> writtenLines(llvm::StringRef path) const;
  /// The line that holds a valid location, without its line end.
  Range lineOf(Location location) const;
  /// The text as written, with any continuation marks and comments that lie within the range.
  llvm::StringRef text(Range range) const;

private:
  struct Entry;
  struct WrittenFiles;
  Entry& entryOf(Location location) const;

  llvm::vfs::FileSystem& files;
  std::unique_ptr<WrittenFiles> written;
  std::vector<std::unique_ptr<Entry>> entries;
  uint32_t nextOffset = 1;
};

} // namespace ufort
