#include "runtime/io/file.h"

#include "runtime/io/environment.h"
#include "runtime/io/streams.h"
#include "runtime/program/descriptors.h"

#include <cerrno>
#include <sys/mman.h>
#include <unistd.h>
#include <utility>

namespace ufort::runtime {
namespace {

constexpr size_t windowSize = 64 * 1024;
// Reads start small after each jump, so that random access does not pay for a whole window.
constexpr size_t firstReadAhead = 4 * 1024;
// Enough for any log that someone reads, and too few to slow a flood of output down.
constexpr int mostFlushesInASecond = 200;

} // namespace

void File::attach(int openDescriptor) {
  struct stat status{};
  fstat(openDescriptor, &status);
  device = status.st_dev;
  inode = status.st_ino;
  interactive = stream == stderr || (S_ISCHR(status.st_mode) && isatty(openDescriptor)) ||
                environment.isAllUnbuffered || (stream && environment.isStandardUnbuffered);
  isPipe = S_ISFIFO(status.st_mode) || S_ISSOCK(status.st_mode);
  use(openDescriptor, status);
}

void File::use(int openDescriptor, const struct stat& status) {
  descriptor = openDescriptor;
  isRegular = S_ISREG(status.st_mode);
  // /dev/null can seek, and a terminal cannot.
  const int64_t offset = stream ? -1 : lseek(descriptor, 0, SEEK_CUR);
  seekable = offset >= 0;
  storedSize = seekable ? status.st_size : 0;
  origin = systemOffset = seekable ? offset : 0;
  cursor = filled = 0;
  window.resize(windowSize);
  readAhead = windowSize;
}

bool File::substitute(std::string_view contents) {
  int memory = memfd_create("ufort", MFD_CLOEXEC);
  struct stat status{};
  if (memory < 0 || fstat(memory, &status) != 0) return false;
  ownDescriptor = descriptor;
  use(memory, status);
  return writeAt(0, contents.data(), contents.size());
}

void File::restore() {
  if (!isSubstituted()) return;
  ::close(descriptor);
  lseek(ownDescriptor, 0, SEEK_SET);
  attach(std::exchange(ownDescriptor, -1));
}

void File::attach(std::FILE* outputStream) {
  stream = outputStream;
  attach(fileno(stream));
  if (!interactive) enlargeStandardOutput();
}

bool File::close() {
  restore();
  // The standard streams stay open, for messages and for other code.
  return isStandard() || ::close(descriptor) == 0 || errno == EINTR;
}

int64_t File::size() {
  struct stat status;
  if (!seekable || fstat(descriptor, &status) != 0) return -1;
  storedSize = status.st_size;
  return dirtyEnd == 0 ? storedSize : std::max(storedSize, origin + static_cast<int64_t>(dirtyEnd));
}

bool File::moveSystemOffset(int64_t offset) {
  if (seekable && offset != systemOffset && lseek(descriptor, offset, SEEK_SET) < 0) return false;
  systemOffset = offset;
  return true;
}

int64_t File::readAt(int64_t offset, char* bytes, size_t count) {
  if (!moveSystemOffset(offset)) return -1;
  // Whoever is at the other end may be waiting for a prompt.
  if (!seekable) releaseStandardOutput();
  const ssize_t done = readSome(descriptor, bytes, count);
  if (done > 0) systemOffset += done;
  storedSize = seekable && done > 0 ? std::max(storedSize, systemOffset) : storedSize;
  return done;
}

bool File::writeAt(int64_t offset, const char* bytes, size_t count) {
  // Keep the two streams in order where they go to the same place.
  if (stream == stderr) releaseStandardOutput();
  if (stream) return writeToStream(stream, bytes, count);
  if (!moveSystemOffset(offset)) return false;
  if (!writeFully(descriptor, bytes, count)) {
    systemOffset = -1; // some of the bytes may have gone
    return false;
  }
  systemOffset += static_cast<int64_t>(count);
  if (seekable) storedSize = std::max(storedSize, systemOffset);
  return true;
}

// A failure is reported once: the data is dropped.
bool File::drain() {
  if (dirtyEnd == 0) return true;
  size_t start = dirtyStart;
  size_t count = dirtyEnd - start;
  dirtyStart = SIZE_MAX;
  dirtyEnd = 0;
  bool succeeded = writeAt(origin + static_cast<int64_t>(start), window.data() + start, count);
  if (!seekable) {
    origin = position();
    cursor = filled = 0;
  }
  return succeeded;
}

bool File::flush() { return drain() && (!stream || flushStream(stream)); }

// A pipe's output goes at once, unless there is a flood of it, so that not even SIGKILL loses a log's lines.
bool File::mayFlushAgain() {
  const time_t now = std::time(nullptr);
  if (std::exchange(currentSecond, now) != now) flushesThisSecond = 0;
  return ++flushesThisSecond <= mostFlushesInASecond;
}

bool File::synchronize() {
  bool succeeded = flush();
  if (seekable) filled = cursor;
  return succeeded;
}

bool File::moveWindow(int64_t offset) {
  bool succeeded = drain();
  origin = offset;
  cursor = filled = 0;
  return succeeded;
}

bool File::refill(size_t count) {
  if (!drain()) return false;
  if (count > window.size() - cursor || filled == window.size()) {
    std::memmove(window.data(), window.data() + cursor, filled - cursor);
    origin = position();
    filled -= cursor;
    cursor = 0;
  }
  while (filled - cursor < count) {
    // Growing only as data arrives keeps a false length in a damaged file from using up memory.
    if (filled == window.size()) window.resize(2 * window.size());
    size_t wanted = std::min(window.size() - filled, std::max(readAhead, cursor + count - filled));
    int64_t done = readAt(origin + static_cast<int64_t>(filled), window.data() + filled, wanted);
    if (done <= 0) return done == 0;
    filled += done;
    readAhead = std::min(2 * readAhead, window.size());
  }
  return true;
}

bool File::passOver(int64_t count) {
  if (seekable) return seek(position() + count);
  while (count > 0 && fill(1)) {
    if (ahead().empty()) return true;
    size_t passed = std::min<size_t>(count, ahead().size());
    skip(passed);
    count -= static_cast<int64_t>(passed);
  }
  return count == 0;
}

int64_t File::read(char* bytes, size_t count) {
  if (count < windowSize && !fill(count)) return -1;
  size_t total = std::min(count, filled - cursor);
  std::memcpy(bytes, window.data() + cursor, total);
  cursor += total;
  if (count < windowSize || total == count) return static_cast<int64_t>(total);
  if (!moveWindow(position())) return -1;
  while (total < count) {
    int64_t done = readAt(origin, bytes + total, count - total);
    if (done < 0) return -1;
    if (done == 0) break;
    origin += done;
    total += done;
  }
  return static_cast<int64_t>(total);
}

bool File::writePastWindow(const char* bytes, size_t count) {
  if (!moveWindow(position())) return false;
  if (count < window.size()) return write(bytes, count);
  origin += static_cast<int64_t>(count);
  return writeAt(origin - static_cast<int64_t>(count), bytes, count);
}

bool File::writeRepeated(char byte, int64_t count) {
  char block[512];
  std::memset(block, byte, sizeof block);
  for (; count > 0; count -= sizeof block)
    if (!write(block, std::min<int64_t>(count, sizeof block))) return false;
  return true;
}

bool File::seek(int64_t offset) {
  if (offset >= origin && offset - origin <= static_cast<int64_t>(filled)) {
    cursor = offset - origin;
    return true;
  }
  if (!seekable) {
    errno = ESPIPE;
    return false;
  }
  readAhead = firstReadAhead;
  return moveWindow(offset);
}

bool File::discardRest() {
  if (!seekable) return true;
  filled = cursor;
  dirtyEnd = std::min(dirtyEnd, cursor);
  if (dirtyStart >= dirtyEnd) {
    dirtyStart = SIZE_MAX;
    dirtyEnd = 0;
  }
  if (position() >= storedSize) return true;
  storedSize = position();
  return !isRegular || retryIfInterrupted([&] { return ftruncate(descriptor, storedSize); }) == 0;
}

} // namespace ufort::runtime
