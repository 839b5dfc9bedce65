// The processes that check the program and answer questions about it. The server itself checks nothing, so a
// failure costs only a worker, and what a check has allocated goes when its process does.
//
// A worker checks the whole program, sends a report, and then answers requests. For a *draft* it forks: the
// copy revises one file, sends its own report, and answers in the same way. Each ends when its channel
// closes.
#pragma once

#include "lsp/documents.h"
#include "lsp/server/channel.h"

namespace ufort::lsp {

/// What the command line and the editor have said.
struct Workspace {
  /// As for ufort-check.
  std::vector<std::string> arguments = {};
  /// With none, the program is the open files and those beside them.
  std::vector<std::string> folders = {};
  Abilities abilities = {};
};

struct Report {
  /// An array for each URI that has any.
  std::map<std::string, json::Value> diagnostics = {};
  /// What was checked, by real path.
  std::map<std::string, Digest> digests = {};
  /// Messages about no particular place: what the user must see, and what is for the log.
  std::vector<std::string> problems = {};
  std::vector<std::string> remarks = {};
  /// The files that are left out, because checking fails with them.
  std::vector<std::string> culprits = {};
  /// Of the processor.
  int64_t milliseconds = 0;
};

/// Nothing if the worker has failed.
std::optional<Report> receiveReport(const Channel& worker);

/// After a failure, give `suspects`. The worker then finds out which files it must leave out, and tries these
/// first.
Channel startWorker(const Workspace& workspace, const Documents& documents,
                    const std::optional<std::vector<std::string>>& suspects);

/// Has a worker do now what the first draft of a file would wait for.
void prepareDrafts(const Channel& worker, llvm::StringRef path);
/// The draft fails if the file is not one that the worker has checked on its own.
Channel startDraft(const Channel& worker, llvm::StringRef path, const Document& document);

/// `path` is real, and empty for a question about the whole project.
void sendRequest(const Channel& worker, llvm::StringRef method, llvm::StringRef path,
                 const json::Value& parameters);
/// Nothing if the worker has failed.
std::optional<Answer> receiveAnswer(const Channel& worker);

} // namespace ufort::lsp
