#include "runtime/program/program.h"
#include "runtime/abi/program.h"
#include "runtime/program/descriptors.h"
#include "runtime/program/signals.h"

#include <cstdarg>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <string_view>
#include <unistd.h>

namespace ufort::runtime {
namespace {

void announce(const char* statement, std::string_view code) {
  flushAllUnits();
  std::fprintf(stderr, "%s %.*s\n", statement, static_cast<int>(code.size()), code.data());
}

void announce(const char* statement, int32_t code) {
  flushAllUnits();
  std::fprintf(stderr, "%s %d\n", statement, code);
}

const char* stopStatement(bool isError) { return isError ? "ERROR STOP" : "STOP"; }

// Of the threads that stop the program at once, one says why and exits. The others wait for that.
void beginToEnd() {
  pthread_t first{};
  if (process.endingThread.compare_exchange_strong(first, pthread_self()) ||
      pthread_equal(first, pthread_self()))
    return;
  for (;;) pause();
}

void waitToResume() {
  std::fputs("To resume execution, type go.  Other input will terminate the job.\n", stderr);
  char answer[3];
  if (readSome(STDIN_FILENO, answer, sizeof answer) != sizeof answer || std::memcmp(answer, "go\n", 3) != 0)
    std::exit(0);
  std::fputs("RESUMED\n", stderr);
}

} // namespace

std::span<char* const> commandLine() { return process.arguments; }

void flushAllUnits() {
  if (const auto flush = process.flushUnits.load()) flush(OnFailure::Stop);
}

// Destructors run after the handlers given to atexit, which may still write.
__attribute__((destructor)) static void flushAtExit() { flushAllUnits(); }

} // namespace ufort::runtime

using namespace ufort::runtime;

void ufort_start(int32_t argumentCount, char** arguments) {
  process.arguments = {arguments, static_cast<size_t>(argumentCount)};
  reserveStandardDescriptors();
  catchSignals();
  tuneHeap();
}

void ufort_finish() { flushAllUnits(); }

void ufort_stop(int32_t isError, int32_t quiet) {
  beginToEnd();
  if (isError && !quiet) announce(stopStatement(isError), "");
  std::exit(isError ? 1 : 0);
}

void ufort_stop_integer(int32_t code, int32_t isError, int32_t quiet) {
  beginToEnd();
  if (!quiet) announce(stopStatement(isError), code);
  std::exit(code);
}

void ufort_stop_text(const char* text, int64_t length, int32_t isError, int32_t quiet) {
  beginToEnd();
  if (!quiet) announce(stopStatement(isError), {text, static_cast<size_t>(length)});
  std::exit(isError ? 1 : 0);
}

void ufort_pause_integer(int32_t code) {
  announce("PAUSE", code);
  waitToResume();
}

void ufort_pause_text(const char* text, int64_t length) {
  announce("PAUSE", {text, static_cast<size_t>(length)});
  waitToResume();
}

void ufort_error(const char* where, const char* format, ...) {
  beginToEnd();
  flushAllUnits();
  if (where) std::fprintf(stderr, "%s: ", where);
  std::fputs("run-time error: ", stderr);
  va_list arguments;
  va_start(arguments, format);
  std::vfprintf(stderr, format, arguments);
  va_end(arguments);
  std::fputc('\n', stderr);
  std::exit(2);
}
