// A file descriptor with one buffer for reading and writing, which is a window onto the file.
// An operation that returns false leaves the reason in errno.
#pragma once

#include "runtime/support/vector.h"

#include <cstdint>
#include <cstdio>
#include <ctime>
#include <string_view>
#include <sys/stat.h>
#include <unistd.h>

namespace ufort::runtime {

class File {
public:
  void attach(int openDescriptor);
  // Writes through a C stream, so that output stays in order with that of C code in the same program.
  void attach(std::FILE* outputStream);
  // Drops whatever has not been flushed.
  bool close();

  // Reads `contents` in place of the file's own, from their start, until `restore`, which rewinds.
  bool substitute(std::string_view contents);
  void restore();
  bool isSubstituted() const { return ownDescriptor >= 0; }

  int systemDescriptor() const { return isSubstituted() ? ownDescriptor : descriptor; }
  bool isStandard() const { return systemDescriptor() <= STDERR_FILENO; }
  bool isStandardOutput() const { return stream != nullptr; }
  bool canSeek() const { return seekable; }
  bool isSameAs(const struct stat& other) const { return other.st_dev == device && other.st_ino == inode; }
  int64_t position() const { return origin + static_cast<int64_t>(cursor); }
  // Includes what other processes have written. Is -1 for a pipe or a terminal.
  int64_t size();

  // The buffered bytes from the position on. They stay in place until the file is next filled or written.
  std::string_view ahead() const { return {window.data() + cursor, filled - cursor}; }
  // Reads until `count` bytes are ahead, or the file ends.
  bool fill(size_t count) { return filled - cursor >= count || refill(count); }
  void skip(size_t count) { cursor += count; }
  // Like `skip`, for bytes that need not be buffered.
  bool passOver(int64_t count);
  // Returns the number of bytes read, which is less than `count` at the end of the file, or -1.
  int64_t read(char* bytes, size_t count);

  bool write(const char* bytes, size_t count) {
    if (count > window.size() - cursor) [[unlikely]]
      return writePastWindow(bytes, count);
    std::memcpy(window.data() + cursor, bytes, count);
    dirtyStart = std::min(dirtyStart, cursor);
    cursor += count;
    dirtyEnd = std::max(dirtyEnd, cursor);
    filled = std::max(filled, cursor);
    return true;
  }
  bool writeRepeated(char byte, int64_t count);

  bool seek(int64_t offset);
  // Makes the file end at the position.
  bool truncate() { return (position() >= storedSize && cursor == filled) || discardRest(); }
  // Called after each output statement, for files whose output should not be held back.
  bool publish() { return isAwaited() ? flush() : !stream || drain(); }
  bool flush();
  // Flushes, and forgets what was read ahead, so that later reads see what others have written.
  bool synchronize();

private:
  int descriptor = -1;
  int ownDescriptor = -1; // while it is substituted
  std::FILE* stream = nullptr;
  bool seekable = false;
  bool isRegular = false;
  bool interactive = false;
  bool isPipe = false;
  time_t currentSecond = 0;
  int flushesThisSecond = 0;
  dev_t device = 0;
  ino_t inode = 0;
  int64_t storedSize = 0;
  int64_t systemOffset = 0; // the descriptor's own position

  Vector<char> window;
  int64_t origin = 0; // the file offset of window[0]
  size_t cursor = 0;
  size_t filled = 0;
  size_t dirtyStart = SIZE_MAX;
  size_t dirtyEnd = 0;
  size_t readAhead = 0;

  void use(int openDescriptor, const struct stat& status);
  bool isAwaited() { return interactive || (isPipe && mayFlushAgain()); }
  bool mayFlushAgain();
  bool refill(size_t count);
  bool writePastWindow(const char* bytes, size_t count);
  bool discardRest();
  bool drain();
  bool moveWindow(int64_t offset);
  bool moveSystemOffset(int64_t offset);
  int64_t readAt(int64_t offset, char* bytes, size_t count);
  bool writeAt(int64_t offset, const char* bytes, size_t count);
};

} // namespace ufort::runtime
