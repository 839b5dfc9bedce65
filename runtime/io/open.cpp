// OPEN and CLOSE.
#include "runtime/io/environment.h"
#include "runtime/io/file_statements.h"
#include "runtime/program/descriptors.h"
#include "runtime/program/signals.h"

#include <cerrno>
#include <cinttypes>
#include <fcntl.h>
#include <unistd.h>

namespace ufort::runtime {
namespace {

constexpr Specifier formattedModes[] = {Specifier::Blank, Specifier::Decimal,  Specifier::Delim,
                                        Specifier::Pad,   Specifier::Encoding, Specifier::Round,
                                        Specifier::Sign,  Specifier::Units};

bool checkModes(Statement& statement, Form form) {
  for (Specifier mode : formattedModes)
    if (form == Form::Unformatted && statement.has(mode))
      return statement.fail(IoStatus::Conflict, "%s= needs FORM='FORMATTED'", ruleOf(mode).name);
  return true;
}

// Leaves one spelling for each meaning.
void normalize(Settings& settings) {
  if (settings.access == Access::Append) {
    settings.access = Access::Sequential;
    settings.position = Position::Append;
  }
  if (settings.convert == Convert::Swap) settings.convert = Convert::BigEndian;
  if (settings.convert == Convert::Native) settings.convert = Convert::LittleEndian;
}

// As in gfortran, the environment overrules CONVERT=, and that overrules -fconvert=.
bool applyChosenByteOrder(Statement& statement, Settings& settings) {
  if (settings.form == Form::Formatted) return true;
  const std::optional<Convert> chosen = chosenByteOrder(environment.byteOrders, statement.unit);
  if (!chosen)
    return statement.fail(IoStatus::BadSpecifier,
                          "GFORTRAN_CONVERT_UNIT cannot be '%s'; write it like 'big_endian' or "
                          "'native;swap:10-20,25'",
                          Excerpt(environment.byteOrders).text());
  if (settings.convert == Convert::Unset && process.swapsBytes) settings.convert = Convert::Swap;
  if (*chosen != Convert::Unset) settings.convert = *chosen;
  normalize(settings);
  return true;
}

bool checkNewConnection(Statement& statement) {
  const Settings& settings = statement.settings;
  bool isScratch = settings.status == Status::Scratch;
  if (settings.access == Access::Direct && !statement.has(Specifier::Recl))
    return statement.fail(IoStatus::MissingSpecifier, "ACCESS='DIRECT' needs RECL=");
  if (statement.has(Specifier::Recl) && statement.integer(Specifier::Recl) <= 0)
    return statement.fail(IoStatus::BadSpecifier, "RECL= must be positive");
  if (settings.access == Access::Direct && settings.position > Position::AsIs)
    return statement.fail(IoStatus::BadSpecifier, "POSITION= cannot be used with ACCESS='DIRECT'");
  if (isScratch && statement.has(Specifier::File))
    return statement.fail(IoStatus::BadSpecifier, "a scratch file has no name; remove FILE=");
  if (statement.wants(Specifier::NewUnit) && !isScratch && !statement.has(Specifier::File))
    return statement.fail(IoStatus::BadSpecifier, "NEWUNIT= needs FILE= or STATUS='SCRATCH'");
  return checkModes(statement, settings.form);
}

int openScratch(Text& path) {
  const char* folder = std::getenv("TMPDIR");
  path.assign(folder && *folder ? folder : "/tmp");
  path.add("/ufortXXXXXX");
  path.terminated();
  int descriptor = mkostemp(path.data(), O_CLOEXEC);
  if (descriptor >= 0) unlink(path.data());
  return descriptor;
}

int openAs(const char* path, Status status, Action action) {
  int flags = O_CLOEXEC | (action == Action::Read ? O_RDONLY : action == Action::Write ? O_WRONLY : O_RDWR);
  if (status == Status::New) flags |= O_CREAT | O_EXCL;
  if (status == Status::Replace) flags |= O_CREAT | O_TRUNC;
  if (status <= Status::Unknown && action != Action::Read) flags |= O_CREAT;
  // A named pipe waits for its other end.
  const SignalDelay none(false);
  return retryIfInterrupted([&] { return open(path, flags, 0666); });
}

// Without ACTION=, the connection allows whatever the file's permissions do.
int openNamed(const char* path, Settings& settings) {
  struct stat status;
  if (stat(path, &status) == 0 && S_ISDIR(status.st_mode)) {
    errno = EISDIR;
    return -1;
  }
  if (settings.action != Action::Unset) return openAs(path, settings.status, settings.action);
  int descriptor = openAs(path, settings.status, settings.action = Action::ReadWrite);
  int error = errno;
  if (descriptor >= 0 || (error != EACCES && error != EPERM && error != EROFS)) return descriptor;
  for (Action action : {Action::Read, Action::Write})
    if (descriptor < 0) descriptor = openAs(path, settings.status, settings.action = action);
  errno = error;
  return descriptor;
}

void setPath(Statement& statement, Text& path) {
  if (statement.has(Specifier::File)) {
    // A name that was made for C ends at its NUL.
    std::string_view name = statement.text(Specifier::File);
    return path.assign({name.begin(), std::find(name.begin(), name.end(), '\0')});
  }
  char name[32];
  std::snprintf(name, sizeof name, "fort.%" PRId64, statement.unit);
  path.assign(name);
}

bool moveToEnd(Connection& connection) {
  int64_t size = connection.file.size();
  if (size <= 0) return true;
  connection.nextRecord = 0;
  return connection.file.seek(size);
}

// A file that the program names, such as /dev/stdout, shares its stream with the standard unit.
std::FILE* standardStreamNamed(std::string_view path) {
  return path == "/dev/stdout" ? stdout : path == "/dev/stderr" ? stderr : nullptr;
}

bool connect(Statement& statement, Settings settings) {
  if (!applyChosenByteOrder(statement, settings)) return false;
  reserveStandardDescriptors();
  Text& path = statement.scratch;
  setPath(statement, path);
  bool isScratch = settings.status == Status::Scratch;
  std::FILE* stream = standardStreamNamed(path.view());
  int descriptor = stream ? 0 : isScratch ? openScratch(path) : openNamed(path.terminated(), settings);
  if (descriptor < 0) return statement.failInSystem("open", path.terminated());
  Connection& connection = addConnection(static_cast<int32_t>(statement.unit), descriptor, stream);
  statement.connection = &connection;
  if (!isScratch) connection.name.assign(path.view());
  connection.settings = settings;
  if (statement.has(Specifier::Recl)) connection.recordLength = statement.integer(Specifier::Recl);
  return settings.position != Position::Append || moveToEnd(connection) || statement.failInSystem("position");
}

bool keepsFile(Statement& statement) {
  if (!statement.has(Specifier::File)) return true;
  struct stat status;
  setPath(statement, statement.scratch);
  return stat(statement.scratch.terminated(), &status) == 0 && statement.connection->file.isSameAs(status);
}

bool refuseChange(Statement& statement, Specifier specifier) {
  return statement.fail(IoStatus::BadSpecifier, "unit %" PRId64 " is already open, so its %s= cannot change",
                        statement.unit, ruleOf(specifier).name);
}

bool changeModes(Statement& statement) {
  Connection& connection = *statement.connection;
  Settings settings = statement.settings;
  for (Specifier fixed : {Specifier::Access, Specifier::Action, Specifier::Form})
    if (settings[fixed] != 0 && settings[fixed] != std::max<uint8_t>(connection.settings[fixed], 1))
      return refuseChange(statement, fixed);
  if (statement.has(Specifier::Recl) && statement.integer(Specifier::Recl) != connection.recordLength) {
    // Programs set the width of list-directed output this way.
    if (!connection.file.isStandardOutput() || statement.integer(Specifier::Recl) <= 0)
      return refuseChange(statement, Specifier::Recl);
    connection.recordLength = statement.integer(Specifier::Recl);
  }
  if (settings.status == Status::New || settings.status == Status::Replace)
    return refuseChange(statement, Specifier::Status);
  if (!checkModes(statement, connection.settings.form)) return false;
  Position position = settings.position;
  settings.inherit(connection.settings);
  if (!applyChosenByteOrder(statement, settings)) return false;
  connection.settings = settings;
  if (position == Position::Rewind) rewindUnit(statement);
  return position != Position::Append || (connection.finishRecord() && moveToEnd(connection)) ||
         statement.failInSystem("position");
}

bool disconnect(Statement& statement) {
  statement.scratch.assign(statement.connection->displayName());
  bool succeeded = removeConnection(*statement.connection);
  statement.connection = nullptr;
  return succeeded || statement.failInSystem("write to", statement.scratch.terminated());
}

bool checkNumber(Statement& statement) {
  if (statement.unit >= 0 && statement.unit <= INT32_MAX) return true;
  return statement.fail(statement.unit < 0 ? IoStatus::BadSpecifier : IoStatus::BadUnit,
                        "unit %" PRId64 " is not open, and is not a valid unit number", statement.unit);
}

} // namespace

Connection* claimConnection(Statement& statement) {
  statement.claim.take(statement.unit);
  return findConnection(statement.unit);
}

bool findIdleConnection(Statement& statement) {
  Connection* connection = claimConnection(statement);
  if (connection && connection->isBusy)
    return statement.fail(IoStatus::Recursive,
                          "unit %" PRId64 " is in use by the statement that called this procedure; call the "
                          "function before that statement",
                          statement.unit);
  statement.connection = connection;
  return true;
}

bool connectImplicitly(Statement& statement, Form form) {
  if (!findIdleConnection(statement)) return false;
  return statement.connection ||
         (checkNumber(statement) && connect(statement, {.access = Access::Sequential, .form = form}));
}

void openUnit(Statement& statement) {
  Settings& settings = statement.settings;
  normalize(settings);
  if (statement.wants(Specifier::NewUnit))
    statement.unit = claimUnusedNumber(statement.claim);
  else if (!findIdleConnection(statement) || (!statement.connection && !checkNumber(statement)))
    return;
  if (statement.connection && keepsFile(statement)) {
    changeModes(statement);
    return;
  }
  if (settings.access == Access::Unset) settings.access = Access::Sequential;
  if (settings.form == Form::Unset)
    settings.form = settings.access == Access::Sequential ? Form::Formatted : Form::Unformatted;
  if (!checkNewConnection(statement) || (statement.connection && !disconnect(statement))) return;
  if (connect(statement, settings)) statement.defineResult(Specifier::NewUnit, statement.unit);
}

void closeUnit(Statement& statement) {
  if (!findIdleConnection(statement) || !statement.connection) return;
  bool isScratch = statement.connection->name.empty();
  bool hasPath = !isScratch && !statement.connection->file.isStandard();
  if (!disconnect(statement)) return;
  if (isScratch && statement.settings.status == Status::Keep)
    statement.fail(IoStatus::BadSpecifier, "a scratch file cannot be kept");
  const char* path = statement.scratch.terminated();
  if (hasPath && statement.settings.status == Status::Delete && unlink(path) != 0)
    statement.failInSystem("delete", path);
}

} // namespace ufort::runtime
