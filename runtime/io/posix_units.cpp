// gfortran's intrinsics that treat a unit as C treats a stream.
#include "runtime/abi/posix.h"
#include "runtime/intrinsics/system_calls.h"
#include "runtime/io/connection.h"
#include "runtime/io/environment.h"
#include "runtime/program/signals.h"

using namespace ufort::runtime;

namespace {

/// Gives -1 if the unit is not open.
template <typename Action> int64_t withUnit(int64_t unit, const Action& action) {
  UnitClaim claim;
  claim.take(unit);
  const SignalDelay delay(true);
  Connection* connection = findConnection(unit);
  const int64_t result = connection ? action(*connection) : -1;
  claim.release();
  return result;
}

} // namespace

int64_t ufort_fgetc(int64_t unit, char* text, int64_t length) {
  assignText(text, length, "");
  return withUnit(unit, [&](Connection& connection) -> int64_t {
    connection.unread.reset();
    char byte = 0;
    const int64_t count = connection.file.read(&byte, 1);
    if (count != 1) return count == 0 ? -1 : errno;
    assignText(text, length, {&byte, 1});
    return 0;
  });
}

int64_t ufort_fputc(int64_t unit, const char* text, int64_t length) {
  return withUnit(unit, [&](Connection& connection) -> int64_t {
    connection.unread.reset();
    return connection.file.write(text, std::min<int64_t>(length, 1)) && connection.file.publish() ? 0 : errno;
  });
}

int64_t ufort_fget(char* text, int64_t length) {
  return ufort_fgetc(environment.standardInput, text, length);
}
int64_t ufort_fput(const char* text, int64_t length) {
  return ufort_fputc(environment.standardOutput, text, length);
}

int64_t ufort_fnum(int64_t unit) {
  return withUnit(unit, [](Connection& connection) { return connection.file.systemDescriptor(); });
}

int64_t ufort_fseek(int64_t unit, int64_t offset, int64_t whence) {
  return withUnit(unit, [&](Connection& connection) -> int64_t {
    File& file = connection.file;
    offset += whence == 1 ? file.position() : whence == 2 ? file.size() : 0;
    if (whence < 0 || whence > 2 || offset < 0 || !file.canSeek()) return -1;
    connection.unread.reset();
    connection.unfinished.needsLineEnd = connection.isPastEnd = false;
    if (!connection.isDirect()) connection.nextRecord = offset == 0 ? 1 : 0;
    return connection.finishRecord() && file.seek(offset) ? 0 : -1;
  });
}

int64_t ufort_ftell(int64_t unit) {
  return withUnit(unit, [](Connection& connection) { return connection.file.position(); });
}

int64_t ufort_fstat(int64_t unit, int64_t* values) {
  return withUnit(unit, [&](Connection& connection) -> int64_t {
    struct stat file;
    if (!connection.file.flush() || fstat(connection.file.systemDescriptor(), &file) != 0) return errno;
    describeFile(file, values);
    return 0;
  });
}

int64_t ufort_isatty(int64_t unit) { return isatty(static_cast<int>(ufort_fnum(unit))); }

void ufort_ttynam(int64_t unit, char* name, int64_t length) {
  char path[256];
  assignText(name, length, ttyname_r(static_cast<int>(ufort_fnum(unit)), path, sizeof path) == 0 ? path : "");
}
