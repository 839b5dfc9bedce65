#include "checking/annotation/annotate.h"

#include "checking/annotation/comments.h"
#include "checking/project/paths.h"
#include "checking/reports/baseline.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/MemoryBuffer.h>
#include <llvm/Support/Path.h>
#include <llvm/Support/VirtualFileSystem.h>

#include <set>

namespace ufort::checking {
namespace {

using llvm::StringRef;
using Contents = std::map<std::string, std::string>;
using Proposals = std::vector<const Proposal*>;

/// In one search for comments that do no harm. Each trial is a check of the whole program.
constexpr int mostTrials = 12;

/// Another file system, but for the contents of some files.
class EditedFiles : public llvm::vfs::ProxyFileSystem {
public:
  EditedFiles(llvm::vfs::FileSystem& base, const Contents& contents) : ProxyFileSystem(&base) {
    for (const auto& [path, bytes] : contents)
      edited.addFile(absolutePath(base, path), 0, llvm::MemoryBuffer::getMemBufferCopy(bytes));
  }

  llvm::ErrorOr<std::unique_ptr<llvm::vfs::File>> openFileForRead(const llvm::Twine& path) override {
    auto file = edited.openFileForRead(absolutePath(*this, path.str()));
    return file ? std::move(file) : ProxyFileSystem::openFileForRead(path);
  }

private:
  llvm::vfs::InMemoryFileSystem edited;
};

/// What a finding and its notes touch.
struct Involved {
  std::set<std::string> paths;
  /// In lower case.
  std::set<std::string> words;

  void add(Range range, const SourceManager& sources) {
    if (!range.isValid()) return;
    paths.insert(sources.position(range.begin).path.str());
    const auto isNamePart = [](char character) { return llvm::isAlnum(character) || character == '_'; };
    StringRef text =
        sources.text(join(sources.lineOf(range.begin), sources.lineOf(std::max(range.begin, range.end))));
    while (!(text = text.drop_until(isNamePart)).empty()) {
      words.insert(text.take_while(isNamePart).lower());
      text = text.drop_while(isNamePart);
    }
  }
};

/// What is kept of one check of the program.
struct Outcome {
  std::multimap<BaselineEntry, Involved> findings;
  size_t gapCount = 0;
  size_t declaredCount = 0;
  std::vector<Proposal> proposals;
};

Outcome outcomeOf(const Analysis& analysis) {
  Outcome outcome{.gapCount = analysis.gaps.size(), .proposals = proposeComments(analysis)};
  for (const auto& [entry, finding] : llvm::zip(baselineOf(analysis, "/"), analysis.findings)) {
    Involved& involved = outcome.findings.emplace(entry, Involved())->second;
    involved.add(finding.range, analysis.sources);
    for (const DiagnosticNote& note : finding.notes) involved.add(note.range, analysis.sources);
  }
  for (const sema::EntityUnit& unit : analysis.solution->entities())
    outcome.declaredCount += unit.origin == sema::UnitOrigin::Declared;
  return outcome;
}

/// Of the findings that one outcome has more often than the other.
std::vector<const Involved*> differences(const Outcome& a, const Outcome& b) {
  std::vector<const Involved*> changed;
  for (const Outcome* outcome : {&a, &b})
    for (const auto& [entry, involved] : outcome->findings)
      if (a.findings.count(entry) != b.findings.count(entry)) changed.push_back(&involved);
  return changed;
}

/// Greater for a name that the finding has, then for one in its files, and then for one in their folders.
int suspicion(const Proposal& proposal, const Involved& change) {
  const auto isBeside = [&](StringRef path) {
    return llvm::sys::path::parent_path(path) == llvm::sys::path::parent_path(proposal.path);
  };
  return 4 * change.words.contains(StringRef(proposal.name).lower()) +
         2 * change.paths.contains(proposal.path) + llvm::any_of(change.paths, isBeside);
}

/// Drops the likeliest causes of each change, and returns whether it did. That all lie in one folder says
/// nothing.
bool dropSuspects(Proposals& proposals, llvm::ArrayRef<const Involved*> changes) {
  std::set<const Proposal*> suspects;
  bool areClose = true;
  for (const Involved* change : changes) {
    int most = 1;
    for (const Proposal* proposal : proposals) most = std::max(most, suspicion(*proposal, *change));
    areClose &= most > 1;
    for (const Proposal* proposal : proposals)
      if (suspicion(*proposal, *change) == most) suspects.insert(proposal);
  }
  if (suspects.size() == proposals.size() && !areClose) return false;
  return std::erase_if(proposals, [&](const Proposal* proposal) { return suspects.contains(proposal); }) != 0;
}

class Annotator {
public:
  Annotator(const Analysis& analysis, const Host& host)
      : files(analysis.sources.fileSystem()), project(analysis.project), host(host),
        current(outcomeOf(analysis)) {}

  /// A search depends only on the text, and the last one finds nothing. So would the first of another run.
  Annotated run() {
    for (bool hasAdded = true; hasAdded;) {
      Proposals all;
      for (const Proposal& proposal : current.proposals) all.push_back(&proposal);
      trials = 0;
      hasAdded = search(std::move(all));
    }
    result.withheld = current.proposals.size();
    return std::move(result);
  }

private:
  std::optional<std::string> withComments(const std::string& path, const editing::NewLines& lines) const {
    if (const auto edited = result.files.find(path); edited != result.files.end())
      return editing::insertLines(edited->second, lines);
    const auto buffer = files.getBufferForFile(path);
    return buffer ? editing::insertLines((*buffer)->getBuffer(), lines) : std::nullopt;
  }

  /// Adds some of the comments that do no harm, and returns whether it found any.
  bool search(Proposals proposals) {
    if (proposals.empty() || ++trials > mostTrials) return false;
    Contents contents = result.files;
    for (const auto& [path, lines] : layOutComments(proposals)) {
      if (std::optional<std::string> bytes = withComments(path, lines))
        contents[path] = std::move(*bytes);
      else
        std::erase_if(proposals, [&](const Proposal* proposal) { return proposal->path == path; });
    }
    Outcome outcome = check(contents);
    const std::vector<const Involved*> changes = differences(outcome, current);
    if (changes.empty() && outcome.gapCount == current.gapCount &&
        outcome.declaredCount > current.declaredCount) {
      result.files = std::move(contents);
      result.count += proposals.size();
      current = std::move(outcome);
      return true;
    }
    if (dropSuspects(proposals, changes)) return search(std::move(proposals));
    const auto middle = proposals.begin() + std::ssize(proposals) / 2;
    return proposals.size() > 1 && (search({proposals.begin(), middle}) || search({middle, proposals.end()}));
  }

  Outcome check(const Contents& contents) const {
    const auto edited = llvm::makeIntrusiveRefCnt<EditedFiles>(files, contents);
    SourceManager sources(*edited);
    // The places in the conventions are those of the first check, and what is wrong there has been said.
    Project copy = project;
    for (sema::Conventions::Text& pair : copy.conventions.same) pair.range = place(sources, pair.text);
    for (auto& [word, unit] : copy.conventions.spellings) unit.range = place(sources, unit.text);
    const Host quiet{host.expand,
                     [&](StringRef, size_t, size_t) { host.progress("Trying the comments", 0, 0); }};
    return outcomeOf(*analyze(sources, copy, quiet));
  }

  static Range place(SourceManager& sources, StringRef text) {
    const SourceFile& buffer = sources.addBuffer("settings", text);
    return {buffer.start, buffer.locationAt(buffer.text.size())};
  }

  llvm::vfs::FileSystem& files;
  const Project& project;
  const Host& host;
  Outcome current;
  Annotated result;
  int trials = 0;
};

} // namespace

Annotated annotate(const Analysis& analysis, const Host& host) { return Annotator(analysis, host).run(); }

} // namespace ufort::checking
