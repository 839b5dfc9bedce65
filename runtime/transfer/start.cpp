#include "runtime/transfer/start.h"

#include "runtime/io/file_statements.h"

#include <cinttypes>

namespace ufort::runtime {
namespace {

bool checkUse(Statement& statement, Connection& connection) {
  bool isRead = statement.verb == IoVerb::Read;
  if (connection.settings.action == (isRead ? Action::Write : Action::Read))
    return statement.fail(IoStatus::BadAction, "'%s' is open only for %s", connection.displayName(),
                          isRead ? "writing" : "reading");
  if (connection.isFormatted() != (statement.style != IoStyle::Unformatted))
    return statement.fail(IoStatus::Conflict, "'%s' is open with FORM='%s", connection.displayName(),
                          connection.isFormatted() ? "FORMATTED', so this statement needs a format or '*'"
                                                   : "UNFORMATTED', so this statement cannot have a format");
  if (connection.isDirect() && !statement.has(Specifier::Rec))
    return statement.fail(IoStatus::MissingSpecifier, "direct access needs REC=");
  if (!connection.isDirect() && statement.has(Specifier::Rec))
    return statement.fail(IoStatus::Conflict, "REC= needs a file that is open with ACCESS='DIRECT'");
  if (!connection.isStream() && statement.has(Specifier::Pos))
    return statement.fail(IoStatus::BadSpecifier, "POS= needs a file that is open with ACCESS='STREAM'");
  if (connection.isDirect() && statement.has(Specifier::Advance))
    return statement.fail(IoStatus::Conflict, "ADVANCE= cannot be used with direct access");
  if (connection.isPastEnd)
    return statement.fail(IoStatus::Conflict, "'%s' is positioned after its end; REWIND or BACKSPACE first",
                          connection.displayName());
  if (isRead && connection.unfinished.needsLineEnd && !connection.isStream())
    return statement.fail(IoStatus::BadSpecifier,
                          "READ cannot follow a non-advancing WRITE on the same unit");
  return true;
}

bool position(Statement& statement, Connection& connection) {
  if (connection.isDirect()) {
    if (statement.integer(Specifier::Rec) <= 0)
      return statement.fail(IoStatus::BadSpecifier, "REC= must be positive");
    connection.nextRecord = statement.integer(Specifier::Rec);
  }
  if (!statement.has(Specifier::Pos)) return true;
  if (statement.integer(Specifier::Pos) <= 0)
    return statement.fail(IoStatus::BadSpecifier, "POS= must be positive");
  int64_t offset = statement.integer(Specifier::Pos) - 1;
  if (offset == connection.file.position()) return true;
  connection.unread.reset();
  connection.unfinished.needsLineEnd = false;
  connection.nextRecord = offset == 0 ? 1 : 0;
  return (connection.finishRecord() && connection.file.seek(offset)) || statement.failInSystem("position");
}

} // namespace

bool startExternalTransfer(Statement& statement) {
  Form form = statement.style == IoStyle::Unformatted ? Form::Unformatted : Form::Formatted;
  if (!connectImplicitly(statement, form)) return false;
  Connection& connection = *statement.connection;
  // A file that ENDFILE created takes its form from the first transfer.
  if (connection.settings.form == Form::Unset) connection.settings.form = form;
  if (!checkUse(statement, connection) || !position(statement, connection)) return false;
  if (statement.verb == IoVerb::Write && !prepareToWrite(statement)) return false;
  statement.settings.inherit(connection.settings);
  statement.defineResult(Specifier::Id, 0);
  connection.isBusy = statement.holdsConnection = true;
  return true;
}

bool hitEndOfFile(Statement& statement) {
  Connection* connection = statement.connection;
  if (connection && connection->settings.access == Access::Sequential && statement.style != IoStyle::Namelist)
    connection->isPastEnd = true;
  return statement.fail(IoStatus::EndOfFile, "End of file");
}

bool seekDirectRecord(Statement& statement) {
  Connection& connection = *statement.connection;
  int64_t end = 0;
  if (__builtin_mul_overflow(connection.nextRecord, connection.recordLength, &end) || end == INT64_MAX)
    return statement.fail(IoStatus::BadSpecifier, "record %" PRId64 " is beyond the largest possible file",
                          connection.nextRecord);
  if (!connection.file.seek(end - connection.recordLength)) return statement.failInSystem("position");
  if (statement.verb == IoVerb::Write) return true;
  if (!connection.file.fill(1)) return statement.failInSystem("read");
  return !connection.file.ahead().empty() ||
         statement.fail(IoStatus::BadSpecifier, "record %" PRId64 " does not exist", connection.nextRecord);
}

} // namespace ufort::runtime
