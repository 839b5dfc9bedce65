#include "checking/reports/summary.h"

#include <llvm/Support/FormatVariadic.h>

#include <set>

namespace ufort::checking {
namespace {

using llvm::StringRef;

enum class GapKind : uint8_t { Module, Include, File, Feature, Syntax, Other };

/// How many notes are worth reading about mistakes, as against things that are missing.
constexpr size_t mostMistakes = 10;
constexpr size_t mostOfOneKind = 3;

GapKind kindOf(const Diagnostic& gap) {
  if (gap.name == "module-not-found") return GapKind::Module;
  if (gap.name == "include") return GapKind::Include;
  if (gap.name == "file") return GapKind::File;
  if (gap.name == "unsupported") return GapKind::Feature;
  return gap.name == "syntax" || gap.name == "preprocessor" ? GapKind::Syntax : GapKind::Other;
}

struct Group {
  const Diagnostic* first;
  size_t count = 0;
};

std::vector<Group> groupsOf(llvm::ArrayRef<Diagnostic> gaps, const SourceManager& sources) {
  std::vector<Group> groups;
  std::map<std::string, size_t> indexes;
  std::map<StringRef, size_t> seen;
  for (const Diagnostic& gap : gaps) {
    std::string key = gap.message;
    // The first few have a note each, and the last of those stands for the rest.
    const auto amongFirst = [&](StringRef series) {
      return (series + "\n" + llvm::Twine(std::min(++seen[series], mostOfOneKind))).str();
    };
    switch (kindOf(gap)) {
    case GapKind::Module:
    case GapKind::Include:
    case GapKind::Feature: break;
    case GapKind::File: key = amongFirst(gap.name); break;
    case GapKind::Syntax: key = amongFirst(sources.position(gap.range.begin).path); break;
    case GapKind::Other: key = gap.format; break;
    }
    const auto [entry, isNew] = indexes.try_emplace(key, groups.size());
    if (isNew) groups.push_back({&gap});
    ++groups[entry->second].count;
  }
  return groups;
}

} // namespace

Summary summarize(const Analysis& analysis) {
  const SourceManager& sources = analysis.sources;
  Summary summary;
  const auto coverageOf = [&](StringRef path) -> Coverage& {
    const auto [entry, isNew] = summary.files.try_emplace(path.str());
    if (isNew) entry->second.lines = sources.writtenLines(path).size();
    return entry->second;
  };
  for (const ParsedFile& file : analysis.files) coverageOf(file.input->path);

  std::set<std::tuple<StringRef, unsigned, unsigned>> seen;
  const auto isFirstAt = [&](Location place) {
    const Position at = sources.position(place);
    return place.isValid() && seen.emplace(at.path, at.line, at.column).second;
  };
  for (const sema::EntityUnit& unit : analysis.solution->entities()) {
    const typed::Symbol& entity = *unit.entity;
    if (!isFirstAt(entity.range.begin)) continue;
    if (isFirstAt(unit.unread.begin))
      summary.unreadUnits.push_back({Severity::Note, "unread-unit", "", unit.unread,
                                     "cannot read '" + sources.text(unit.unread).str() + "' as a unit"});
    if (entity.type.isReal() && entity.kind != typed::SymbolKind::NamedConstant) {
      Coverage& coverage = coverageOf(sources.position(entity.range.begin).path);
      ++coverage.variables;
      coverage.known += unit.isKnown();
    }
  }
  for (const auto& [path, coverage] : summary.files) {
    summary.total.lines += coverage.lines;
    summary.total.variables += coverage.variables;
    summary.total.known += coverage.known;
  }
  return summary;
}

std::vector<Diagnostic> condenseGaps(const Analysis& analysis) {
  std::vector<Diagnostic> notes;
  std::map<GapKind, size_t> shown;
  size_t hidden = 0;
  for (const auto& [first, count] : groupsOf(analysis.gaps, analysis.sources)) {
    const GapKind kind = kindOf(*first);
    if (kind >= GapKind::Syntax && ++shown[kind] > mostMistakes) {
      hidden += count;
      continue;
    }
    Diagnostic& note = notes.emplace_back(*first);
    if (count == 1) continue;
    const bool isSame = kind == GapKind::Module || kind == GapKind::Include || kind == GapKind::Feature;
    note.message += isSame ? " (also in " + counted(count - 1, "other place") + ")"
                           : " (and " + counted(count - 1) + " more like it)";
  }
  if (hidden != 0)
    notes.push_back(
        {Severity::Note, "unread", "", {}, counted(hidden, "more error") + "; -v lists everything"});
  return notes;
}

std::vector<std::string> describeGaps(const Analysis& analysis, const Summary& summary) {
  std::map<GapKind, size_t> counts;
  for (const auto& [first, count] : groupsOf(analysis.gaps, analysis.sources)) {
    const GapKind kind = kindOf(*first);
    counts[kind] +=
        kind == GapKind::Module || kind == GapKind::Include || kind == GapKind::Feature ? 1 : count;
  }
  std::vector<std::string> parts;
  const auto add = [&](size_t count, StringRef noun) {
    if (count != 0) parts.push_back(counted(count, noun));
  };
  add(counts[GapKind::File], "file");
  add(counts[GapKind::Module], "missing module");
  add(counts[GapKind::Include], "missing include");
  add(counts[GapKind::Feature], "unsupported feature");
  add(counts[GapKind::Syntax], "syntax error");
  add(counts[GapKind::Other], "other error");
  add(summary.unreadUnits.size(), "documented unit");
  return parts;
}

std::string counted(size_t count, StringRef noun) {
  std::string text = llvm::formatv("{0:N}", count);
  return noun.empty() ? text : text + " " + noun.str() + (count == 1 ? "" : "s");
}

} // namespace ufort::checking
