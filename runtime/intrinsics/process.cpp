// The command line, the environment, and other programs.
#include "runtime/abi/intrinsics.h"
#include "runtime/program/program.h"
#include "runtime/support/text.h"
#include "runtime/support/vector.h"

#include <cerrno>
#include <climits>
#include <sys/wait.h>
#include <unistd.h>

using namespace ufort::runtime;

namespace {

/// A Fortran string as C wants it, without its trailing blanks.
struct CString : Text {
  CString(const char* text, int64_t length, bool trims = true) {
    const std::string_view whole(text, length);
    assign(trims ? trimEnd(whole) : whole);
  }
};

void assignText(char* target, int64_t length, std::string_view text) {
  if (target) ufort_assign_string(target, length, text.data(), std::ssize(text));
}

int runShell(CString& command) {
  flushAllUnits();
  return std::system(command.terminated());
}

} // namespace

int32_t ufort_command_argument_count() { return std::max(static_cast<int32_t>(commandLine().size()) - 1, 0); }

const char* ufort_command() {
  static Text command;
  command.clear();
  for (const char* argument : commandLine()) {
    if (!command.empty()) command.push(' ');
    command.add(argument);
  }
  return command.empty() ? nullptr : command.terminated();
}

const char* ufort_command_argument(int64_t number) {
  return number >= 0 && number < std::ssize(commandLine()) ? commandLine()[number] : nullptr;
}

const char* ufort_environment_variable(const char* name, int64_t length, int32_t trimName) {
  return std::getenv(CString(name, length, trimName).terminated());
}

int32_t ufort_deliver_text(const char* found, char* value, int64_t valueLength, int64_t* length,
                           char* message, int64_t messageLength) {
  const std::string_view text = found ? found : "";
  assignText(value, valueLength, text);
  *length = std::ssize(text);
  if (!found) {
    assignText(message, messageLength, "there is no such argument or environment variable");
    return 1;
  }
  return value && valueLength < *length ? -1 : 0;
}

int32_t ufort_execute_command_line(const char* command, int64_t length, int32_t wait, int32_t* exitStatus,
                                   int32_t hasStatus, char* message, int64_t messageLength,
                                   const char* where) {
  CString line(wait ? "" : "(", wait ? 0 : 1);
  line.add(trimEnd({command, static_cast<size_t>(length)}));
  if (!wait) line.add("\n) &");
  const int result = runShell(line);
  *exitStatus = result != -1 && WIFEXITED(result) ? WEXITSTATUS(result) : result;
  // The shell exits with 126 or 127 for a command that it cannot run or find. The numbers are gfortran's.
  const int32_t status = result == -1 ? 1 : *exitStatus == 126 || *exitStatus == 127 ? 3 : 0;
  if (status == 0) return 0;
  if (!hasStatus) ufort_error(where, "cannot run the command '%s'", line.terminated());
  assignText(message, messageLength, status == 1 ? "Cannot start a shell" : "Invalid command line");
  return status;
}

int32_t ufort_system(const char* command, int64_t length) {
  CString line(command, length);
  return runShell(line);
}

int32_t ufort_getcwd(char* directory, int64_t length) {
  char path[PATH_MAX];
  if (!getcwd(path, sizeof path)) return errno;
  assignText(directory, length, path);
  return static_cast<int64_t>(std::strlen(path)) > length ? ERANGE : 0;
}

int32_t ufort_unlink(const char* path, int64_t length) {
  CString name(path, length);
  return unlink(name.terminated()) == 0 ? 0 : errno;
}

int32_t ufort_getpid() { return getpid(); }
void ufort_flush_all() { flushAllUnits(); }

void ufort_abort() {
  flushAllUnits();
  std::abort();
}
