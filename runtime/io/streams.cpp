#include "runtime/io/streams.h"

#include "runtime/program/descriptors.h"
#include "runtime/program/process_state.h"

#include <stdio_ext.h>
#include <utility>

namespace ufort::runtime {
namespace {

// Keeps out other threads, those of C code too. The stream's own lock can be taken again by a signal's
// handler.
class StreamLock {
public:
  explicit StreamLock(std::FILE* stream) : locked(hasThreads() ? stream : nullptr) {
    if (locked) flockfile(locked);
  }
  StreamLock(const StreamLock&) = delete;
  StreamLock& operator=(const StreamLock&) = delete;
  ~StreamLock() {
    if (locked) funlockfile(locked);
  }

private:
  std::FILE* locked;
};

// A failure is reported once: the data is dropped.
// A race detector cannot see the lock, which is inside the C library.
__attribute__((no_sanitize("thread"))) bool drain(std::FILE* stream) {
  const size_t count = __fpending(stream);
  if (count == 0) return true;
  // glibc has no function for this, but `putc_unlocked` makes the field a part of its ABI.
  const char* bytes = stream->_IO_write_ptr - count;
  __fpurge(stream);
  return writeFully(fileno(stream), bytes, count);
}

} // namespace

void enlargeStandardOutput() {
  static char buffer[64 * 1024];
  const StreamLock lock(stdout);
  if (__fbufsize(stdout) == 0 && !__flbf(stdout)) std::setvbuf(stdout, buffer, _IOFBF, sizeof buffer);
}

bool writeToStream(std::FILE* stream, const char* bytes, size_t count) {
  const StreamLock lock(stream);
  const size_t capacity = __flbf(stream) ? 0 : __fbufsize(stream);
  if (__fpending(stream) + count >= capacity && !drain(stream)) return false;
  return count < capacity ? fwrite_unlocked(bytes, 1, count, stream) == count
                          : writeFully(fileno(stream), bytes, count);
}

bool flushStream(std::FILE* stream) {
  const StreamLock lock(stream);
  // C code may have lost some of this output, in a write of its own.
  int error = std::ferror(stream) ? EIO : 0;
  std::clearerr(stream);
  if (stream == stdout && process.standardOutputError != 0) error = process.standardOutputError.exchange(0);
  if (!drain(stream)) return false;
  if (error != 0) errno = error;
  return error == 0;
}

void releaseStandardOutput() {
  const StreamLock lock(stdout);
  if (!drain(stdout)) process.standardOutputError = errno;
}

} // namespace ufort::runtime
