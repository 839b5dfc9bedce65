// Compares paths by their spelling.
#pragma once

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringRef.h>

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

/// Greater for two files that share more folders, and then for fewer steps between them.
std::pair<int, int> nearness(llvm::StringRef from, llvm::StringRef to);

/// The first of the candidates, which may not be empty, that lie nearest to a file.
template <typename Candidates, typename PathOf>
auto nearest(llvm::StringRef from, const Candidates& candidates, PathOf pathOf) {
  return *llvm::max_element(candidates, [&](const auto& a, const auto& b) {
    return nearness(from, pathOf(a)) < nearness(from, pathOf(b));
  });
}

/// Whether a relative path, or a folder that it lies in, fits a pattern as in .gitignore: `*`, `?` and
/// `[...]` stay within a name, `**` is any number of folders, and a pattern without `/` fits at any depth.
bool fitsPattern(llvm::StringRef pattern, llvm::StringRef path);

} // namespace ufort::checking
