#include "lsp/server/server.h"

#include "driver/installation.h"
#include "lsp/features/features.h"
#include "lsp/server/inbox.h"

#include <llvm/Support/LSP/Transport.h>

#include <unistd.h>

namespace ufort::lsp {
namespace {

using llvm::StringRef;
using protocol::ErrorCode;
using protocol::MessageType;
using Reply = protocol::Callback<json::Value>;

/// Parameters as they came. LLVM's own types for them know only `file:` URIs, and lack much.
struct Raw {
  json::Value value = nullptr;

  const json::Value& operator[](std::initializer_list<StringRef> keys) const { return at(value, keys); }
  friend json::Value toJSON(const Raw& raw) { return raw.value; }
  friend bool fromJSON(const json::Value& value, Raw& raw, json::Path) { return raw.value = value, true; }
};

constexpr StringRef watchedFiles =
    "**/*.{f,F,for,FOR,ftn,FTN,fpp,FPP,f77,F77,f90,F90,f95,F95,f03,F03,f08,F08,f18,F18,h,inc,meta,toml}";

/// A buffer that has no file yet is taken for one in free form, in a folder that is not there.
std::string pathFor(StringRef uri) {
  const std::optional<std::string> path = pathOf(uri);
  return path ? realPath(*path) : "/(unsaved)/" + std::to_string(digestOf(uri, "")) + ".f90";
}

std::string pathIn(const Raw& parameters) {
  const std::optional<StringRef> uri = parameters[{"textDocument", "uri"}].getAsString();
  return uri ? pathFor(*uri) : "";
}

bool isTrue(const json::Value& value) { return value.getAsBoolean().value_or(false); }

llvm::ArrayRef<json::Value> itemsOf(const json::Value& value) {
  const json::Array* array = value.getAsArray();
  return array ? llvm::ArrayRef(array->data(), array->size()) : llvm::ArrayRef<json::Value>();
}

class Server final : Scheduler::Listener {
public:
  explicit Server(const ServerOptions& options)
      : workspace{options.arguments}, scheduler(workspace, documents, *this, options.refreshDelay) {
    handler.method("initialize", this, &Server::initialize);
    handler.method("shutdown", this, &Server::shutDown);
    handler.notification("initialized", this, &Server::watchFiles);
    handler.notification("textDocument/didOpen", this, &Server::open);
    handler.notification("textDocument/didChange", this, &Server::change);
    handler.notification("textDocument/didClose", this, &Server::close);
    handler.notification("textDocument/didSave", this, &Server::noteFileChanges);
    handler.notification("workspace/didChangeWatchedFiles", this, &Server::noteFileChanges);
    handler.notification("workspace/didChangeWorkspaceFolders", this, &Server::changeFolders);
    for (const Feature& feature : features()) handler.method(feature.method, this, &Server::forward);
  }

  bool run() {
    llvm::consumeError(transport.run(handler));
    return phase == Phase::ShutDown;
  }

private:
  enum class Phase : uint8_t { Starting, Running, ShutDown };

  /// Hands the transport each message that is fit for it, and keeps the workers going in between.
  class Input final : public protocol::JSONTransportInput {
  public:
    explicit Input(Server& server) : server(server) {}

    bool hasError() const override { return false; }
    bool isEndOfInput() const override { return server.inbox.isEmpty() && server.inbox.descriptor() < 0; }
    llvm::LogicalResult readDelimitedMessage(std::string& text) override { return readStandardMessage(text); }
    llvm::LogicalResult readStandardMessage(std::string& text) override {
      return llvm::success(server.nextMessage(text));
    }

  private:
    Server& server;
  };

  bool nextMessage(std::string& text) {
    for (inbox.read(); inbox.isEmpty(); inbox.read()) {
      if (inbox.descriptor() < 0) return false;
      if (phase == Phase::Running) {
        scheduler.advance();
        scheduler.wait(inbox.descriptor());
      } else {
        inbox.wait();
      }
    }
    current = inbox.take();
    text = std::move(current.text);
    if (current.flaw) return refuse(*current.flaw, "this is not a message of JSON-RPC 2.0");
    if (current.method.empty() || current.method == "exit") return true;
    const bool isRequest = current.id != nullptr;
    if (phase == Phase::Starting && current.method != "initialize")
      return isRequest && refuse(ErrorCode::ServerNotInitialized, "'initialize' must come first");
    if (phase == Phase::ShutDown)
      return isRequest && refuse(ErrorCode::InvalidRequest, "the server has been shut down");
    if (phase == Phase::Running && current.method == "initialize")
      return refuse(ErrorCode::InvalidRequest, "'initialize' has come already");
    return true;
  }

  bool refuse(ErrorCode code, StringRef reason) {
    transport.reply(current.id, failure(code, reason));
    return false;
  }

  void initialize(const Raw& parameters, Reply reply) {
    phase = Phase::Running;
    editor.value = parameters[{"capabilities"}];
    workspace.abilities = {
        llvm::is_contained(itemsOf(editor[{"textDocument", "hover", "contentFormat"}]),
                           json::Value("markdown")),
        isTrue(editor[{"textDocument", "publishDiagnostics", "relatedInformation"}]),
        isTrue(editor[{"textDocument", "documentSymbol", "hierarchicalDocumentSymbolSupport"}])};
    for (const json::Value& folder : itemsOf(parameters[{"workspaceFolders"}]))
      addFolder(at(folder, {"uri"}));
    if (workspace.folders.empty()) addFolder(parameters[{"rootUri"}]);

    json::Object offered = capabilities();
    offered["textDocumentSync"] =
        json::Object{{"openClose", true},
                     {"change", static_cast<int>(protocol::TextDocumentSyncKind::Incremental)},
                     {"save", true}};
    offered["workspace"] =
        json::Object{{"workspaceFolders", json::Object{{"supported", true}, {"changeNotifications", true}}}};
    reply(json::Object{{"capabilities", std::move(offered)},
                       {"serverInfo", json::Object{{"name", "ufort-lsp"}, {"version", driver::version()}}}});
  }

  void shutDown(const Raw&, Reply reply) {
    phase = Phase::ShutDown;
    reply(nullptr);
  }

  void addFolder(const json::Value& uri) {
    if (const std::optional<std::string> path = pathOf(uri.getAsString().value_or("")))
      workspace.folders.push_back(*path);
  }

  void changeFolders(const Raw& parameters) {
    for (const json::Value& folder : itemsOf(parameters[{"event", "removed"}]))
      llvm::erase(workspace.folders, pathOf(at(folder, {"uri"}).getAsString().value_or("")));
    for (const json::Value& folder : itemsOf(parameters[{"event", "added"}])) addFolder(at(folder, {"uri"}));
    scheduler.diskChanged();
  }

  /// For requests whose answers are of no interest.
  void ask(llvm::StringLiteral method, json::Value parameters) {
    const auto ignore = [](const json::Value&, llvm::Expected<Raw> answer) {
      llvm::consumeError(answer.takeError());
    };
    handler.outgoingRequest<Raw, Raw>(method, ignore)({std::move(parameters)}, ++requestCount);
  }

  void watchFiles(const Raw&) {
    if (!isTrue(editor[{"workspace", "didChangeWatchedFiles", "dynamicRegistration"}])) return;
    json::Object watch{
        {"id", "files"},
        {"method", "workspace/didChangeWatchedFiles"},
        {"registerOptions",
         json::Object{{"watchers", json::Array{json::Object{{"globPattern", watchedFiles}}}}}}};
    ask("client/registerCapability", json::Object{{"registrations", json::Array{std::move(watch)}}});
  }

  /// Saving counts too, since not every editor watches files.
  void noteFileChanges(const Raw&) { scheduler.diskChanged(); }

  void open(const Raw& parameters) {
    const std::string path = pathIn(parameters);
    const std::optional<StringRef> text = parameters[{"textDocument", "text"}].getAsString();
    if (path.empty() || !text) return;
    const StringRef uri = *parameters[{"textDocument", "uri"}].getAsString();
    documents[path] = {uri.str(), text->str(),
                       parameters[{"textDocument", "version"}].getAsInteger().value_or(0),
                       digestOf(uri, *text)};
    scheduler.documentChanged(path);
  }

  void change(const Raw& parameters) {
    const auto found = documents.find(pathIn(parameters));
    std::vector<protocol::TextDocumentContentChangeEvent> changes;
    json::Path::Root root;
    if (found == documents.end() || !fromJSON(parameters[{"contentChanges"}], changes, root)) return;
    Document& document = found->second;
    for (const protocol::TextDocumentContentChangeEvent& each : changes) document.edit(each);
    document.version = parameters[{"textDocument", "version"}].getAsInteger().value_or(document.version + 1);
    scheduler.documentChanged(found->first);
  }

  void close(const Raw& parameters) {
    const std::string path = pathIn(parameters);
    if (const auto closed = documents.extract(path)) scheduler.documentClosed(path, closed.mapped().uri);
  }

  void forward(const Raw& parameters, Reply reply) {
    const Feature& feature =
        *llvm::find_if(features(), [&](const Feature& each) { return each.method == current.method; });
    if (llvm::Error error = feature.validate(parameters.value)) return reply(std::move(error));
    const std::string path = feature.subject == Feature::Subject::Project ? "" : pathIn(parameters);
    // Edits to a file that has changed unnoticed would garble it.
    if (feature.method == "textDocument/rename") scheduler.diskChanged();
    // A worker may have been ended by something other than the question, so that gets a second try.
    for (int tries = 0; tries < 2;) {
      inbox.read();
      if (inbox.isCancelled(current.id)) return reply(failure(ErrorCode::RequestCancelled, "cancelled"));
      if (const Channel* worker = scheduler.workerFor(feature.needsWhole ? "" : path)) {
        sendRequest(*worker, feature.method, path, parameters.value);
        if (std::optional<Answer> answer = receiveAnswer(*worker)) return reply(std::move(*answer));
        scheduler.forget(*worker);
        ++tries;
      } else if (scheduler.hasFailed()) {
        break;
      } else {
        scheduler.wait(inbox.descriptor());
      }
    }
    reply(
        failure(ErrorCode::InternalError, "ufort failed on this request; please report it, with the source"));
  }

  void tell(StringRef method, MessageType type, const llvm::Twine& text) {
    transport.notify(method, json::Object{{"type", static_cast<int>(type)}, {"message", text.str()}});
  }

  void publish(const std::string& uri, const Document* document, const json::Value& diagnostics) override {
    json::Object parameters{{"uri", uri}, {"diagnostics", diagnostics}};
    if (document) parameters["version"] = document->version;
    transport.notify("textDocument/publishDiagnostics", std::move(parameters));
  }

  void wholeChecked(const Report& report) override {
    for (const std::string& problem : report.problems)
      if (!llvm::is_contained(told, problem))
        tell("window/showMessage", MessageType::Error, "ufort: " + problem);
    for (const std::string& remark : report.remarks)
      if (!llvm::is_contained(told, remark)) tell("window/logMessage", MessageType::Warning, remark);
    told = report.problems;
    llvm::append_range(told, report.remarks);
    tell("window/logMessage", MessageType::Log,
         "checked the whole program in " + llvm::Twine(report.milliseconds) + " ms");
    if (isTrue(editor[{"workspace", "inlayHint", "refreshSupport"}]))
      ask("workspace/inlayHint/refresh", nullptr);
  }

  void wholeFailed() override {
    const std::string problem = "ufort failed to check this program; please report it, with the source";
    if (std::exchange(told, {problem}) != std::vector{problem})
      tell("window/showMessage", MessageType::Error, problem);
  }

  Inbox inbox{STDIN_FILENO};
  Inbox::Message current;
  protocol::JSONTransport transport{std::make_unique<Input>(*this), llvm::outs()};
  protocol::MessageHandler handler{transport};
  Phase phase = Phase::Starting;
  /// Its capabilities.
  Raw editor;
  int64_t requestCount = 0;
  /// The messages of the last check, which are not given again.
  std::vector<std::string> told;

  Workspace workspace;
  Documents documents;
  Scheduler scheduler;
};

} // namespace

bool serve(const ServerOptions& options) { return Server(options).run(); }

} // namespace ufort::lsp
