// An analysis as the editor's questions meet it: by places in the files that people wrote.
#pragma once

#include "checking/analysis.h"
#include "lsp/documents.h"
#include "lsp/features/text.h"

namespace ufort::lsp {

/// A file's text, beside the buffer that was parsed, which the preprocessor may have made of it.
struct Source {
  /// Its real path.
  std::string path;
  std::string uri;
  Text text;
  /// Null for a file that is only included, or is no Fortran.
  const checking::ParsedFile* parsed = nullptr;

  /// For a header, that of the first file to read it. Null if none does.
  const SourceFile* buffer = nullptr;
  /// Where each line is in the buffer; invalid if it is not.
  std::vector<Range> lines = {};
  /// Those of the buffer, in its order.
  std::vector<typed::Mention> mentions = {};

  /// The place in the buffer that is nearest to one in the text.
  Location locate(const char* place) const;
  llvm::ArrayRef<typed::Mention> mentionsIn(Range range) const;
};

/// A part of a file's text.
struct Span {
  const Source* source;
  llvm::StringRef text;
  /// Whether the text is what was parsed, and not a macro that expands to it.
  bool isExact = true;

  protocol::Range range() const { return source->text.rangeOf(text); }
  json::Value location() const { return json::Object{{"uri", source->uri}, {"range", range()}}; }
};

class Snapshot {
public:
  Snapshot(const SourceManager& sources, Overlay& files, checking::Analysis& analysis, Abilities abilities)
      : sources(sources), files(files), abilities(abilities), analysis(analysis) {}

  const SourceManager& sources;
  Overlay& files;
  const Abilities abilities;
  checking::Analysis& analysis;

  /// By any spelling of its path, with what relates it to its buffer.
  const Source& indexed(llvm::StringRef path);
  /// Nothing for an invalid range.
  std::optional<Span> spanOf(Range range);
  /// Null if it was never entered.
  const typed::Scope* scopeOf(const ast::ProgramUnit& unit);
  /// The analysis has a new text of this file.
  void forget(llvm::StringRef path);

private:
  Source& source(llvm::StringRef path);
  llvm::StringRef real(llvm::StringRef path);
  const SourceFile* bufferOf(const Source& file);

  llvm::StringMap<std::string> realPaths;
  llvm::StringMap<std::unique_ptr<Source>> byRealPath;
  llvm::DenseMap<const ast::ProgramUnit*, const typed::Scope*> scopes;
};

} // namespace ufort::lsp
