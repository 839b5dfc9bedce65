#include "checking/project/tree.h"

#include <llvm/Support/Path.h>
#include <llvm/Support/VirtualFileSystem.h>

#include <deque>
#include <set>

namespace ufort::checking {
namespace {

using llvm::StringRef;
namespace path = llvm::sys::path;

std::string joined(StringRef folder, StringRef name) {
  if (folder.empty() || folder == "." || path::is_absolute(name)) return name.str();
  return (folder.rtrim('/') + "/" + name).str();
}

bool isFile(llvm::vfs::FileSystem& files, StringRef name) {
  const auto status = files.status(name);
  return status && status->isRegularFile();
}

bool isBuildFolder(llvm::vfs::FileSystem& files, StringRef folder) {
  if (llvm::is_contained({"build", "_build", "CMakeFiles"}, path::filename(folder))) return true;
  const auto has = [&](StringRef name) { return files.exists(joined(folder, name)); };
  // CMake may also have been run among the sources.
  return (has("CMakeCache.txt") && !has("CMakeLists.txt")) || has("meson-info") || has("CACHEDIR.TAG");
}

class Walk {
public:
  llvm::vfs::FileSystem& files;
  llvm::function_ref<bool(StringRef)> isWanted;
  llvm::function_ref<bool(StringRef, StringRef)> isExcluded;

  struct Link {
    std::string path;
    std::string start;
  };

  Tree tree = {};
  std::set<llvm::sys::fs::UniqueID> seen = {};
  /// They wait, so that a file goes by its own name if it has one here.
  std::deque<Link> links = {};

  void visit(const std::string& entry, const std::string& start) {
    const bool isNamed = entry == start;
    const auto status = files.status(entry);
    if (status && status->isDirectory()) {
      if (!seen.insert(status->getUniqueID()).second) return;
      if (!isNamed && isBuildFolder(files, entry)) return tree.buildFolders.push_back(entry);
      return enter(entry, start);
    }
    if ((isNamed || isWanted(entry)) && (!status || seen.insert(status->getUniqueID()).second))
      tree.files.push_back(entry);
  }

  void enter(const std::string& folder, const std::string& start) {
    std::vector<std::pair<std::string, bool>> entries;
    std::error_code problem;
    for (auto entry = files.dir_begin(folder, problem); !problem && entry != llvm::vfs::directory_iterator();
         entry.increment(problem))
      if (const StringRef name = path::filename(entry->path()); !name.starts_with("."))
        entries.emplace_back(joined(folder, name), entry->type() == llvm::sys::fs::file_type::symlink_file);
    if (problem) tree.unreadableFolders.push_back(folder);
    llvm::sort(entries);
    for (const auto& [entry, isLink] : entries) {
      if (isExcluded(entry, start)) continue;
      if (!isLink)
        visit(entry, start);
      else if (!pointsAbove(entry))
        links.push_back({entry, start});
    }
  }

private:
  /// A link to a folder that holds the link itself would bring in all that lies beside the project.
  bool pointsAbove(StringRef link) const {
    llvm::SmallString<256> target;
    llvm::SmallString<256> folder;
    return !files.getRealPath(link, target) &&
           !files.getRealPath(path::parent_path(absolutePath(files, link)), folder) &&
           pathWithin(target, folder);
  }
};

} // namespace

Tree findFiles(llvm::vfs::FileSystem& files, llvm::ArrayRef<std::string> paths,
               llvm::function_ref<bool(StringRef)> isWanted,
               llvm::function_ref<bool(StringRef, StringRef)> isExcluded) {
  Walk walk{files, isWanted, isExcluded};
  for (const std::string& given : paths) {
    const std::string start = shownPath(files, given);
    walk.visit(start, start);
  }
  // Some projects keep all their source in a folder of that name.
  if (walk.tree.files.empty())
    for (const std::string& folder : std::exchange(walk.tree.buildFolders, {})) walk.enter(folder, folder);
  for (; !walk.links.empty(); walk.links.pop_front())
    walk.visit(walk.links.front().path, walk.links.front().start);
  llvm::sort(walk.tree.files);
  return std::move(walk.tree);
}

std::optional<std::string> folderWith(llvm::vfs::FileSystem& files, StringRef entry, StringRef folder) {
  for (; !folder.empty(); folder = path::parent_path(folder))
    if (files.exists(joined(folder, entry))) return folder.str();
  return std::nullopt;
}

std::optional<std::string> IncludeFinder::folderOf(StringRef name, StringRef includer,
                                                   llvm::ArrayRef<std::string> folders) {
  const StringRef beside = path::parent_path(includer);
  if (isFile(files, joined(beside, name))) return beside.str();
  for (const std::string& folder : folders)
    if (isFile(files, joined(folder, name))) return folder;

  if (!pathsByName) {
    pathsByName.emplace();
    const Tree tree =
        findFiles(files, roots, [](StringRef) { return true; }, [](StringRef, StringRef) { return false; });
    for (const std::string& file : tree.files)
      (*pathsByName)[path::filename(file)].push_back(absolutePath(files, file));
  }
  const std::string ending = "/" + path::remove_leading_dotslash(name).str();
  Neighbourhood<StringRef> candidates;
  for (const StringRef file : (*pathsByName)[path::filename(name)])
    if (file.ends_with(ending) && isFile(files, file)) candidates.add(file, file);
  if (candidates.size() == 0) return std::nullopt;
  const StringRef best = candidates.nearestTo(absolutePath(files, includer));
  return shownPath(files, best.drop_back(ending.size() - 1));
}

std::optional<std::string> IncludeFinder::find(StringRef name, StringRef includer,
                                               llvm::ArrayRef<std::string> folders) {
  const std::optional<std::string> folder = folderOf(name, includer, folders);
  return folder ? std::optional(shownPath(files, joined(*folder, name))) : std::nullopt;
}

} // namespace ufort::checking
