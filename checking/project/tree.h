// Finds a project's files in its folders. Hidden folders and those that a build made are passed over, and a
// file that links lead to is found once.
#pragma once

#include "checking/project/paths.h"

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/STLFunctionalExtras.h>
#include <llvm/ADT/StringMap.h>

#include <vector>

namespace ufort::checking {

struct Tree {
  /// As messages give them. A file that cannot be read, such as a dangling link, is among them.
  std::vector<std::string> files;
  std::vector<std::string> buildFolders;
  std::vector<std::string> unreadableFolders;
};

/// A file among the paths is taken whatever its name. `isWanted` chooses among the files in folders, and
/// `isExcluded` is asked about files and folders, with the one of `paths` that they were found under.
Tree findFiles(llvm::vfs::FileSystem& files, llvm::ArrayRef<std::string> paths,
               llvm::function_ref<bool(llvm::StringRef)> isWanted,
               llvm::function_ref<bool(llvm::StringRef path, llvm::StringRef start)> isExcluded);

/// The nearest folder, from an absolute one upwards, that has an entry of this name.
std::optional<std::string> folderWith(llvm::vfs::FileSystem& files, llvm::StringRef entry,
                                      llvm::StringRef folder);

/// Finds a file to include where a build would have named its folder with -I.
class IncludeFinder {
public:
  /// The roots are read only once a file is not where the options say.
  IncludeFinder(llvm::vfs::FileSystem& files, std::vector<std::string> roots)
      : files(files), roots(std::move(roots)) {}

  /// The folder that the name is relative to: the includer's, one of `folders`, or else the nearest that
  /// has such a file under the roots.
  std::optional<std::string> folderOf(llvm::StringRef name, llvm::StringRef includer,
                                      llvm::ArrayRef<std::string> folders);
  std::optional<std::string> find(llvm::StringRef name, llvm::StringRef includer,
                                  llvm::ArrayRef<std::string> folders);

private:
  llvm::vfs::FileSystem& files;
  std::vector<std::string> roots;
  std::optional<llvm::StringMap<std::vector<std::string>>> pathsByName;
};

} // namespace ufort::checking
