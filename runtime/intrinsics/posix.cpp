// gfortran's intrinsics for signals, files, the calendar and the user.
#include "runtime/abi/posix.h"
#include "runtime/intrinsics/system_calls.h"
#include "runtime/program/program.h"

#include <csignal>
#include <cstdio>
#include <ctime>
#include <optional>
#include <unistd.h>

using namespace ufort::runtime;

namespace {

void describeTime(tm* (*how)(const time_t*, tm*), time_t seconds, int64_t* values) {
  tm time{};
  how(&seconds, &time);
  const int64_t parts[calendarSize] = {time.tm_sec,  time.tm_min,  time.tm_hour, time.tm_mday, time.tm_mon,
                                       time.tm_year, time.tm_wday, time.tm_yday, time.tm_isdst};
  std::ranges::copy(parts, values);
}

int64_t inspect(int (*how)(const char*, struct stat*), const char* path, int64_t length, int64_t* values) {
  flushAllUnits();
  struct stat file;
  if (how(CString(path, length).terminated(), &file) != 0) return errno;
  describeFile(file, values);
  return 0;
}

/// Takes letters from the start of the text, and joins the bits that they stand for.
template <size_t count>
mode_t takeBits(std::string_view& text, std::string_view letters, const mode_t (&bits)[count]) {
  mode_t all = 0;
  for (; !text.empty() && letters.find(text.front()) != letters.npos; text.remove_prefix(1))
    all |= bits[letters.find(text.front())];
  return all;
}

/// As the command `chmod` reads them: `640`, or `u+x,go=r`.
std::optional<mode_t> changedMode(const struct stat& file, std::string_view changes) {
  mode_t mode = 0;
  if (!changes.empty() && changes.find_first_not_of("01234567") == changes.npos) {
    for (const char digit : changes) mode = 8 * mode + (digit - '0');
    return mode;
  }
  const mode_t masked = umask(0);
  umask(masked);
  mode = file.st_mode & 07777;
  for (;; changes.remove_prefix(1)) {
    const mode_t named = takeBits(changes, "ugoa", {04700, 02070, 01007, 07777});
    if (changes.find_first_of("+-=") != 0) return std::nullopt;
    while (changes.find_first_of("+-=") == 0) {
      const char operation = changes.front();
      changes.remove_prefix(1);
      const mode_t search = S_ISDIR(file.st_mode) || (mode & 0111) != 0 ? 0111 : 0;
      const auto copy = [&](int shift) -> mode_t { return 0111 * (mode >> shift & 7); };
      const mode_t rights = takeBits(changes, "rwxXstugo",
                                     {0444, 0222, 0111, search, 06000, 01000, copy(6), copy(3), copy(0)}) &
                            (named != 0 ? named : ~masked);
      if (operation == '=') mode &= named != 0 ? ~named : 0;
      mode = operation == '-' ? mode & ~rights : mode | rights;
    }
    if (changes.empty()) return mode;
    if (changes.front() != ',') return std::nullopt;
  }
}

} // namespace

void ufort::runtime::describeFile(const struct stat& file, int64_t* values) {
  const auto wide = [](auto number) { return static_cast<int64_t>(number); };
  const int64_t parts[fileStatusSize] = {
      wide(file.st_dev), wide(file.st_ino),  file.st_mode,  wide(file.st_nlink), file.st_uid,
      file.st_gid,       wide(file.st_rdev), file.st_size,  file.st_atime,       file.st_mtime,
      file.st_ctime,     file.st_blksize,    file.st_blocks};
  std::ranges::copy(parts, values);
}

int64_t ufort_signal(int64_t number, int64_t handler) {
  return reinterpret_cast<intptr_t>(
      std::signal(static_cast<int>(number), reinterpret_cast<void (*)(int)>(handler)));
}

int64_t ufort_alarm(int64_t seconds, int64_t handler) {
  return ufort_signal(SIGALRM, handler) == -1 ? int64_t{-1} : int64_t{alarm(seconds)};
}

int64_t ufort_kill(int64_t process, int64_t signal) {
  return statusOf(kill(static_cast<pid_t>(process), static_cast<int>(signal)));
}

int64_t ufort_chmod(const char* path, int64_t length, const char* mode, int64_t modeLength) {
  CString name(path, length);
  struct stat file;
  if (stat(name.terminated(), &file) != 0) return errno;
  const std::optional<mode_t> changed =
      changedMode(file, trimBlanks({mode, static_cast<size_t>(modeLength)}));
  return changed ? statusOf(chmod(name.terminated(), *changed)) : EINVAL;
}

int64_t ufort_link(const char* from, int64_t fromLength, const char* to, int64_t toLength) {
  return statusOf(link(CString(from, fromLength).terminated(), CString(to, toLength).terminated()));
}

int64_t ufort_symlnk(const char* from, int64_t fromLength, const char* to, int64_t toLength) {
  return statusOf(symlink(CString(from, fromLength).terminated(), CString(to, toLength).terminated()));
}

int64_t ufort_stat(const char* path, int64_t length, int64_t* values) {
  return inspect(stat, path, length, values);
}
int64_t ufort_lstat(const char* path, int64_t length, int64_t* values) {
  return inspect(lstat, path, length, values);
}
int64_t ufort_umask(int64_t mask) { return umask(mask); }

void ufort_ctime(int64_t time, char* text, int64_t length) {
  const time_t seconds = time;
  char line[32];
  assignText(text, length, ctime_r(&seconds, line) ? std::string_view(line, std::strlen(line) - 1) : "");
}

void ufort_gmtime(int64_t time, int64_t* values) { describeTime(gmtime_r, time, values); }

void ufort_ltime(int64_t time, int64_t* values) { describeTime(localtime_r, time, values); }

int64_t ufort_ierrno() { return errno; }
void ufort_gerror(char* text, int64_t length) { assignText(text, length, std::strerror(errno)); }

void ufort_perror(const char* text, int64_t length) {
  const char* reason = std::strerror(errno);
  flushAllUnits();
  std::fprintf(stderr, "%s: %s\n", CString(text, length).terminated(), reason);
}

int64_t ufort_getuid() { return getuid(); }
int64_t ufort_getgid() { return getgid(); }

// GETPWUID would keep a program from being linked statically.
void ufort_getlog(char* name, int64_t length) {
  assignText(name, length, "");
  std::FILE* users = std::fopen("/etc/passwd", "re");
  char user[256];
  unsigned number = 0;
  bool isFound = false;
  while (users && !isFound && std::fscanf(users, " %255[^:]:%*[^:]:%u%*[^\n]", user, &number) == 2)
    isFound = number == geteuid();
  if (users) std::fclose(users);
  if (const char* found = isFound ? user : std::getenv("LOGNAME")) assignText(name, length, found);
}

int64_t ufort_malloc(int64_t bytes) { return reinterpret_cast<intptr_t>(std::malloc(bytes)); }
void ufort_free(int64_t address) { std::free(reinterpret_cast<void*>(address)); }
