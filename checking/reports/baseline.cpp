#include "checking/reports/baseline.h"

#include "checking/project/paths.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/Path.h>
#include <llvm/Support/xxhash.h>

#include <map>

namespace ufort::checking {
namespace {

using llvm::StringRef;

constexpr Error<> notBaseline{"baseline", "this is not a baseline; --write-baseline makes one"};
constexpr Error<StringRef> otherVersion{"baseline",
                                        "this baseline has format {0}, and this ufort reads format 1"};
constexpr Error<> badEntry{"baseline", "expected 'FILE: PROCEDURE: CODE [NAME]'"};

constexpr StringRef tag = "ufort-baseline";
constexpr StringRef version = "1";
constexpr StringRef none = "-";

/// The comment counts only on a line that has nothing else.
std::string codeOf(StringRef line) {
  std::string code;
  char quote = 0;
  for (const char character : line) {
    if (character == '!' && !quote && !code.empty()) break;
    if (character == '\'' || character == '"') quote = quote == character ? 0 : quote ? quote : character;
    if (static_cast<unsigned char>(character) > ' ') code += llvm::toLower(character);
  }
  return code.empty() ? none.str() : code;
}

/// The procedures and modules of a program, to find the one that holds a place.
class Enclosures {
public:
  explicit Enclosures(const typed::Program& program) {
    for (const typed::Scope* module : program.modules) add(*module);
    for (const typed::Procedure* procedure : program.procedures) add(*procedure->scope);
  }

  StringRef nameAt(Location place) const {
    const auto after = byStart.upper_bound(place);
    const typed::Scope* scope = after == byStart.begin() ? nullptr : std::prev(after)->second;
    return scope && place <= scope->range.end && !scope->name.empty() ? scope->name : none;
  }

private:
  void add(const typed::Scope& scope) {
    if (scope.range.isValid()) byStart[scope.range.begin] = &scope;
    for (const typed::Procedure* procedure : scope.contained) add(*procedure->scope);
  }

  std::map<Location, const typed::Scope*> byStart;
};

std::string lineFor(const BaselineEntry& entry) {
  return entry.path + ": " + entry.procedure + ": " + entry.code + " [" + entry.name + "]";
}

/// From the end, because only the path may have blanks.
std::optional<BaselineEntry> parseEntry(StringRef line) {
  const auto takeWord = [&] {
    const StringRef word = line.substr(line.find_last_of(" \t") + 1);
    line = line.drop_back(word.size()).rtrim(" \t");
    return word;
  };
  StringRef name = takeWord();
  const StringRef code = takeWord();
  StringRef procedure = takeWord();
  if (!name.consume_front("[") || !name.consume_back("]") || !procedure.consume_back(":") ||
      !line.consume_back(":") || line.empty() || procedure.empty() || name.empty())
    return std::nullopt;
  return BaselineEntry{line.str(), procedure.str(), code.str(), name.str()};
}

/// The root may have been another when the baseline was written.
bool endsAlike(StringRef a, StringRef b) {
  if (a.size() < b.size()) std::swap(a, b);
  return a.consume_back(b) && (a.empty() || a.ends_with("/"));
}

} // namespace

Baseline baselineOf(const Analysis& analysis, StringRef root) {
  return baselineOf(analysis, analysis.findings, root);
}

Baseline baselineOf(const Analysis& analysis, llvm::ArrayRef<Diagnostic> diagnostics, StringRef root) {
  const SourceManager& sources = analysis.sources;
  const Enclosures enclosures(analysis.program);
  Baseline baseline;
  for (const Diagnostic& finding : diagnostics) {
    const Location place = finding.range.begin;
    BaselineEntry& entry = baseline.emplace_back(
        BaselineEntry{none.str(), enclosures.nameAt(place).str(), none.str(), finding.name.str()});
    if (!place.isValid()) continue;
    const Position at = sources.position(place);
    const std::string absolute = absolutePath(sources.fileSystem(), at.path);
    entry.path = pathWithin(root, absolute).value_or(at.path).str();
    // These would not read back.
    llvm::replace(entry.path, '\n', '?');
    if (entry.path.starts_with('#') || entry.path.starts_with(' ')) entry.path.front() = '?';
    // As written, so that other macros leave it the same.
    const llvm::ArrayRef<StringRef> lines = sources.writtenLines(at.path);
    entry.code =
        codeOf(at.line - 1 < lines.size() ? lines[at.line - 1] : sources.text(sources.lineOf(place)));
  }
  return baseline;
}

std::string formatBaseline(Baseline baseline) {
  llvm::sort(baseline);
  std::string text = (tag + " " + version + "\n").str();
  for (const BaselineEntry& entry : baseline) text += lineFor(entry) + "\n";
  return text;
}

Baseline parseBaseline(const SourceFile& file, Diagnostics& diagnostics) {
  Baseline baseline;
  bool hasTag = false;
  for (StringRef line : llvm::split(file.text, '\n')) {
    line = line.trim(" \t\r\x1a");
    if (line.empty() || line.starts_with("#")) continue;
    const Location begin = file.locationAt(line.data() - file.text.data());
    const Range range{begin, begin + std::ssize(line)};
    if (!std::exchange(hasTag, true)) {
      if (!line.consume_front(tag))
        diagnostics.report(range, notBaseline);
      else if (line.trim() != version)
        diagnostics.report(range, otherVersion, line.trim());
      else
        continue;
      return {};
    }
    std::optional<BaselineEntry> entry = parseEntry(line);
    if (!entry) {
      diagnostics.report(range, badEntry);
      return {};
    }
    baseline.push_back(std::move(*entry));
  }
  if (!hasTag) diagnostics.report({file.start, file.start}, notBaseline);
  return baseline;
}

std::vector<bool> findKnown(const Baseline& today, const Baseline& known) {
  const auto keyOf = [](const BaselineEntry& entry) {
    return std::tuple(llvm::sys::path::filename(entry.path), StringRef(entry.code), StringRef(entry.name));
  };
  std::map<decltype(keyOf({})), std::vector<const BaselineEntry*>> unused;
  for (const BaselineEntry& entry : known) unused[keyOf(entry)].push_back(&entry);

  std::vector<bool> isKnown(today.size());
  const auto match = [&](auto fits) {
    for (const auto [index, entry] : llvm::enumerate(today)) {
      if (isKnown[index]) continue;
      std::vector<const BaselineEntry*>& candidates = unused[keyOf(entry)];
      const auto found =
          llvm::find_if(candidates, [&](const BaselineEntry* other) { return fits(entry, *other); });
      if (found == candidates.end()) continue;
      candidates.erase(found);
      isKnown[index] = true;
    }
  };
  // Exact matches go first, so that of two equal lines it is the one in another procedure that is new.
  match(std::equal_to<BaselineEntry>());
  match([](const BaselineEntry& a, const BaselineEntry& b) { return endsAlike(a.path, b.path); });
  return isKnown;
}

std::vector<std::string> fingerprints(const Baseline& baseline) {
  std::map<BaselineEntry, unsigned> counts;
  std::vector<std::string> texts;
  for (const BaselineEntry& entry : baseline)
    texts.push_back(llvm::utohexstr(llvm::xxh3_64bits(lineFor(entry)), /*LowerCase=*/true, 16) + ":" +
                    std::to_string(++counts[entry]));
  return texts;
}

} // namespace ufort::checking
