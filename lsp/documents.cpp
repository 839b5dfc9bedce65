#include "lsp/documents.h"

#include "checking/project/paths.h"
#include "frontend/encoding.h"

#include <llvm/Support/FileSystem.h>
#include <llvm/Support/MemoryBuffer.h>
#include <llvm/Support/Path.h>
#include <llvm/Support/xxhash.h>

namespace ufort::lsp {
namespace {

using llvm::StringRef;
namespace fs = llvm::sys::fs;
namespace vfs = llvm::vfs;

size_t offsetOf(StringRef text, protocol::Position position) {
  const auto endOfLine = [&](size_t start) {
    return std::min(text.find_first_of("\r\n", start), text.size());
  };
  size_t start = 0;
  for (int line = 0; line < position.line && start < text.size(); ++line) {
    const size_t end = endOfLine(start);
    start = std::min(end + (text.substr(end).starts_with("\r\n") ? 2 : 1), text.size());
  }
  return start + bytesBefore(text.slice(start, endOfLine(start)), position.character);
}

vfs::Status statusOf(const llvm::Twine& path, StringRef text) {
  const fs::UniqueID identity(0, llvm::xxh3_64bits(realPath(path.str())));
  return {path, identity, {}, 0, 0, text.size(), fs::file_type::regular_file, fs::all_read};
}

class OpenText : public vfs::File {
public:
  OpenText(std::string path, StringRef text) : path(std::move(path)), text(text) {}

  llvm::ErrorOr<vfs::Status> status() override { return statusOf(path, text); }
  llvm::ErrorOr<std::unique_ptr<llvm::MemoryBuffer>> getBuffer(const llvm::Twine& name, int64_t, bool,
                                                               bool) override {
    return llvm::MemoryBuffer::getMemBuffer(text, name.str());
  }
  std::error_code close() override { return {}; }

private:
  std::string path;
  StringRef text;
};

} // namespace

Digest digestOf(StringRef uri, StringRef text) {
  return static_cast<Digest>((llvm::xxh3_64bits(uri) ^ llvm::xxh3_64bits(text)) >> 1);
}

Digest digestOfSaved(StringRef uri, StringRef bytes) { return digestOf(uri, decodeSource(bytes)); }

void Document::edit(const protocol::TextDocumentContentChangeEvent& change) {
  if (change.range) {
    const size_t begin = offsetOf(text, change.range->start);
    text.replace(begin, std::max(begin, offsetOf(text, change.range->end)) - begin, change.text);
  } else {
    text = change.text;
  }
  digest = digestOf(uri, text);
}

std::string realPath(StringRef path) {
  llvm::SmallString<256> real;
  if (!fs::real_path(path, real)) return real.str().str();
  real = path;
  std::ignore = fs::make_absolute(real);
  llvm::sys::path::remove_dots(real, /*remove_dot_dot=*/true);
  const StringRef folder = llvm::sys::path::parent_path(real);
  if (folder.empty()) return real.str().str();
  return (StringRef(realPath(folder)).rtrim('/') + "/" + llvm::sys::path::filename(real)).str();
}

Overlay::Overlay(Documents documents, llvm::ArrayRef<std::string> folders)
    : ProxyFileSystem(vfs::getRealFileSystem()), documents(std::move(documents)) {
  for (const std::string& folder : folders) this->folders.emplace_back(realPath(folder), folder);
}

std::string Overlay::uriFor(StringRef path) const {
  if (const auto open = documents.find(path); open != documents.end()) return open->second.uri;
  for (const auto& [real, spelled] : folders)
    if (const std::optional<StringRef> rest = checking::pathWithin(real, path))
      return uriOf((StringRef(spelled).rtrim('/') + "/" + *rest).str());
  return uriOf(path);
}

llvm::ErrorOr<vfs::Status> Overlay::status(const llvm::Twine& path) {
  llvm::ErrorOr<vfs::Status> saved = ProxyFileSystem::status(path);
  if (saved) return saved;
  const auto unsaved = documents.find(realPath(path.str()));
  return unsaved == documents.end() ? saved : statusOf(path, unsaved->second.text);
}

llvm::ErrorOr<std::unique_ptr<vfs::File>> Overlay::openFileForRead(const llvm::Twine& path) {
  const std::string real = realPath(path.str());
  if (const auto open = documents.find(real); open != documents.end()) {
    read[real] = open->second.text;
  } else if (!read.contains(real)) {
    const auto buffer = getUnderlyingFS().getBufferForFile(path);
    if (!buffer) return buffer.getError();
    read[real] = (*buffer)->getBuffer().str();
  }
  return std::unique_ptr<vfs::File>(std::make_unique<OpenText>(path.str(), read[real]));
}

} // namespace ufort::lsp
