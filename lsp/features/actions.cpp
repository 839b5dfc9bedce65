// Quick fixes: a diagnostic's fix-its, ignoring a finding, and writing an inferred unit.
#include "checking/annotation/comments.h"
#include "lsp/features/describe.h"
#include "lsp/features/diagnostics.h"
#include "lsp/features/features.h"

#include <llvm/ADT/StringExtras.h>

namespace ufort::lsp {
namespace {

using llvm::StringRef;

/// The findings that `!= unit ignore` silences.
constexpr StringRef ignorable[] = {"unit-mismatch", "documented-unit", "distant-mismatch",
                                   "assumed-unit",  "stray-factor",    "conversion-factor"};

json::Object action(const llvm::Twine& title, const protocol::WorkspaceEdit& edit) {
  return json::Object{{"title", title.str()}, {"kind", "quickfix"}, {"edit", edit}};
}

/// Puts a comment on a line of its own, with the line end that the file has.
protocol::WorkspaceEdit insertAbove(const Source& source, size_t line, const llvm::Twine& comment) {
  const Text& text = source.text;
  // In fixed form, column 6 would make a continuation line of it.
  const StringRef indentation = text.layout.isFixed() ? "" : text.line(line).take_while(llvm::isSpace);
  const StringRef ending = text.parts(0).ending.empty() ? "\n" : text.parts(0).ending;
  return {
      {{source.uri, {{text.positionOf(text.line(line).begin()), (indentation + comment + ending).str()}}}}};
}

std::optional<json::Object> fixFor(Snapshot& snapshot, const Diagnostic& diagnostic) {
  protocol::WorkspaceEdit edit;
  std::vector<std::string> steps;
  for (const auto& [range, replacement] : diagnostic.fixIts) {
    const std::optional<Span> span = snapshot.spanOf(range);
    if (!span || !span->isExact) return std::nullopt;
    // Fixed form would drop what is pushed past its last column.
    const Text& text = span->source->text;
    const editing::SourceLine& line = text.parts(text.lineOf(span->text.begin()));
    if (span->text.begin() <= line.code.end() &&
        editing::fixedMarginWidth + line.code.size() + replacement.size() >
            text.layout.width + span->text.size())
      return std::nullopt;
    edit.changes[span->source->uri].push_back({span->range(), replacement});
    const std::string quoted = "'" + StringRef(replacement).trim().str() + "'";
    steps.push_back(replacement.empty()  ? "remove '" + span->text.trim().str() + "'"
                    : span->text.empty() ? "insert " + quoted
                                         : "change to " + quoted);
  }
  if (steps.empty()) return std::nullopt;
  steps[0][0] = llvm::toUpper(steps[0][0]);
  json::Object fix = action(llvm::join(steps, " and "), edit);
  fix["isPreferred"] = true;
  return fix;
}

/// The line that the comment must stand above: the statement's first, or that of the name which is
/// documented.
size_t lineToIgnore(const Diagnostic& finding, const Span& span) {
  const Text& text = span.source->text;
  size_t line = text.lineOf(span.text.begin());
  if (finding.name != "documented-unit") return text.firstLineOf(line);
  while (line > 0 && text.parts(line).code.empty() && !text.line(line).ltrim().starts_with("!>")) --line;
  return line;
}

void addFixes(const Request& request, const Diagnostic& diagnostic, json::Array& actions) {
  const protocol::Range wanted = request.range();
  if (!request.source->buffer->contains(diagnostic.range.begin) && request.source->parsed) return;
  const std::optional<Span> span = request.snapshot.spanOf(diagnostic.range);
  if (!span || span->source != request.source || span->range().end.line < wanted.start.line ||
      wanted.end.line < span->range().start.line)
    return;
  const auto add = [&](json::Object fix) {
    fix["diagnostics"] = json::Array{toProtocol(request.snapshot, diagnostic)};
    actions.push_back(std::move(fix));
  };
  if (std::optional<json::Object> fix = fixFor(request.snapshot, diagnostic)) add(std::move(*fix));
  if (llvm::is_contained(ignorable, diagnostic.name) && !StringRef(span->source->path).ends_with(".meta"))
    add(action("Ignore this finding",
               insertAbove(*span->source, lineToIgnore(diagnostic, *span), "!= unit ignore")));
}

void addAnnotations(const Request& request, json::Array& actions) {
  Snapshot& snapshot = request.snapshot;
  const Source& source = *request.source;
  const protocol::Range wanted = request.range();
  const auto lineOf = [&](protocol::Position position) {
    return source.text.line(source.text.lineOf(source.text.placeOf(position)));
  };
  const Range lines{source.locate(lineOf(wanted.start).begin()), source.locate(lineOf(wanted.end).end())};
  std::vector<sema::EntityUnit> units;
  llvm::DenseSet<const typed::Symbol*> seen;
  for (const auto& [range, symbol] : source.mentionsIn(lines)) {
    const std::optional<sema::EntityUnit> unit =
        seen.insert(symbol).second ? unitOf(snapshot, *symbol) : std::nullopt;
    // The other readers of an included file may give it another unit.
    if (unit && !unit->annotation.empty() && snapshot.spanOf(symbol->range)->source->parsed)
      units.push_back(*unit);
  }
  if (units.empty()) return;
  for (const checking::Proposal& proposal : checking::proposeComments(snapshot.analysis, units))
    actions.push_back(action("Write that '" + proposal.name + "' is in " + proposal.unit,
                             insertAbove(snapshot.indexed(proposal.path), proposal.line - 1,
                                         "!= unit(" + proposal.unit + ") :: " + proposal.name)));
}

} // namespace

Answer codeActions(const Request& request) {
  const checking::Analysis& analysis = request.snapshot.analysis;
  json::Array actions;
  if (!request.source->buffer) return actions;
  for (const Diagnostic& diagnostic :
       llvm::concat<const Diagnostic>(analysis.findings, analysis.gaps, analysis.errors))
    addFixes(request, diagnostic, actions);
  addAnnotations(request, actions);
  return actions;
}

} // namespace ufort::lsp
