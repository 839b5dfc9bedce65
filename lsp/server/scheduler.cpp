#include "lsp/server/scheduler.h"

#include <llvm/Support/MemoryBuffer.h>

#include <poll.h>

namespace ufort::lsp {

using llvm::StringRef;

Scheduler::Milliseconds Scheduler::delay() const {
  constexpr int64_t quick = 100;
  if (fixedDelay) return *fixedDelay;
  return Milliseconds(report.milliseconds < quick ? 0
                                                  : std::clamp<int64_t>(report.milliseconds / 2, 300, 2000));
}

bool Scheduler::isChecked(StringRef path) const {
  const auto open = documents.find(path);
  const auto checked = report.digests.find(path.str());
  return open == documents.end() ||
         (checked != report.digests.end() && checked->second == open->second.digest);
}

std::vector<std::string> Scheduler::changedDocuments() const {
  std::vector<std::string> paths;
  for (const auto& [path, document] : documents)
    if (!isChecked(path)) paths.push_back(path);
  return paths;
}

/// The first check goes on, since there can be no drafts without it.
void Scheduler::postponeWhole() {
  if (whole) next = {};
  due = Clock::now() + (whole ? delay() : Milliseconds(0));
  failures = 0;
}

void Scheduler::documentChanged(StringRef path) {
  unshown.insert(path.str());
  if (std::exchange(latest, path.str()) != path && usesDrafts()) prepareDrafts(whole, path);
  if (!isChecked(path)) postponeWhole();
}

void Scheduler::documentClosed(StringRef path, StringRef uri) {
  drafts.erase(path.str());
  show(uri.str(), nullptr, reportedFor(uri.str()));
  const auto saved = llvm::MemoryBuffer::getFile(path);
  const auto checked = report.digests.find(path.str());
  if (next || !saved || checked == report.digests.end() ||
      checked->second != digestOfSaved(uri, (*saved)->getBuffer()))
    diskChanged();
}

void Scheduler::diskChanged() {
  isDiskChanged = isDiskChangedSinceNext = true;
  postponeWhole();
}

void Scheduler::collectWhole() {
  if (whole && whole.isReady()) forget(whole);
  if (!next || !next.isReady()) return;
  std::optional<Report> received = receiveReport(next);
  Channel worker = std::move(next);
  if (!received) {
    if (++failures > 1) listener.wholeFailed();
    return;
  }
  whole = std::move(worker);
  report = std::move(*received);
  isDiskChanged = isDiskChangedSinceNext;
  failures = 0;
  drafts.clear();
  for (const auto& [path, document] : documents) unshown.insert(path);
  showOpenFiles();
  showOtherFiles();
  if (usesDrafts() && !latest.empty()) prepareDrafts(whole, latest);
  listener.wholeChecked(report);
}

void Scheduler::advanceDraft(const std::string& path) {
  const Document& document = documents.find(path)->second;
  auto found = drafts.find(path);
  if (found == drafts.end() || found->second.digest != document.digest)
    found = drafts.insert_or_assign(path, Draft{document.digest, startDraft(whole, path, document)}).first;
  Draft& draft = found->second;
  if (draft.diagnostics || !draft.channel || !draft.channel.isReady()) return;
  if (std::optional<Report> received = receiveReport(draft.channel)) {
    draft.diagnostics =
        std::move(received->diagnostics.try_emplace(document.uri, json::Array()).first->second);
    unshown.insert(path);
  } else {
    draft.channel = {};
    due = Clock::now();
  }
}

void Scheduler::advance() {
  collectWhole();
  const std::vector<std::string> changed = changedDocuments();
  std::erase_if(drafts, [&](const auto& draft) { return !llvm::is_contained(changed, draft.first); });
  if (usesDrafts())
    for (const std::string& path : changed) advanceDraft(path);
  if (!next && !hasFailed() && !isWholeCurrent() && Clock::now() >= due) {
    isDiskChangedSinceNext = false;
    const std::vector<std::string> suspects = report.culprits.empty() && whole ? changed : report.culprits;
    next = startWorker(workspace, documents, failures == 0 ? std::nullopt : std::optional(suspects));
    if (!next && ++failures > 1) listener.wholeFailed();
  }
  showOpenFiles();
}

void Scheduler::wait(int descriptor) const {
  std::vector<pollfd> awaited;
  for (const int each : {descriptor, whole.descriptor(), next.descriptor()})
    awaited.push_back({each, POLLIN, 0});
  for (const auto& [path, draft] : drafts)
    if (!draft.diagnostics) awaited.push_back({draft.channel.descriptor(), POLLIN, 0});
  const int64_t left = std::max<int64_t>(std::chrono::ceil<Milliseconds>(due - Clock::now()).count(), 0);
  poll(awaited.data(), awaited.size(), next || hasFailed() || isWholeCurrent() ? -1 : static_cast<int>(left));
}

const Channel* Scheduler::workerFor(StringRef path) {
  advance();
  if (isWholeCurrent()) return &whole;
  // A draft knows of no other change than its own.
  const std::vector<std::string> changed = changedDocuments();
  if (!path.empty() && usesDrafts() && llvm::all_of(changed, [&](StringRef each) { return each == path; })) {
    if (changed.empty()) return &whole;
    if (const Draft& draft = drafts.find(path)->second; draft.channel)
      return draft.diagnostics ? &draft.channel : nullptr;
  }
  due = Clock::now();
  return nullptr;
}

void Scheduler::forget(const Channel& worker) {
  std::erase_if(drafts, [&](const auto& draft) { return &draft.second.channel == &worker; });
  if (&worker != &whole) return;
  whole = {};
  due = Clock::now();
}

const json::Value* Scheduler::reportedFor(const std::string& uri) const {
  const auto found = report.diagnostics.find(uri);
  return found == report.diagnostics.end() ? nullptr : &found->second;
}

void Scheduler::showOpenFiles() {
  for (const std::string& path : std::exchange(unshown, {})) {
    const auto open = documents.find(path);
    if (open == documents.end()) continue;
    const Document& document = open->second;
    const auto draft = drafts.find(path);
    if (isChecked(path))
      show(document.uri, &document, reportedFor(document.uri));
    else if (draft != drafts.end() && draft->second.diagnostics)
      show(document.uri, &document, &*draft->second.diagnostics);
  }
}

void Scheduler::showOtherFiles() {
  std::set<std::string> uris;
  for (const auto& [uri, old] : shown) uris.insert(uri);
  for (const auto& [uri, list] : report.diagnostics) uris.insert(uri);
  for (const auto& [path, document] : documents) uris.erase(document.uri);
  for (const std::string& uri : uris) show(uri, nullptr, reportedFor(uri));
}

/// Each version of a document gets an answer, even if that is the same.
void Scheduler::show(const std::string& uri, const Document* document, const json::Value* diagnostics) {
  static const json::Value none = json::Array();
  const json::Value& list = diagnostics ? *diagnostics : none;
  std::string text;
  llvm::raw_string_ostream(text) << list;
  const Shown fresh{digestOf(uri, text), document ? std::optional(document->version) : std::nullopt};
  const auto old = shown.find(uri);
  if (old == shown.end() || old->second.diagnostics != fresh.diagnostics ||
      (document && old->second.version != fresh.version))
    listener.publish(uri, document, list);
  if (document || diagnostics)
    shown.insert_or_assign(uri, fresh);
  else
    shown.erase(uri);
}

} // namespace ufort::lsp
