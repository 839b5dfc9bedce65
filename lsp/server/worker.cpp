#include "lsp/server/worker.h"

#include "driver/heap.h"
#include "lsp/features/features.h"
#include "lsp/server/project.h"

#include <llvm/ADT/Sequence.h>

#include <csignal>

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <unistd.h>

namespace ufort::lsp {
namespace {

using llvm::StringRef;
using Paths = std::vector<std::string>;

/// Seconds of the processor, after which a job is taken to be in a loop.
constexpr int limitForWhole = 300;
constexpr int limitForRest = 60;

void limitTime(int seconds) {
  const itimerval limit{.it_value = {seconds, 0}};
  setitimer(ITIMER_PROF, &limit, nullptr);
}

int64_t millisecondsUsed() {
  int64_t total = 0;
  for (const auto whose : {RUSAGE_SELF, RUSAGE_CHILDREN}) {
    rusage usage{};
    getrusage(whose, &usage);
    for (const timeval& time : {usage.ru_utime, usage.ru_stime})
      total += time.tv_sec * 1000 + time.tv_usec / 1000;
  }
  return total;
}

/// Runs a job in a copy of this process, which has no other channel than the one given.
void spawn(const Channel& channel, int seconds, llvm::function_ref<void()> job) {
  // Nobody waits for the copy. It has to wait for cpp, though.
  signal(SIGCHLD, SIG_IGN);
  if (!channel || fork() != 0) return;
  signal(SIGCHLD, SIG_DFL);
  channel.closeAllOthers();
  const int nowhere = open("/dev/null", O_RDWR | O_CLOEXEC);
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO}) dup2(nowhere, stream);
  const rlimit noCore{};
  setrlimit(RLIMIT_CORE, &noCore);
  limitTime(seconds);
  channel.endProcessOnClose(true);
  job();
  _exit(0);
}

void sendReport(const Channel& server, Report report) {
  json::Object diagnostics;
  json::Object digests;
  for (auto& [uri, list] : report.diagnostics) diagnostics[uri] = std::move(list);
  for (const auto& [path, digest] : report.digests) digests[path] = digest;
  server.endProcessOnClose(false);
  server.send(json::Object{{"diagnostics", std::move(diagnostics)},
                           {"digests", std::move(digests)},
                           {"problems", report.problems},
                           {"remarks", report.remarks},
                           {"culprits", report.culprits},
                           {"milliseconds", millisecondsUsed()}});
}

/// Finds the files that make the check fail, by checking without some.
class Search {
public:
  explicit Search(Project& project) : project(project) {}

  Paths run(const Paths& suspects) {
    const size_t count = project.inputs().size();
    if (survives(count)) return {};
    if (culprits = suspects; !suspects.empty() && survives(count)) return culprits;
    culprits.clear();
    constexpr size_t mostCulprits = 8;
    do {
      const auto counts = llvm::seq<size_t>(1, count);
      const size_t least = *llvm::partition_point(counts, [&](size_t first) { return survives(first); });
      culprits.push_back(realPath(project.inputs()[least - 1].path));
    } while (culprits.size() < mostCulprits && !survives(count));
    return culprits;
  }

  static void leaveOut(Project& project, const Paths& paths) {
    llvm::erase_if(project.inputs(), [&](const checking::Input& input) {
      return llvm::is_contained(paths, realPath(input.path));
    });
  }

private:
  /// With so many of the first files, less the culprits.
  bool survives(size_t first) {
    auto [mine, theirs] = Channel::open();
    spawn(theirs, limitForWhole, [&] {
      project.inputs().resize(first);
      leaveOut(project, culprits);
      project.check();
      sendReport(theirs, project.report());
    });
    theirs = {};
    const bool hasReported = mine.receive().has_value();
    signal(SIGCHLD, SIG_DFL);
    return hasReported;
  }

  Project& project;
  Paths culprits;
};

void blame(Report& report, const Paths& culprits, const Overlay& files) {
  report.culprits = culprits;
  for (const std::string& path : culprits) {

    report.diagnostics.insert_or_assign(
        files.uriFor(path),
        json::Array{json::Object{{"range", protocol::Range()},
                                 {"severity", static_cast<int>(protocol::DiagnosticSeverity::Warning)},
                                 {"code", "internal-error"},
                                 {"source", "ufort"},
                                 {"message", "ufort failed on this file, and checks the others without it; "
                                             "please report this, with the source"}}});
  }
}

class Worker {
public:
  explicit Worker(Project& project) : project(project) {}

  void serve(const Channel& server) {
    Channel enclosed;
    while (const std::optional<json::Value> message = server.receive(&enclosed)) {
      limitTime(limitForRest);
      const StringRef method = *at(*message, {"method"}).getAsString();
      const StringRef path = *at(*message, {"path"}).getAsString();
      const json::Value& parameters = at(*message, {"parameters"});
      if (method == "prepare")
        prepare(path);
      else if (method == "draft")
        draft(path, parameters, std::move(enclosed));
      else
        server.send(answer(method, path, parameters));
    }
  }

private:
  struct Control {
    Channel pending;
    std::optional<std::string> text = std::nullopt;
  };

  void prepare(StringRef path) {
    const checking::ParsedFile* file = project.find(path);
    if (!file || controls.contains(path)) return;
    auto [mine, theirs] = Channel::open();
    spawn(theirs, limitForRest, [&] {
      const std::string text = project.control(*file);
      theirs.endProcessOnClose(false);
      theirs.send(text);
    });
    controls[path] = {std::move(mine)};
    project.prepare(path);
  }

  void draft(StringRef path, const json::Value& document, Channel server) {
    prepare(path);
    const auto found = controls.find(path);
    if (found == controls.end()) return;
    Control& control = found->second;
    if (const Channel pending = std::move(control.pending))
      if (const std::optional<json::Value> text = pending.receive())
        control.text = text->getAsString()->str();
    if (!control.text) return;
    spawn(server, limitForRest, [&] {
      Document revised{at(document, {"uri"}).getAsString()->str(),
                       at(document, {"text"}).getAsString()->str()};
      if (!project.revise(*project.find(path), std::move(revised), *control.text)) return;
      sendReport(server, project.report());
      serve(server);
    });
  }

  json::Value answer(StringRef method, StringRef path, const json::Value& parameters) {
    Snapshot& snapshot = project.snapshot();
    const Feature& feature =
        *llvm::find_if(features(), [&](const Feature& each) { return each.method == method; });
    Answer result = feature.answer({snapshot, parameters, path.empty() ? nullptr : &snapshot.indexed(path)});
    if (result) return json::Object{{"result", std::move(*result)}};
    json::Object error;
    llvm::handleAllErrors(result.takeError(), [&](const protocol::LSPError& refusal) {
      error = json::Object{{"code", static_cast<int>(refusal.code)}, {"message", refusal.message}};
    });
    return error;
  }

  Project& project;
  llvm::StringMap<Control> controls;
};

json::Value envelope(StringRef method, StringRef path, json::Value parameters) {
  return json::Object{{"method", method}, {"path", path}, {"parameters", std::move(parameters)}};
}

} // namespace

std::optional<Report> receiveReport(const Channel& worker) {
  std::optional<json::Value> message = worker.receive();
  if (!message) return std::nullopt;
  Report report;
  json::Path::Root root;
  json::ObjectMapper fields(*message, root);
  if (!fields.map("digests", report.digests) || !fields.map("problems", report.problems) ||
      !fields.map("remarks", report.remarks) || !fields.map("culprits", report.culprits) ||
      !fields.map("milliseconds", report.milliseconds))
    return std::nullopt;
  for (auto& [uri, list] : *message->getAsObject()->getObject("diagnostics"))
    report.diagnostics.emplace(uri.str(), std::move(list));
  return report;
}

Channel startWorker(const Workspace& workspace, const Documents& documents,
                    const std::optional<Paths>& suspects) {
  auto [mine, theirs] = Channel::open();
  spawn(theirs, limitForWhole, [&] {
    driver::prepareHeap();
    Project project(workspace, documents);
    const Paths culprits = suspects && !project.inputs().empty() ? Search(project).run(*suspects) : Paths();
    if (!culprits.empty()) Search::leaveOut(project, culprits);
    project.check();
    Report report = project.report();
    blame(report, culprits, project.snapshot().files);
    sendReport(theirs, std::move(report));
    Worker(project).serve(theirs);
  });
  return std::move(mine);
}

void prepareDrafts(const Channel& worker, StringRef path) { worker.send(envelope("prepare", path, nullptr)); }

Channel startDraft(const Channel& worker, StringRef path, const Document& document) {
  auto [mine, theirs] = Channel::open();
  if (theirs)
    worker.send(
        envelope("draft", path, json::Object{{"uri", document.uri}, {"text", StringRef(document.text)}}),
        &theirs);
  return std::move(mine);
}

void sendRequest(const Channel& worker, StringRef method, StringRef path, const json::Value& parameters) {
  worker.send(envelope(method, path, parameters));
}

std::optional<Answer> receiveAnswer(const Channel& worker) {
  std::optional<json::Value> message = worker.receive();
  if (!message) return std::nullopt;
  if (json::Value* result = message->getAsObject()->get("result")) return Answer(std::move(*result));
  return Answer(failure(static_cast<protocol::ErrorCode>(*at(*message, {"code"}).getAsInteger()),
                        *at(*message, {"message"}).getAsString()));
}

} // namespace ufort::lsp
