// The editor's questions. Each is answered from a snapshot, by a function in a file of its topic.
#pragma once

#include "lsp/features/names.h"

namespace ufort::lsp {

/// The parameters have been found to hold what the feature's row says that it needs.
struct Request {
  Snapshot& snapshot;
  const json::Value& parameters;
  /// Null for a question about the whole project.
  const Source* source;

  Cursor cursor() const;
  protocol::Range range() const;
};

struct Feature {
  enum class Subject : uint8_t { Project, File, Position, Range };

  llvm::StringLiteral method;
  Subject subject;
  /// Whether the answer takes in every file, so that it must wait for a check of the whole.
  bool needsWhole;
  Answer (*answer)(const Request&);

  llvm::Error validate(const json::Value& parameters) const;
};

llvm::ArrayRef<Feature> features();
/// What the server tells the editor of them.
json::Object capabilities();

Answer hover(const Request& request);
Answer inlayHints(const Request& request);
Answer definition(const Request& request);
Answer references(const Request& request);
Answer highlights(const Request& request);
Answer prepareRename(const Request& request);
Answer rename(const Request& request);
Answer completion(const Request& request);
Answer signatureHelp(const Request& request);
Answer documentSymbols(const Request& request);
Answer workspaceSymbols(const Request& request);
Answer codeActions(const Request& request);

} // namespace ufort::lsp
