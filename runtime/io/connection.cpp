#include "runtime/io/connection.h"

#include "runtime/program/program.h"

#include <cerrno>
#include <unistd.h>
#include <utility>

namespace ufort::runtime {
namespace {

constexpr int32_t firstNewUnit = -10;

// Never destroyed, as handlers that run at exit may still write.
Vector<Connection*>* table;
Connection* mostRecent;

void failToWrite(Connection& connection) {
  ufort_error(nullptr, "cannot write to '%s': %s", connection.displayName(), std::strerror(errno));
}

void flushConnections() {
  for (Connection* connection : *table)
    if (!connection->file.flush()) failToWrite(*connection);
}

__attribute__((destructor)) void finishRecordsAtExit() {
  if (!table) return;
  for (Connection* connection : *table)
    if (!connection->finishRecord()) failToWrite(*connection);
  flushConnections();
}

File& preconnect(int32_t number, const char* name, Action action) {
  Connection& connection = addConnection(number);
  connection.name.assign(name);
  connection.settings = {.access = Access::Sequential, .action = action, .form = Form::Formatted};
  return connection.file;
}

Vector<Connection*>& connections() {
  if (table) return *table;
  table = create<Vector<Connection*>>();
  preconnect(outputUnit, "stdout", Action::Write).attach(stdout);
  preconnect(inputUnit, "stdin", Action::Read).attach(STDIN_FILENO);
  preconnect(errorUnit, "stderr", Action::Write).attach(stderr);
  setUnitFlusher(flushConnections);
  return *table;
}

} // namespace

bool Connection::finishRecord() {
  UnfinishedRecord rest = std::exchange(unfinished, {});
  if (rest.held != 0 && !file.write(record.data(), rest.held)) return false;
  // A prompt stays as it is.
  return !rest.needsLineEnd || file.isStandardOutput() || file.write("\n", 1);
}

Connection* findConnection(int64_t number) {
  if (mostRecent && mostRecent->number == number) return mostRecent;
  for (Connection* connection : connections())
    if (connection->number == number) return mostRecent = connection;
  return nullptr;
}

Connection* findConnection(const struct stat& file) {
  for (Connection* connection : connections())
    if (connection->file.isSameAs(file)) return connection;
  return nullptr;
}

Connection& addConnection(int32_t number) {
  auto* connection = create<Connection>();
  connection->number = number;
  connections().push(connection);
  return *connection;
}

bool removeConnection(Connection& connection) {
  int error = connection.finishRecord() && connection.file.flush() ? 0 : errno;
  if (!connection.file.close() && error == 0) error = errno;
  table->resize(std::remove(table->begin(), table->end(), &connection) - table->begin());
  mostRecent = nullptr;
  destroy(&connection);
  errno = error;
  return error == 0;
}

int32_t unusedNumber() {
  int32_t number = firstNewUnit;
  while (findConnection(number)) --number;
  return number;
}

} // namespace ufort::runtime
