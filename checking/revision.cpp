#include "checking/revision.h"

#include <llvm/Support/Path.h>

namespace ufort::checking {
namespace {

using llvm::StringRef;
using List = std::vector<Diagnostic>;

/// Positions tell the two texts apart by their paths, so the new one goes by another spelling.
std::string respelled(StringRef path) {
  const StringRef name = llvm::sys::path::filename(path);
  return (path.drop_back(name.size()) + "./" + name).str();
}

/// The findings and the gaps that lie in a file. Only gaps are notes.
List reportedIn(const Analysis& analysis, StringRef path) {
  List list;
  for (const Diagnostic& each : llvm::concat<const Diagnostic>(analysis.findings, analysis.gaps))
    if (analysis.sources.position(each.range.begin).path == path) list.push_back(each);
  return list;
}

/// Nothing if the file cannot be read.
std::optional<List> checkAgain(Analysis& analysis, const ParsedFile& file, const Host& host) {
  const StringRef oldPath = file.input->path;
  Input input = *file.input;
  input.path = respelled(oldPath);
  if (!analyzeMore(analysis, input, host)) return std::nullopt;
  List list = reportedIn(analysis, input.path);
  // A statement that has been corrected would be at odds with its old self.
  llvm::erase_if(list, [&](const Diagnostic& diagnostic) {
    return llvm::any_of(diagnostic.notes, [&](const DiagnosticNote& note) {
      return analysis.sources.position(note.range.begin).path == oldPath;
    });
  });
  return list;
}

Baseline keysOf(const Analysis& analysis, const List& list) { return baselineOf(analysis, list, "/"); }

/// Those of the items whose keys are not among the others.
template <typename Item>
std::vector<Item> without(const std::vector<Item>& items, const Baseline& keys, const Baseline& others) {
  std::vector<Item> rest;
  for (const auto& [item, isKnown] : llvm::zip(items, findKnown(keys, others)))
    if (!isKnown) rest.push_back(item);
  return rest;
}

/// Carries places over from the old text to the new, for the lines before and after all that has changed.
class Shift {
public:
  Shift(const SourceFile& before, const SourceFile& after)
      : before(before), after(after), oldLines(linesOf(before.text)), newLines(linesOf(after.text)) {
    const size_t most = std::min(oldLines.size(), newLines.size());
    while (sameAtStart < most && areAlike(oldLines[sameAtStart], newLines[sameAtStart])) ++sameAtStart;
    while (sameAtStart + sameAtEnd < most &&
           areAlike(oldLines.rbegin()[sameAtEnd], newLines.rbegin()[sameAtEnd]))
      ++sameAtEnd;
  }

  /// Returns whether the diagnostic's own place is still there. Details that have lost theirs are dropped.
  bool move(Diagnostic& diagnostic) const {
    const auto moveAll = [&](auto& details) {
      for (auto each = details.begin(); each != details.end();)
        each = move(each->range) ? std::next(each) : details.erase(each);
    };
    moveAll(diagnostic.labels);
    moveAll(diagnostic.notes);
    // Whatever has changed may have made the advice wrong.
    diagnostic.fixIts.clear();
    return before.contains(diagnostic.range.begin) && move(diagnostic.range);
  }

private:
  using Lines = llvm::SmallVector<StringRef, 0>;

  static Lines linesOf(StringRef text) {
    Lines lines;
    text.split(lines, '\n');
    return lines;
  }

  /// Line markers differ in their paths, and after an edit in their numbers.
  static bool areAlike(StringRef a, StringRef b) {
    return a == b || (a.starts_with("# ") && b.starts_with("# "));
  }

  bool move(Range& range) const { return move(range.begin) && move(range.end); }

  bool move(Location& location) const {
    if (!before.contains(location)) return true;
    const char* place = before.text.data() + before.offsetOf(location);
    const size_t index = llvm::partition_point(oldLines, [&](StringRef line) { return line.end() < place; }) -
                         oldLines.begin();
    const size_t fromEnd = oldLines.size() - 1 - index;
    if (index >= sameAtStart && fromEnd >= sameAtEnd) return false;
    const StringRef line = index < sameAtStart ? newLines[index] : newLines.rbegin()[fromEnd];
    location = after.locationAt(line.data() - after.text.data()) + (place - oldLines[index].data());
    return true;
  }

  const SourceFile& before;
  const SourceFile& after;
  Lines oldLines;
  Lines newLines;
  size_t sameAtStart = 0;
  size_t sameAtEnd = 0;
};

} // namespace

Baseline reviseUnchanged(Analysis& analysis, const ParsedFile& file, const Host& host) {
  return keysOf(analysis, checkAgain(analysis, file, host).value_or(List()));
}

bool revise(Analysis& analysis, const ParsedFile& file, const Baseline& control, const Host& host) {
  const SourceFile& before = *file.syntax.source;
  const List whole = reportedIn(analysis, file.input->path);
  const Baseline wholeKeys = keysOf(analysis, whole);
  const Baseline spurious = without(control, control, wholeKeys);
  const List missed = without(whole, wholeKeys, control);

  const std::optional<List> found = checkAgain(analysis, file, host);
  if (!found) return false;
  const Baseline foundKeys = keysOf(analysis, *found);
  List result = without(*found, foundKeys, spurious);
  const Shift shift(before, *analysis.files.back().syntax.source);
  for (Diagnostic& diagnostic : without(missed, keysOf(analysis, missed), foundKeys))
    if (shift.move(diagnostic)) result.push_back(std::move(diagnostic));

  analysis.findings.clear();
  analysis.gaps.clear();
  for (Diagnostic& diagnostic : result)
    (diagnostic.severity == Severity::Note ? analysis.gaps : analysis.findings)
        .push_back(std::move(diagnostic));
  return true;
}

} // namespace ufort::checking
