#include "checking/project/paths.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/Support/Path.h>
#include <llvm/Support/VirtualFileSystem.h>

#include <fnmatch.h>

namespace ufort::checking {
namespace {

using llvm::StringRef;
using Names = llvm::SmallVector<StringRef, 16>;

Names namesOf(StringRef path) {
  Names names;
  path.split(names, '/', /*MaxSplit=*/-1, /*KeepEmpty=*/false);
  llvm::erase(names, ".");
  return names;
}

} // namespace

std::string absolutePath(const llvm::vfs::FileSystem& files, StringRef path) {
  llvm::SmallString<256> result(path);
  std::ignore = files.makeAbsolute(result);
  llvm::sys::path::remove_dots(result, /*remove_dot_dot=*/true);
  return result.str().str();
}

std::optional<StringRef> pathWithin(StringRef folder, StringRef path) {
  if (!path.consume_front(folder.rtrim('/')) || !(path.empty() || path.consume_front("/")))
    return std::nullopt;
  return path;
}

std::string shownPath(const llvm::vfs::FileSystem& files, StringRef path) {
  const std::string absolute = absolutePath(files, path);
  if (const std::optional<StringRef> rest = pathWithin(absolutePath(files, "."), absolute))
    return rest->empty() ? "." : rest->str();
  llvm::SmallString<256> result(path);
  llvm::sys::path::remove_dots(result, /*remove_dot_dot=*/true);
  return result.str().str();
}

bool fitsPattern(StringRef pattern, StringRef path) {
  Names parts = namesOf(pattern);
  if (parts.empty()) return false;
  if (!pattern.rtrim('/').contains('/')) parts.insert(parts.begin(), "**");
  const Names names = namesOf(path);
  // Whether the parts so far can fit the first N names.
  std::vector<bool> reaches(names.size() + 1);
  reaches[0] = true;
  for (const StringRef part : parts) {
    std::vector<bool> next(reaches.size());
    for (size_t count = 0; count < next.size(); ++count) {
      if (part == "**")
        next[count] = reaches[count] || (count > 0 && next[count - 1]);
      else if (count > 0 && reaches[count - 1])
        next[count] = fnmatch(part.str().c_str(), names[count - 1].str().c_str(), 0) == 0;
    }
    reaches = std::move(next);
  }
  return llvm::is_contained(reaches, true);
}

} // namespace ufort::checking
