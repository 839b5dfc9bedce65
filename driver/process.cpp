#include "driver/process.h"

#include "driver/messages.h"
#include "driver/scratch.h"

#include <llvm/Support/Error.h>
#include <llvm/Support/MemoryBuffer.h>
#include <llvm/Support/Program.h>
#include <llvm/Support/raw_ostream.h>

#include <fcntl.h>
#include <unistd.h>

namespace ufort::driver {
namespace {

using llvm::StringRef;

constexpr Error<StringRef, StringRef> cannotRun{"tool", "cannot run '{0}': {1}"};
constexpr Error<StringRef, StringRef> toolFailed{"tool", "'{0}' failed: {1}"};

void show(const Command& command) {
  for (const std::string& word : command) {
    llvm::errs() << ' ';
    llvm::sys::printArg(llvm::errs(), word, /*Quote=*/false);
  }
  llvm::errs() << '\n';
}

} // namespace

bool runTool(const Command& command, const Options& options, Diagnostics& diagnostics) {
  const llvm::ErrorOr<std::string> path = llvm::sys::findProgramByName(command.front());
  if (!path) {
    diagnostics.report({}, cannotRun, command.front(), "it is not on the PATH");
    return false;
  }
  if (options.verbose) show(command);
  const std::vector<StringRef> arguments(command.begin(), command.end());
  std::string problem;
  const bool isHeld = options.diagnosticFormat == DiagnosticFormat::Sarif && !options.verbose;
  const std::optional<std::string> log = isHeld ? scratchPath("messages", diagnostics) : std::nullopt;
  const std::optional<StringRef> redirects[] = {std::nullopt, std::nullopt, log};
  const int status = llvm::sys::ExecuteAndWait(*path, arguments, std::nullopt, redirects, 0, 0, &problem);
  std::string messages;
  if (log)
    if (const auto buffer = llvm::MemoryBuffer::getFile(*log)) messages = (*buffer)->getBuffer().trim();
  if (status > 0) problem = "exit status " + std::to_string(status);
  if (status != 0 && !messages.empty()) problem += "\n" + messages;
  if (status != 0)
    diagnostics.report({}, toolFailed, command.front(), problem);
  else if (!messages.empty())
    holdRemark(messages);
  return status == 0;
}

bool tryTool(const Command& command) {
  const llvm::ErrorOr<std::string> path = llvm::sys::findProgramByName(command.front());
  const std::vector<StringRef> arguments(command.begin(), command.end());
  return path && llvm::sys::ExecuteAndWait(*path, arguments, std::nullopt,
                                           {StringRef(), StringRef(), StringRef()}) == 0;
}

std::string askTool(const Command& command, Diagnostics& diagnostics) {
  const llvm::ErrorOr<std::string> path = llvm::sys::findProgramByName(command.front());
  const std::optional<std::string> output = scratchPath("answer", diagnostics);
  if (!path || !output) return "";
  const std::vector<StringRef> arguments(command.begin(), command.end());
  if (llvm::sys::ExecuteAndWait(*path, arguments, std::nullopt,
                                {StringRef(), StringRef(*output), StringRef()}))
    return "";
  const auto answer = llvm::MemoryBuffer::getFile(*output);
  return answer ? (*answer)->getBuffer().str() : "";
}

void becomeProgram(const std::string& path, const Command& arguments, Diagnostics& diagnostics) {
  std::vector<char*> words;
  for (const std::string& argument : arguments) words.push_back(const_cast<char*>(argument.c_str()));
  words.push_back(nullptr);
  // An open file can be run after its name has gone, so nothing has to stay behind to tidy up.
  const int program = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  removeScratch();
  fexecve(program, words.data(), environ);
  diagnostics.report({}, cannotRun, arguments.front(), llvm::errnoAsErrorCode().message());
}

} // namespace ufort::driver
