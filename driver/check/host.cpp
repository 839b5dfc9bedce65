#include "driver/check/host.h"

#include <llvm/Support/MemoryBuffer.h>
#include <llvm/Support/Process.h>
#include <llvm/Support/Program.h>
#include <llvm/Support/raw_ostream.h>

#include <chrono>

#include <sys/mman.h>
#include <unistd.h>

namespace ufort::driver {
namespace {

using llvm::StringRef;

constexpr Error<> noPreprocessor{"tool", "cannot run 'cpp', which these files need: it is not on the PATH"};

/// A file that is only in memory, so that it needs no folder and is never left behind.
class MemoryFile {
public:
  MemoryFile() = default;
  MemoryFile(const MemoryFile&) = delete;
  MemoryFile& operator=(const MemoryFile&) = delete;
  ~MemoryFile() { close(descriptor); }

  /// By which a child process can open it, until that starts its program.
  std::string path() const { return "/proc/self/fd/" + std::to_string(descriptor); }

  void write(StringRef text) const {
    llvm::raw_fd_ostream out(descriptor, /*shouldClose=*/false, /*unbuffered=*/true);
    out << text;
    out.clear_error();
  }

  std::string contents() const {
    const auto buffer = llvm::MemoryBuffer::getFile(path());
    return buffer ? (*buffer)->getBuffer().str() : "";
  }

private:
  int descriptor = memfd_create("cpp", MFD_CLOEXEC);
};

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
  const MemoryFile input;
  const MemoryFile output;
  const MemoryFile messages;
  input.write(text);
  // After an error cpp goes on, but removes a file that -o names. Its messages are read, so they are in
  // English.
  const StringRef arguments[] = {"cpp", "-traditional-cpp", "-undef", "-nostdinc", "-w", "-"};
  const std::string paths[] = {input.path(), output.path(), messages.path()};
  const std::optional<StringRef> redirects[] = {paths[0], paths[1], paths[2]};
  setenv("LC_ALL", "C", /*replace=*/1);
  llvm::sys::ExecuteAndWait(*program, arguments, std::nullopt, redirects);
  return {output.contents(), messages.contents()};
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
