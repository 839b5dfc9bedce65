#include "runtime/program/descriptors.h"

#include "runtime/program/signals.h"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

namespace ufort::runtime {
namespace {

// After a failure: waits, if that is all that it takes.
bool isWorthRetrying(int descriptor, short event) {
  if (errno != EAGAIN) return errno == EINTR;
  pollfd awaited{descriptor, event, 0};
  return poll(&awaited, 1, -1) >= 0 || errno == EINTR;
}

} // namespace

ssize_t readSome(int descriptor, char* bytes, size_t count) {
  const SignalDelay none(false);
  for (;;)
    if (ssize_t done = read(descriptor, bytes, count); done >= 0 || !isWorthRetrying(descriptor, POLLIN))
      return done;
}

bool writeFully(int descriptor, const char* bytes, size_t count) {
  while (count > 0) {
    const ssize_t done = write(descriptor, bytes, count);
    if (done >= 0) {
      bytes += done;
      count -= done;
    } else if (!isWorthRetrying(descriptor, POLLOUT)) {
      // `program | head` ends in silence, by the SIGPIPE that came with the failure.
      if (process.delayedSignal != 0) endBySignal(process.delayedSignal);
      return false;
    }
  }
  return true;
}

void reserveStandardDescriptors() {
  for (const int descriptor : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
    if (fcntl(descriptor, F_GETFD) < 0) open("/dev/null", O_RDWR);
}

} // namespace ufort::runtime
