// The command line, the environment, and other programs.
#include "runtime/abi/intrinsics.h"
#include "runtime/intrinsics/system_calls.h"
#include "runtime/program/program.h"

#include <cerrno>
#include <climits>
#include <cstdio>
#include <sys/wait.h>
#include <unistd.h>

using namespace ufort::runtime;

namespace {

int32_t deliverName(char* target, int64_t length, std::string_view name) {
  assignText(target, length, name);
  return std::ssize(name) > length ? ERANGE : 0;
}

int runShell(CString& command) {
  flushAllUnits();
  return std::system(command.terminated());
}

} // namespace

int32_t ufort_command_argument_count() { return std::max(static_cast<int32_t>(commandLine().size()) - 1, 0); }

const char* ufort_command() {
  static thread_local Text* kept;
  if (!kept) kept = create<Text>();
  Text& command = *kept;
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
  return getcwd(path, sizeof path) ? deliverName(directory, length, path) : errno;
}

int32_t ufort_hostnm(char* name, int64_t length) {
  char host[HOST_NAME_MAX + 1] = {};
  return gethostname(host, HOST_NAME_MAX) == 0 ? deliverName(name, length, host) : errno;
}

int32_t ufort_unlink(const char* path, int64_t length) {
  return statusOf(unlink(CString(path, length).terminated()));
}
int32_t ufort_chdir(const char* path, int64_t length) {
  return statusOf(chdir(CString(path, length).terminated()));
}

int32_t ufort_access(const char* path, int64_t length, const char* mode, int64_t modeLength) {
  int wanted = F_OK;
  for (const char letter : std::string_view(mode, modeLength)) {
    const char right = toUpper(letter);
    if (right != 'R' && right != 'W' && right != 'X' && right != ' ') return -1;
    wanted |= right == 'R' ? R_OK : right == 'W' ? W_OK : right == 'X' ? X_OK : F_OK;
  }
  return statusOf(access(CString(path, length).terminated(), wanted));
}

int32_t ufort_rename(const char* from, int64_t fromLength, const char* to, int64_t toLength) {
  return statusOf(std::rename(CString(from, fromLength).terminated(), CString(to, toLength).terminated()));
}

int32_t ufort_getpid() { return getpid(); }
void ufort_flush_all() { flushAllUnits(); }

void ufort_abort() {
  flushAllUnits();
  std::abort();
}
