// The texts that the editor has open, and a file system in which they stand in for their files.
#pragma once

#include "lsp/protocol.h"

#include <llvm/Support/VirtualFileSystem.h>

#include <map>

namespace ufort::lsp {

/// Tells whether answers about one text hold for another, which they do only under the same URI.
using Digest = int64_t;
Digest digestOf(llvm::StringRef uri, llvm::StringRef text);
/// That of a file's bytes, as an editor would show them.
Digest digestOfSaved(llvm::StringRef uri, llvm::StringRef bytes);

struct Document {
  std::string uri;
  std::string text = {};
  int64_t version = 0;
  Digest digest = 0;

  /// A place beyond the end of a line, or of the text, means that end.
  void edit(const protocol::TextDocumentContentChangeEvent& change);
};

/// Absolute and without links, so that a file has only one. The file need not exist.
std::string realPath(llvm::StringRef path);

/// By real path.
using Documents = std::map<std::string, Document, std::less<>>;

class Overlay : public llvm::vfs::ProxyFileSystem {
public:
  /// The folders are absolute, and as the editor spells them.
  Overlay(Documents documents, llvm::ArrayRef<std::string> folders);

  /// What the editor knows a file as, which may be by way of links.
  std::string uriFor(llvm::StringRef realPath) const;

  llvm::ErrorOr<llvm::vfs::Status> status(const llvm::Twine& path) override;
  bool exists(const llvm::Twine& path) override { return static_cast<bool>(status(path)); }
  llvm::ErrorOr<std::unique_ptr<llvm::vfs::File>> openFileForRead(const llvm::Twine& path) override;

  Documents documents;
  /// Each file that has been read, by real path. One that is read again is as it was the first time, so that
  /// the trees and the text agree.
  std::map<std::string, std::string, std::less<>> read;

private:
  /// Each real path with the editor's.
  std::vector<std::pair<std::string, std::string>> folders;
};

} // namespace ufort::lsp
