// The conversation with the editor, over standard input and output. Messages are dealt with in their order,
// so an answer is about the text as it was when the question was asked.
#pragma once

#include "lsp/server/scheduler.h"

namespace ufort::lsp {

struct ServerOptions {
  /// As for ufort-check.
  std::vector<std::string> arguments;
  std::optional<Scheduler::Milliseconds> refreshDelay;
};

/// Returns whether the editor asked for a shutdown before the end.
bool serve(const ServerOptions& options);

} // namespace ufort::lsp
