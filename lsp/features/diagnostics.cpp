#include "lsp/features/diagnostics.h"

#include <llvm/Support/Path.h>

namespace ufort::lsp {
namespace {

protocol::DiagnosticSeverity severityOf(const Diagnostic& diagnostic) {
  using Level = protocol::DiagnosticSeverity;
  switch (diagnostic.severity) {
  case Severity::Error: return Level::Error;
  case Severity::Warning: return Level::Warning;
  case Severity::Note:
    // What keeps a statement from being checked is an error, unless the user's own build may not meet it.
    return llvm::is_contained({"module-not-found", "include", "preprocessor", "unsupported", "limit"},
                              diagnostic.name)
               ? Level::Information
               : Level::Error;
  }
  llvm_unreachable("unknown severity");
}

} // namespace

json::Value toProtocol(Snapshot& snapshot, const Diagnostic& diagnostic) {
  std::string message = diagnostic.message;
  json::Array related;
  // Its note is about module files, of which there are none here.
  for (const DiagnosticNote& note : diagnostic.name == "module-not-found"
                                        ? llvm::ArrayRef<DiagnosticNote>()
                                        : llvm::ArrayRef(diagnostic.notes)) {
    const std::optional<Span> span = snapshot.spanOf(note.range);
    if (span) related.push_back(json::Object{{"location", span->location()}, {"message", note.message}});
    if (!span)
      message += "\n" + note.message;
    else if (!snapshot.abilities.relatedInformation)
      message += ("\n" + llvm::sys::path::filename(span->source->path) + ":" +
                  llvm::Twine(span->range().start.line + 1) + ": " + note.message)
                     .str();
  }
  return json::Object{{"range", snapshot.spanOf(diagnostic.range)->range()},
                      {"severity", static_cast<int>(severityOf(diagnostic))},
                      {"code", diagnostic.name.str()},
                      {"source", "ufort"},
                      {"message", json::fixUTF8(message)},
                      {"relatedInformation", std::move(related)}};
}

} // namespace ufort::lsp
