// BACKSPACE, REWIND, ENDFILE, FLUSH and WAIT.
#include "runtime/io/file_statements.h"
#include "runtime/io/markers.h"

#include <cerrno>
#include <cinttypes>
#include <utility>

namespace ufort::runtime {
namespace {

constexpr int64_t searchBlock = 1024;

bool isLineEnd(char c) { return c == '\n' || c == '\r'; }

// Reads the `count` bytes that come before `offset`, or as many as there are.
std::optional<std::string_view> bytesBefore(File& file, int64_t offset, int64_t count) {
  count = std::min(count, offset);
  if (!file.seek(offset - count) || !file.fill(count)) return {};
  return std::string_view(file.ahead().data(), std::min<size_t>(count, file.ahead().size()));
}

bool moveToLineStart(File& file, bool isInsideLine) {
  int64_t offset = file.position();
  std::optional<std::string_view> bytes = bytesBefore(file, offset, 2);
  if (!bytes) return false;
  if (!isInsideLine && !bytes->empty() && isLineEnd(bytes->back())) offset -= *bytes == "\r\n" ? 2 : 1;
  for (; offset > 0; offset -= searchBlock) {
    if (bytes = bytesBefore(file, offset, searchBlock); !bytes) return false;
    auto found = std::find_if(bytes->rbegin(), bytes->rend(), isLineEnd);
    if (found != bytes->rend()) return file.seek(file.position() + (bytes->rend() - found));
  }
  return file.seek(0);
}

bool moveToRecordStart(Statement& statement) {
  File& file = statement.connection->file;
  int64_t offset = file.position();
  for (bool continues = offset > 0; continues;) {
    std::optional<std::string_view> bytes = bytesBefore(file, offset, markerSize);
    if (!bytes) return statement.failInSystem("backspace in");
    Marker marker;
    if (bytes->size() == markerSize) marker = decodeMarker(*statement.connection, bytes->data());
    offset -= marker.length + 2 * markerSize;
    if (offset < 0) return statement.fail(IoStatus::CorruptFile, "the file's record markers are damaged");
    continues = marker.isContinued;
  }
  return file.seek(offset) || statement.failInSystem("backspace in");
}

bool failUnconnected(Statement& statement, IoStatus status) {
  return statement.fail(status, "unit %" PRId64 " is not open", statement.unit);
}

bool prepareToMove(Statement& statement, const char* name, IoStatus ifDirect) {
  Connection& connection = *statement.connection;
  if (connection.isDirect()) return statement.fail(ifDirect, "%s cannot be used with direct access", name);
  connection.unread.reset();
  return connection.finishRecord() || statement.failInSystem("write to");
}

} // namespace

void backspaceUnit(Statement& statement) {
  if (!findIdleConnection(statement) ||
      (!statement.connection && !failUnconnected(statement, IoStatus::BadUnit)))
    return;
  Connection& connection = *statement.connection;
  bool isInsideLine = connection.unread.has_value();
  if (connection.isStream() && !connection.isFormatted())
    statement.fail(IoStatus::Conflict, "an unformatted stream has no records to BACKSPACE over");
  if (statement.hasFailed() || !prepareToMove(statement, "BACKSPACE", IoStatus::Conflict)) return;
  if (std::exchange(connection.isPastEnd, false)) return;
  if (!connection.isFormatted())
    moveToRecordStart(statement);
  else if (!moveToLineStart(connection.file, isInsideLine))
    statement.failInSystem("backspace in");
  if (!isInsideLine && connection.nextRecord > 1) --connection.nextRecord;
}

void rewindUnit(Statement& statement) {
  if (!findIdleConnection(statement) || !statement.connection) return;
  Connection& connection = *statement.connection;
  if (!prepareToMove(statement, "REWIND", IoStatus::BadSpecifier)) return;
  connection.isPastEnd = false;
  connection.nextRecord = 1;
  connection.settings.position = Position::Rewind;
  if (connection.file.isStandardOutput()) return;
  connection.file.restore();
  if (!connection.file.seek(0) || !connection.file.synchronize()) statement.failInSystem("rewind");
}

void endFile(Statement& statement) {
  if (!connectImplicitly(statement, Form::Unset) || !prepareToMove(statement, "ENDFILE", IoStatus::Conflict))
    return;
  Connection& connection = *statement.connection;
  if (connection.settings.action == Action::Read)
    statement.fail(IoStatus{EINVAL}, "ENDFILE cannot shorten a file that is open with ACTION='READ'");
  if (connection.isPastEnd)
    statement.fail(IoStatus::Conflict, "the file is already positioned after its end");
  if (statement.hasFailed() || !prepareToWrite(statement)) return;
  if (!connection.file.truncate() || !connection.file.flush()) statement.failInSystem("write to");
  connection.isPastEnd = !connection.isStream();
}

void flushUnit(Statement& statement) {
  statement.connection = claimConnection(statement);
  if (!statement.connection) {
    failUnconnected(statement, IoStatus::NothingToFlush);
    return;
  }
  // An enclosing READ may still be looking at the buffer.
  File& file = statement.connection->file;
  if (!(statement.connection->isBusy ? file.flush() : file.synchronize())) statement.failInSystem("write to");
}

// Every transfer is complete when its statement ends.
void waitForUnit(Statement& statement) {
  if (statement.has(Specifier::Id) && !findConnection(statement.unit))
    failUnconnected(statement, IoStatus::BadWaitId);
}

bool prepareToWrite(Statement& statement) {
  Connection& connection = *statement.connection;
  connection.unread.reset();
  if (!connection.file.isSubstituted()) return true;
  if (connection.file.position() != 0)
    return statement.fail(IoStatus::BadAction, "'%s' is in UTF-16, which can be replaced but not added to",
                          connection.displayName());
  connection.file.restore();
  return true;
}

} // namespace ufort::runtime
