// Compares paths by their spelling.
#pragma once

#include <llvm/ADT/StringRef.h>

#include <map>
#include <optional>
#include <string>

namespace llvm::vfs {
class FileSystem;
} // namespace llvm::vfs

namespace ufort::checking {

/// Without `.` and `..`.
std::string absolutePath(const llvm::vfs::FileSystem& files, llvm::StringRef path);

/// The rest of an absolute path that lies in an absolute folder. It is empty for the folder itself.
std::optional<llvm::StringRef> pathWithin(llvm::StringRef folder, llvm::StringRef path);

/// How messages give a path: from the current folder, if it lies in that.
std::string shownPath(const llvm::vfs::FileSystem& files, llvm::StringRef path);

/// Things in files, of which the one nearest to another file can be found: it shares most folders with that,
/// and then lies least deep, and then was added first.
template <typename Item> class Neighbourhood {
public:
  /// The path must outlive this.
  void add(llvm::StringRef path, Item item) {
    const Entry entry{item, path.count('/')};
    for (;; path = folderOf(path)) {
      Entry& best = byFolder.try_emplace(path, entry).first->second;
      if (entry.depth < best.depth) best = entry;
      if (path.empty()) break;
    }
    ++count;
  }

  size_t size() const { return count; }

  /// There must be one.
  Item nearestTo(llvm::StringRef path) const {
    while (!byFolder.contains(path)) path = folderOf(path);
    return byFolder.at(path).item;
  }

private:
  struct Entry {
    Item item;
    size_t depth;
  };

  static llvm::StringRef folderOf(llvm::StringRef path) {
    return path.take_front(path.contains('/') ? path.rfind('/') : 0);
  }

  /// The best in each file, and at or under each folder.
  std::map<llvm::StringRef, Entry> byFolder;
  size_t count = 0;
};

/// Whether a relative path, or a folder that it lies in, fits a pattern as in .gitignore: `*`, `?` and
/// `[...]` stay within a name, `**` is any number of folders, and a pattern without `/` fits at any depth.
bool fitsPattern(llvm::StringRef pattern, llvm::StringRef path);

} // namespace ufort::checking
