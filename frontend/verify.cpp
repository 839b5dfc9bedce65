#include "frontend/verify.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/raw_ostream.h>

#include <cstdlib>
#include <optional>

namespace ufort {
namespace {

constexpr llvm::StringLiteral severityNames[] = {"note", "warning", "error"};

/// A message that was produced, or part of one that is expected.
struct Message {
  Severity severity;
  Position position;
  std::string text;
  bool isMatched = false;
};

/// Reads `error@+1 {{text}}`, which followed `expected-` at `position`.
std::optional<Message> parseExpectation(llvm::StringRef rest, Position position) {
  const auto* name =
      llvm::find_if(severityNames, [&](llvm::StringRef each) { return rest.consume_front(each); });
  if (name == std::end(severityNames)) return std::nullopt;
  if (rest.consume_front("@")) {
    bool isRelative = rest.consume_front("+") || rest.starts_with("-");
    int line = 0;
    if (rest.consumeInteger(10, line)) return std::nullopt;
    position.line = line + (isRelative ? position.line : 0);
  }
  rest = rest.ltrim(' ');
  size_t end = rest.find("}}");
  if (!rest.starts_with("{{") || end == llvm::StringRef::npos) return std::nullopt;
  return Message{static_cast<Severity>(name - severityNames), position, rest.slice(2, end).str()};
}

std::vector<Message> findExpectations(const SourceManager& sources) {
  constexpr llvm::StringLiteral lead = "expected-";
  std::vector<Message> expected;
  for (size_t index = 0; index < sources.fileCount(); ++index) {
    const SourceFile& file = sources.file(index);
    llvm::StringRef text = file.text;
    for (size_t at = text.find(lead); at != llvm::StringRef::npos; at = text.find(lead, at + 1)) {
      llvm::StringRef rest = text.slice(at + lead.size(), text.find('\n', at));
      if (auto message = parseExpectation(rest, sources.position(file.locationAt(at))))
        expected.push_back(std::move(*message));
    }
  }
  return expected;
}

std::vector<Message> listProduced(const Diagnostics& diagnostics) {
  const SourceManager& sources = diagnostics.sources();
  std::vector<Message> produced;
  for (const Diagnostic* diagnostic : diagnostics.sorted()) {
    Position position = sources.position(diagnostic->range.begin);
    produced.push_back(
        {diagnostic->severity, position, diagnostic->message + " [" + diagnostic->name.str() + "]"});
    for (const DiagnosticNote& note : diagnostic->notes)
      produced.push_back({Severity::Note,
                          note.range.isValid() ? sources.position(note.range.begin) : position,
                          note.message});
  }
  return produced;
}

bool satisfies(const Message& produced, const Message& expected) {
  return !produced.isMatched && produced.severity == expected.severity &&
         produced.position.line == expected.position.line &&
         produced.position.path == expected.position.path &&
         llvm::StringRef(produced.text).contains(expected.text);
}

} // namespace

void logForCoverage(const Diagnostics& diagnostics) {
  const char* path = std::getenv("UFORT_DIAGNOSTIC_LOG");
  if (!path) return;
  std::string formats;
  for (const Diagnostic* diagnostic : diagnostics.sorted()) {
    formats.append(diagnostic->format).append("\n");
    for (const DiagnosticNote& note : diagnostic->notes) formats.append(note.format).append("\n");
  }
  // One write, because tests run side by side.
  std::error_code error;
  llvm::raw_fd_ostream log(path, error, llvm::sys::fs::OF_Append);
  if (error) return;
  log.SetUnbuffered();
  log << formats;
}

bool verifyDiagnostics(const Diagnostics& diagnostics, llvm::raw_ostream& out) {
  logForCoverage(diagnostics);
  bool agree = true;
  auto complain = [&](const Message& message, llvm::StringRef what) {
    out << message.position.path << ':' << message.position.line << ": " << what << ' '
        << severityNames[static_cast<size_t>(message.severity)] << ": " << message.text << '\n';
    agree = false;
  };
  std::vector<Message> produced = listProduced(diagnostics);
  for (const Message& expected : findExpectations(diagnostics.sources())) {
    auto match = llvm::find_if(produced, [&](const Message& each) { return satisfies(each, expected); });
    if (match == produced.end())
      complain(expected, "missing");
    else
      match->isMatched = true;
  }
  for (const Message& message : produced)
    if (!message.isMatched && message.severity != Severity::Note) complain(message, "unexpected");
  return agree;
}

} // namespace ufort
