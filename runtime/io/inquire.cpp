// INQUIRE by unit and by file. Where the standard leaves an answer open, it is gfortran's.
#include "runtime/io/file_statements.h"

#include <unistd.h>

namespace ufort::runtime {
namespace {

constexpr int64_t streamRecordLength = -2;

const char* answer(bool isSo) { return isSo ? "YES" : "NO"; }

const char* positionOf(Connection& connection) {
  if (connection.isDirect()) return "UNDEFINED";
  int64_t position = connection.file.position();
  if (position == 0 && connection.settings.position <= Position::AsIs) return "ASIS";
  if (position == 0 && connection.settings.position == Position::Rewind) return "REWIND";
  return position >= connection.file.size() ? "APPEND" : "UNSPECIFIED";
}

const char* settingOf(Connection& connection, Specifier specifier) {
  uint8_t setting = connection.settings[specifier];
  switch (specifier) {
  case Specifier::Position: return positionOf(connection);
  case Specifier::Encoding:
    if (!connection.isFormatted()) return "UNDEFINED";
    return connection.settings.encoding == Encoding::Utf8 ? "UTF-8" : "UNKNOWN";
  case Specifier::Blank:
  case Specifier::Decimal:
  case Specifier::Delim:
  case Specifier::Pad:
  case Specifier::Units:
    if (!connection.isFormatted()) return "UNDEFINED";
    [[fallthrough]];
  default: return ruleOf(specifier).keywords[setting == 0 ? 0 : setting - 1];
  }
}

void describeSettings(Statement& statement, Connection* connection) {
  for (size_t index = 0; index < settingCount; ++index) {
    auto specifier = static_cast<Specifier>(index);
    if (statement.wants(specifier))
      statement.defineResult(specifier, connection ? settingOf(*connection, specifier) : "UNDEFINED");
  }
}

void describeConnection(Statement& statement, Connection& connection) {
  statement.defineResult(Specifier::Exist, 1);
  statement.defineResult(Specifier::Named, !connection.name.empty());
  if (!connection.name.empty()) statement.defineResult(Specifier::Name, connection.name.view());
  statement.defineResult(Specifier::Number, connection.number);
  statement.defineResult(Specifier::Sequential, answer(connection.settings.access == Access::Sequential));
  statement.defineResult(Specifier::Direct, answer(connection.isDirect()));
  statement.defineResult(Specifier::Stream, answer(connection.isStream()));
  statement.defineResult(Specifier::Formatted, answer(connection.isFormatted()));
  statement.defineResult(Specifier::Unformatted, answer(!connection.isFormatted()));
  statement.defineResult(Specifier::Read, answer(connection.settings.action != Action::Write));
  statement.defineResult(Specifier::Write, answer(connection.settings.action != Action::Read));
  statement.defineResult(Specifier::ReadWrite, answer(connection.settings.action <= Action::ReadWrite));
  statement.defineResult(Specifier::Recl,
                         connection.isStream() ? streamRecordLength : connection.recordLength);
  statement.defineResult(Specifier::NextRec, connection.isDirect() ? connection.nextRecord : 0);
  statement.defineResult(Specifier::Pos, connection.file.position() + 1);
  if (statement.wants(Specifier::Size)) statement.defineResult(Specifier::Size, connection.file.size());
}

// `path` is null for an inquiry by unit, and `file` if there is no such file.
void describeUnconnected(Statement& statement, const char* path, const struct stat* file) {
  bool isValidUnit = statement.unit >= 0 && statement.unit <= INT32_MAX;
  statement.defineResult(Specifier::Exist, path ? file != nullptr : isValidUnit);
  statement.defineResult(Specifier::Named, path != nullptr);
  if (path) statement.defineResult(Specifier::Name, path);
  statement.defineResult(Specifier::Number, -1);
  for (Specifier method : {Specifier::Sequential, Specifier::Direct, Specifier::Stream, Specifier::Formatted,
                           Specifier::Unformatted})
    statement.defineResult(method, file && S_ISDIR(file->st_mode) ? "NO" : "UNKNOWN");
  auto describePermission = [&](Specifier specifier, int mode) {
    if (statement.wants(specifier))
      statement.defineResult(specifier, path ? answer(access(path, mode) == 0) : "UNKNOWN");
  };
  describePermission(Specifier::Read, R_OK);
  describePermission(Specifier::Write, W_OK);
  describePermission(Specifier::ReadWrite, R_OK | W_OK);
  statement.defineResult(Specifier::Recl, -1);
  statement.defineResult(Specifier::NextRec, 0);
  statement.defineResult(Specifier::Size, file ? file->st_size : -1);
}

} // namespace

void inquire(Statement& statement) {
  const char* path = nullptr;
  struct stat file;
  bool exists = false;
  Connection* connection = nullptr;
  if (statement.has(Specifier::File)) {
    statement.scratch.assign(statement.text(Specifier::File));
    path = statement.scratch.terminated();
    exists = stat(path, &file) == 0;
    if (exists) connection = findConnection(file, statement.claim);
  } else {
    connection = claimConnection(statement);
  }
  statement.defineResult(Specifier::Opened, connection != nullptr);
  statement.defineResult(Specifier::Pending, 0);
  describeSettings(statement, connection);
  if (connection)
    describeConnection(statement, *connection);
  else
    describeUnconnected(statement, path, exists ? &file : nullptr);
}

} // namespace ufort::runtime
