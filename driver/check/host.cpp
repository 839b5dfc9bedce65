#include "driver/check/host.h"

#include "driver/scratch.h"

#include <llvm/Support/MemoryBuffer.h>
#include <llvm/Support/Process.h>
#include <llvm/Support/Program.h>
#include <llvm/Support/raw_ostream.h>

#include <chrono>

namespace ufort::driver {
namespace {

using llvm::StringRef;

constexpr Error<> noPreprocessor{"tool", "cannot run 'cpp', which these files need: it is not on the PATH"};

std::string contentsOf(StringRef path) {
  const auto buffer = llvm::MemoryBuffer::getFile(path);
  return buffer ? (*buffer)->getBuffer().str() : "";
}

bool isOnTerminal() {
  static const bool answer =
      llvm::sys::Process::StandardErrIsDisplayed() && llvm::sys::Process::GetEnv("TERM") != "dumb";
  return answer;
}

constexpr const char* clearLine = "\r\033[K";

} // namespace

checking::Expansion expandWithCpp(StringRef text, Diagnostics& diagnostics) {
  const llvm::ErrorOr<std::string> program = llvm::sys::findProgramByName("cpp");
  if (!program) {
    diagnostics.report({}, noPreprocessor);
    return {};
  }
  const std::optional<std::string> input = scratchPath("input.c", diagnostics);
  if (!input || !writeOutput(*input, text, diagnostics)) return {};
  const std::string output = *input + ".i";
  const std::string messages = *input + ".log";
  // After an error cpp goes on, but removes a file that -o names. Its messages are read, so they are in
  // English.
  const StringRef arguments[] = {"cpp", "-traditional-cpp", "-undef", "-nostdinc", "-w", *input};
  const std::optional<StringRef> redirects[] = {StringRef(), output, messages};
  setenv("LC_ALL", "C", /*replace=*/1);
  llvm::sys::ExecuteAndWait(*program, arguments, std::nullopt, redirects);
  return {contentsOf(output), contentsOf(messages)};
}

void showProgress(StringRef step, size_t done, size_t total) {
  using Clock = std::chrono::steady_clock;
  static Clock::time_point last;
  if (!isOnTerminal() || (done != 0 && Clock::now() - last < std::chrono::milliseconds(50))) return;
  last = Clock::now();
  const std::string count =
      total == 0 ? "..." : " file " + std::to_string(done + 1) + " of " + std::to_string(total);
  llvm::errs() << clearLine + step.str() + count;
}

void clearProgress() {
  if (isOnTerminal()) llvm::errs() << clearLine;
}

} // namespace ufort::driver
