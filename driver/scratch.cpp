#include "driver/scratch.h"

#include <llvm/ADT/SmallString.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/Path.h>
#include <llvm/Support/Signals.h>
#include <llvm/Support/raw_ostream.h>

#include <cerrno>
#include <climits>
#include <csignal>
#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

namespace ufort::driver {
namespace {

namespace fs = llvm::sys::fs;

constexpr Error<llvm::StringRef> noScratchFolder{"file", "cannot make a folder for temporary files: {0}"};
constexpr Error<llvm::StringRef, llvm::StringRef> cannotWrite{"file", "cannot write '{0}': {1}"};

constexpr int interrupts[] = {SIGHUP, SIGINT, SIGPIPE, SIGTERM};

// Fixed buffers, because a signal handler reads them. An empty string is no path.
using PathBuffer = char[PATH_MAX];
PathBuffer folder;
PathBuffer pendingOutput;

/// Holds interrupts back, so that none falls between making a file and remembering it.
class InterruptGuard {
public:
  InterruptGuard() {
    sigset_t blocked;
    sigemptyset(&blocked);
    for (const int number : interrupts) sigaddset(&blocked, number);
    sigprocmask(SIG_BLOCK, &blocked, &previous);
  }
  ~InterruptGuard() { sigprocmask(SIG_SETMASK, &previous, nullptr); }

private:
  sigset_t previous;
};

void remember(PathBuffer& buffer, llvm::StringRef path) {
  *std::copy_n(path.begin(), std::min(path.size(), sizeof buffer - 1), buffer) = '\0';
}

/// Uses the system call directly, since opendir allocates.
void removeFolder(const char* path) {
  const int descriptor = open(path, O_RDONLY | O_DIRECTORY);
  if (descriptor < 0) return;
  alignas(dirent64) char entries[4096];
  // Before 2.30, glibc has no function for this call.
  for (ssize_t size = 0; (size = syscall(SYS_getdents64, descriptor, entries, sizeof entries)) > 0;)
    for (ssize_t offset = 0; offset < size;) {
      const auto* entry = reinterpret_cast<const dirent64*>(entries + offset);
      unlinkat(descriptor, entry->d_name, 0);
      offset += entry->d_reclen;
    }
  close(descriptor);
  rmdir(path);
}

void onInterrupt(int number) {
  // A linker that is still running would write its output after we had removed it.
  while (wait(nullptr) > 0 || errno == EINTR) {
  }
  removeScratch();
  signal(number, SIG_DFL);
  raise(number);
}

std::error_code writeFile(llvm::StringRef path, llvm::StringRef bytes) {
  std::error_code problem;
  llvm::raw_fd_ostream out(path, problem);
  if (problem) return problem;
  out << bytes;
  if (path == "-")
    out.flush();
  else
    out.close();
  problem = out.error();
  out.clear_error();
  return problem;
}

bool succeeded(std::error_code problem, llvm::StringRef path, Diagnostics& diagnostics) {
  if (problem) diagnostics.report({}, cannotWrite, path, problem.message());
  return !problem;
}

/// Whether the path is a device, a pipe or a link, which must be written through and not replaced.
bool isSpecial(llvm::StringRef path) {
  fs::file_status status;
  return path == "-" || (!fs::status(path, status, /*follow=*/false) && !fs::is_regular_file(status));
}

/// Makes an empty `pendingOutput`. It is beside the output, because a rename cannot cross file systems.
std::error_code beginOutput(llvm::StringRef path) {
  llvm::SmallString<128> temporary = llvm::sys::path::parent_path(path);
  llvm::sys::path::append(temporary, ".ufort-XXXXXX");
  const InterruptGuard guard;
  remember(pendingOutput, temporary);
  const int descriptor = mkstemp(pendingOutput);
  if (descriptor < 0) {
    *pendingOutput = '\0';
    return llvm::errnoAsErrorCode();
  }
  fchmod(descriptor, DEFFILEMODE & ~fs::getUmask());
  close(descriptor);
  return {};
}

} // namespace

void removeScratchOnSignal() {
  for (const int number : interrupts)
    if (signal(number, onInterrupt) == SIG_IGN) signal(number, SIG_IGN);
  // LLVM's handlers deal with crashes, and hand interrupts on to the one above.
  llvm::sys::AddSignalHandler([](void*) { removeScratch(); }, nullptr);
  // LLVM would take a write past the limit on a file's size for a crash. With this it fails, as on a full
  // disk.
  signal(SIGXFSZ, [](int) {});
}

void removeScratch() {
  if (*pendingOutput) unlink(pendingOutput);
  if (*folder) removeFolder(folder);
  *pendingOutput = *folder = '\0';
}

std::optional<std::string> scratchFolder(Diagnostics& diagnostics) {
  if (*folder) return folder;
  llvm::SmallString<128> path;
  llvm::sys::path::system_temp_directory(/*erasedOnReboot=*/true, path);
  path += "/ufort-XXXXXX";
  const InterruptGuard guard;
  remember(folder, path);
  if (mkdtemp(folder)) return folder;
  *folder = '\0';
  diagnostics.report({}, noScratchFolder, llvm::errnoAsErrorCode().message());
  return std::nullopt;
}

std::optional<std::string> scratchPath(llvm::StringRef name, Diagnostics& diagnostics) {
  static unsigned count = 0;
  const std::optional<std::string> parent = scratchFolder(diagnostics);
  if (!parent) return std::nullopt;
  return *parent + "/" + std::to_string(++count) + "-" + name.str();
}

bool replaceFile(llvm::StringRef path, llvm::function_ref<bool(llvm::StringRef)> write,
                 Diagnostics& diagnostics) {
  if (isSpecial(path)) return write(path);
  if (!succeeded(beginOutput(path), path, diagnostics)) return false;
  const bool done = write(pendingOutput) && succeeded(fs::rename(pendingOutput, path), path, diagnostics);
  if (!done) unlink(pendingOutput);
  *pendingOutput = '\0';
  return done;
}

std::error_code replaceContents(llvm::StringRef path, llvm::StringRef bytes) {
  llvm::SmallString<128> target;
  if (fs::real_path(path, target)) target = path;
  fs::file_status old;
  const bool exists = !fs::status(target, old);
  if (exists && !fs::is_regular_file(old)) return writeFile(target, bytes);
  std::error_code problem = beginOutput(target);
  if (problem) return problem;
  problem = writeFile(pendingOutput, bytes);
  if (!problem && exists) {
    // Only root can give a file away, so this may fail.
    std::ignore = chown(pendingOutput, old.getUser(), old.getGroup());
    problem = fs::setPermissions(pendingOutput, old.permissions());
  }
  if (!problem) problem = fs::rename(pendingOutput, target);
  if (problem) unlink(pendingOutput);
  *pendingOutput = '\0';
  return problem;
}

bool writeOutput(llvm::StringRef path, llvm::StringRef bytes, Diagnostics& diagnostics) {
  const auto write = [&](llvm::StringRef place) {
    return succeeded(writeFile(place, bytes), path, diagnostics);
  };
  return replaceFile(path, write, diagnostics);
}

} // namespace ufort::driver
