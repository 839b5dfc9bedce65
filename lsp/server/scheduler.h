// Decides when to check what, and which worker answers a question.
//
// A program that is quick to check is checked whole after each change. For a larger one, a changed document
// gets a draft at once, and the whole is checked again when the typing pauses.
#pragma once

#include "lsp/server/worker.h"

#include <chrono>
#include <set>

namespace ufort::lsp {

class Scheduler {
public:
  using Milliseconds = std::chrono::milliseconds;

  class Listener {
  public:
    virtual ~Listener() = default;
    /// The document is null if it is not open.
    virtual void publish(const std::string& uri, const Document* document,
                         const json::Value& diagnostics) = 0;
    virtual void wholeChecked(const Report& report) = 0;
    virtual void wholeFailed() = 0;
  };

  /// Without a delay, it follows from how long the last check took. With 0 there are no drafts.
  Scheduler(const Workspace& workspace, const Documents& documents, Listener& listener,
            std::optional<Milliseconds> refreshDelay)
      : workspace(workspace), documents(documents), listener(listener), fixedDelay(refreshDelay) {}

  /// It has been opened or edited.
  void documentChanged(llvm::StringRef path);
  void documentClosed(llvm::StringRef path, llvm::StringRef uri);
  /// Files that are not open may have changed.
  void diskChanged();

  /// Takes in the reports that have come, and starts what is due.
  void advance();
  /// Until there is more to advance, or something to read from the descriptor, which may be -1.
  void wait(int descriptor) const;

  /// The worker that knows the text which a question is about. Null if there is none yet, and then one is on
  /// its way, unless `hasFailed`. `path` is empty for a question about the whole.
  const Channel* workerFor(llvm::StringRef path);
  bool hasFailed() const { return failures > 1; }
  /// It has died while it was answering.
  void forget(const Channel& worker);

private:
  using Clock = std::chrono::steady_clock;

  struct Draft {
    Digest digest;
    /// Closed if the draft has failed.
    Channel channel;
    std::optional<json::Value> diagnostics = std::nullopt;
  };

  struct Shown {
    Digest diagnostics;
    std::optional<int64_t> version;
  };

  Milliseconds delay() const;
  bool usesDrafts() const { return whole && delay().count() != 0; }
  bool isChecked(llvm::StringRef path) const;
  std::vector<std::string> changedDocuments() const;
  bool isWholeCurrent() const { return whole && !isDiskChanged && changedDocuments().empty(); }

  void postponeWhole();
  void collectWhole();
  void advanceDraft(const std::string& path);
  const json::Value* reportedFor(const std::string& uri) const;
  void showOpenFiles();
  void showOtherFiles();
  void show(const std::string& uri, const Document* document, const json::Value* diagnostics);

  const Workspace& workspace;
  const Documents& documents;
  Listener& listener;
  const std::optional<Milliseconds> fixedDelay;

  Channel whole;
  Report report;
  /// The check of the whole that is under way, and when the next may start.
  Channel next;
  Clock::time_point due;
  /// Since the last check began, and since the one that `whole` made began.
  bool isDiskChangedSinceNext = false;
  bool isDiskChanged = false;
  /// In a row, since the last change.
  unsigned failures = 0;

  std::map<std::string, Draft, std::less<>> drafts;
  /// The document that is likeliest to be edited next.
  std::string latest;
  std::map<std::string, Shown> shown;
  /// The open files that may have something new to show.
  std::set<std::string> unshown;
};

} // namespace ufort::lsp
