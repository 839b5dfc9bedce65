// The `ufort-lsp` command: a language server on the library that `ufort-check` uses.

#include "driver/big_stack.h"
#include "driver/check/command_line.h"
#include "driver/installation.h"
#include "frontend/render.h"
#include "lsp/server/server.h"

#include <csignal>

namespace ufort::lsp {
namespace {

using driver::Option;
using llvm::StringRef;

constexpr StringRef tool = "ufort-lsp";

struct Options : driver::CheckOptions {
  std::optional<Scheduler::Milliseconds> refreshDelay;
};

bool setRefreshDelay(driver::Options& options, StringRef value) {
  int32_t delay = 0;
  if (value.getAsInteger(10, delay) || delay < 0) return false;
  static_cast<Options&>(options).refreshDelay = Scheduler::Milliseconds(delay);
  return true;
}

// clang-format off
constexpr Option serving[] = {
    {"--refresh-delay=", "MS", "Check the whole program after a pause of MS in typing; with 0, at each change", setRefreshDelay},
    {"--stdio", "", "Talk over standard input and output, which is the only way", [](driver::Options&, StringRef) { return true; }},
};
// clang-format on

int run(llvm::ArrayRef<const char*> arguments) {
  std::vector<driver::OptionGroup> groups = driver::analysisOptions();
  groups.insert(groups.begin(), {"Serving", serving});
  const SourceManager sources;
  Diagnostics errors(sources);
  Options options;
  ServerOptions server;
  while (!arguments.empty()) {
    const char* const* first = arguments.begin();
    const StringRef argument = arguments.consume_front();
    if (argument.starts_with("-")) driver::applyOption(groups, argument, arguments, options, errors);
    if (llvm::none_of(serving, [&](const Option& own) { return argument.starts_with(own.name); }))
      server.arguments.insert(server.arguments.end(), first, arguments.begin());
  }
  for (const Diagnostic* error : errors.sorted()) renderText(sources, *error, llvm::errs(), false, tool);
  if (errors.hasErrors()) return 2;

  if (options.query == driver::Query::Version) llvm::outs() << tool << ' ' << driver::version() << '\n';
  if (options.query == driver::Query::Help) {
    llvm::outs()
        << "usage: ufort-lsp [OPTION...] [PATH...]\n\n"
           "A language server for Fortran and its physical units, for an editor to start. It checks the "
           "editor's\n"
           "folder, or each PATH in it, as ufort-check does. It needs no build, and writes no files.\n";
    driver::printOptions(groups, llvm::outs());
  }
  if (options.query) return 0;
  server.refreshDelay = options.refreshDelay;
  return serve(server) ? 0 : 1;
}

} // namespace
} // namespace ufort::lsp

int main(int count, const char** arguments) {
  // An editor may have left these ignored or blocked, and workers are ended by them.
  sigset_t ending;
  sigemptyset(&ending);
  for (const int number : {SIGIO, SIGPROF, SIGPIPE}) {
    signal(number, SIG_DFL);
    sigaddset(&ending, number);
  }
  sigprocmask(SIG_UNBLOCK, &ending, nullptr);
  int status = 0;
  ufort::driver::runOnBigStack([&] { status = ufort::lsp::run({arguments + 1, arguments + count}); });
  return status;
}
