#include "checking/annotation/comments.h"

#include "checking/project/masking.h"
#include "checking/project/paths.h"
#include "editing/lines.h"
#include "sema/syntax_of.h"

#include <llvm/ADT/MapVector.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/ADT/StringSet.h>

namespace ufort::checking {
namespace {

using llvm::StringRef;

constexpr size_t fixedWidth = 72;
constexpr size_t freeWidth = 100;

/// The line that a comment would stand above.
struct Anchor {
  StringRef path;
  unsigned line;
  ast::SourceForm form;

  bool operator<(const Anchor& other) const {
    return std::pair(path, line) < std::pair(other.path, other.line);
  }
};

class Anchors {
public:
  explicit Anchors(const Analysis& analysis)
      : sources(analysis.sources), declarations(sema::declarationsOf(analysis.context)) {
    for (const ParsedFile& file : analysis.files) forms[file.syntax.source->start] = file.syntax.form;
  }

  std::optional<Anchor> of(const typed::Symbol& entity) {
    const auto found = declarations.find(&entity);
    if (found == declarations.end() || !sources.asWritten(entity.range).isExact) return std::nullopt;
    const auto [block, index] = found->second;
    if (!index) {
      // A comment that gives a name may stand anywhere in the scope, but an included file may serve others.
      const StringRef path = sources.position(entity.owner->range.end).path;
      for (const ast::Stmt* statement : block)
        if (const std::optional<Anchor> anchor = above(*statement); anchor && anchor->path == path)
          return anchor;
      return std::nullopt;
    }
    // Of the statements that share a line, only the first has a place above it.
    for (const ast::Stmt* statement : llvm::reverse(block.take_front(*index + 1)))
      if (const std::optional<Anchor> anchor = above(*statement))
        return isInSameBranch(*anchor, sources.position(entity.range.begin)) ? anchor : std::nullopt;
    return std::nullopt;
  }

private:
  std::optional<Anchor> above(const ast::Stmt& statement) {
    if (llvm::isa<ast::UnitComment>(statement) || !statement.range.isValid()) return std::nullopt;
    // An included file was loaded after the file that includes it, and before the next.
    const ast::SourceForm form = std::prev(forms.upper_bound(statement.range.begin))->second;
    const bool startsWithLabel = statement.label && form == ast::SourceForm::Free;
    const Position at = sources.asWritten(startsWithLabel ? statement.label.range : statement.range).begin;
    const std::vector<editing::SourceLine>& lines = linesOf(at.path, form);
    if (at.line - 1 >= lines.size()) return std::nullopt;
    const editing::SourceLine& line = lines[at.line - 1];
    const size_t codeColumn = line.code.ltrim().begin() - line.margin.begin() + 1;
    if (line.code.empty() || line.isContinuation || at.column != codeColumn) return std::nullopt;
    return Anchor{at.path, at.line, form};
  }

  const std::vector<editing::SourceLine>& linesOf(StringRef path, ast::SourceForm form) {
    const auto [entry, isNew] = splitFiles.try_emplace({path, form});
    if (const llvm::ArrayRef<StringRef> lines = sources.writtenLines(path); isNew && !lines.empty())
      entry->second = editing::splitLines(
          StringRef(lines.front().begin(), lines.back().end() - lines.front().begin()), {form, fixedWidth});
    return entry->second;
  }

  bool isInSameBranch(const Anchor& anchor, Position name) const {
    const llvm::ArrayRef<StringRef> lines = sources.writtenLines(anchor.path);
    if (name.path != anchor.path || name.line < anchor.line || name.line > lines.size()) return false;
    int depth = 0;
    for (const StringRef line : lines.slice(anchor.line, name.line - anchor.line)) {
      const StringRef directive = directiveOn(line, anchor.form).value_or("").ltrim();
      depth += directive.starts_with("if") - directive.starts_with("endif");
    }
    return depth <= 0;
  }

  const SourceManager& sources;
  llvm::DenseMap<const typed::Symbol*, sema::DeclarationSyntax> declarations;
  std::map<Location, ast::SourceForm> forms;
  std::map<std::pair<StringRef, ast::SourceForm>, std::vector<editing::SourceLine>> splitFiles;
};

/// The unit for each name. It is empty where some reader of the line would have none, or another.
using Units = llvm::MapVector<StringRef, std::string>;

} // namespace

std::vector<Proposal> proposeComments(const Analysis& analysis) {
  return proposeComments(analysis, analysis.solution->entities());
}

std::vector<Proposal> proposeComments(const Analysis& analysis, llvm::ArrayRef<sema::EntityUnit> entities) {
  const SourceManager& sources = analysis.sources;
  Anchors anchors(analysis);
  std::map<Anchor, Units> units;
  for (const sema::EntityUnit& unit : entities) {
    const std::optional<Anchor> anchor = anchors.of(*unit.entity);
    if (!anchor) continue;
    const auto [entry, isNew] = units[*anchor].try_emplace(unit.entity->spelling, unit.annotation);
    if (entry->second != unit.annotation) entry->second.clear();
  }

  llvm::StringSet<> inputs;
  for (const Input& input : analysis.project.inputs) inputs.insert(input.path);
  const auto isOwn = [&](StringRef path) {
    const auto holdsIt = [&](StringRef root) {
      return pathWithin(absolutePath(sources.fileSystem(), root), absolutePath(sources.fileSystem(), path));
    };
    return inputs.contains(path) || llvm::any_of(analysis.project.roots, holdsIt);
  };
  std::vector<Proposal> proposals;
  for (const auto& [anchor, names] : units) {
    if (!isOwn(anchor.path)) continue;
    // In fixed form, column 6 would make a continuation line of it.
    const StringRef line =
        anchor.form == ast::SourceForm::Fixed ? "" : sources.writtenLines(anchor.path)[anchor.line - 1];
    const std::string indentation = line.take_front(line.find_first_not_of(" \t")).str();
    for (const auto& [name, unit] : names)
      if (!unit.empty() && llvm::isASCII(unit))
        proposals.push_back({anchor.path.str(), anchor.line, anchor.form, indentation, name.str(), unit});
  }
  return proposals;
}

std::map<std::string, editing::NewLines> layOutComments(llvm::ArrayRef<const Proposal*> proposals) {
  std::map<std::string, editing::NewLines> files;
  for (const Proposal* proposal : proposals) {
    std::vector<std::string>& lines = files[proposal->path][proposal->line];
    const std::string start = proposal->indentation + "!= unit(" + proposal->unit + ") :: ";
    const size_t width = proposal->form == ast::SourceForm::Fixed ? fixedWidth : freeWidth;
    const auto last =
        llvm::find_if(llvm::reverse(lines), [&](StringRef line) { return line.starts_with(start); });
    if (last == lines.rend())
      lines.push_back(start + proposal->name);
    else if (last->size() + 2 + proposal->name.size() <= width)
      *last += ", " + proposal->name;
    else
      lines.insert(last.base(), start + proposal->name);
  }
  return files;
}

} // namespace ufort::checking
