#include "checking/annotation/annotate.h"

#include "checking/annotation/comments.h"
#include "checking/project/paths.h"
#include "checking/reports/baseline.h"

#include <llvm/Support/MemoryBuffer.h>
#include <llvm/Support/VirtualFileSystem.h>

#include <set>

namespace ufort::checking {
namespace {

using llvm::StringRef;
using Contents = std::map<std::string, std::string>;
using Proposals = std::map<std::string, UnitComments>;

/// Each costs a check of the whole program. Two are usual.
constexpr int mostTrials = 24;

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

/// What is kept of one check of the program.
struct Outcome {
  Baseline findings;
  size_t gapCount;
  Proposals proposals;
};

Outcome outcomeOf(const Analysis& analysis) {
  Baseline findings = baselineOf(analysis, "/");
  for (BaselineEntry& entry : findings)
    entry.path = shownPath(analysis.sources.fileSystem(), "/" + entry.path);
  llvm::sort(findings);
  return {std::move(findings), analysis.gaps.size(), proposeComments(analysis)};
}

class Annotator {
public:
  Annotator(const Analysis& analysis, const Host& host)
      : files(analysis.sources.fileSystem()), project(analysis.project), host(host),
        current(outcomeOf(analysis)) {}

  Annotated run() {
    for (std::vector<std::string> paths; !(paths = openPaths()).empty();) attempt(paths);
    result.withheld.assign(withheld.begin(), withheld.end());
    return std::move(result);
  }

private:
  std::vector<std::string> openPaths() const {
    std::vector<std::string> paths;
    for (const std::string& path : llvm::make_first_range(current.proposals))
      if (!withheld.contains(path)) paths.push_back(path);
    return paths;
  }

  std::optional<std::string> withComments(const std::string& path, const editing::NewLines& lines) const {
    if (const auto edited = result.files.find(path); edited != result.files.end())
      return editing::insertLines(edited->second, lines);
    const auto buffer = files.getBufferForFile(path);
    return buffer ? editing::insertLines((*buffer)->getBuffer(), lines) : std::nullopt;
  }

  /// Takes the comments of these files if they do no harm, and otherwise looks for the files that do.
  void attempt(llvm::ArrayRef<std::string> paths) {
    if (++trials > mostTrials) return withheld.insert(paths.begin(), paths.end());
    Contents contents = result.files;
    size_t count = 0;
    for (const std::string& path : paths) {
      const auto comments = current.proposals.find(path);
      if (comments == current.proposals.end()) continue;
      if (std::optional<std::string> bytes = withComments(path, comments->second.lines)) {
        contents[path] = std::move(*bytes);
        count += comments->second.count;
      } else {
        withheld.insert(path);
      }
    }
    if (count == 0) return;

    Outcome outcome = check(contents);
    if (outcome.findings == current.findings && outcome.gapCount == current.gapCount) {
      current = std::move(outcome);
      result.files = std::move(contents);
      result.count += count;
      return;
    }
    Baseline changed;
    std::ranges::set_symmetric_difference(outcome.findings, current.findings, std::back_inserter(changed));
    const size_t before = withheld.size();
    for (const BaselineEntry& entry : changed)
      if (llvm::is_contained(paths, entry.path)) withheld.insert(entry.path);
    if (withheld.size() != before) return;
    if (paths.size() == 1) return withheld.insert(paths.begin(), paths.end());
    attempt(paths.take_front(paths.size() / 2));
    attempt(paths.drop_front(paths.size() / 2));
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
  std::set<std::string> withheld;
  int trials = 0;
};

} // namespace

Annotated annotate(const Analysis& analysis, const Host& host) { return Annotator(analysis, host).run(); }

} // namespace ufort::checking
