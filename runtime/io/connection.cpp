#include "runtime/io/connection.h"

#include "runtime/io/environment.h"
#include "runtime/program/descriptors.h"
#include "runtime/program/signals.h"

#include <cerrno>
#include <unistd.h>
#include <utility>

namespace ufort::runtime {

// Never destroyed, as handlers that run at exit may still write.
struct Connections : Vector<Connection*> {
  Connection* mostRecent = nullptr;
};

namespace {

constexpr int32_t firstNewUnit = -10;

void failToWrite(Connection& connection) {
  ufort_error(nullptr, "cannot write to '%s': %s", connection.displayName(), std::strerror(errno));
}

// Files come first, as a pipe may never take its output.
void flushConnections(OnFailure onFailure) {
  const SignalDelay delay(true);
  for (const bool isFile : {true, false})
    for (Connection* connection : *process.connections)
      if (connection->file.canSeek() == isFile && !connection->file.flush() && onFailure == OnFailure::Stop)
        failToWrite(*connection);
}

__attribute__((destructor)) void finishRecordsAtExit() {
  if (!process.connections) return;
  const SignalDelay delay(true);
  for (Connection* connection : *process.connections)
    if (!connection->finishRecord()) failToWrite(*connection);
  flushConnections(OnFailure::Stop);
}

template <typename Source> void preconnect(int32_t number, const char* name, Action action, Source source) {
  if (number < 0) return;
  Connection& connection = addConnection(number);
  connection.name.assign(name);
  connection.settings = {.access = Access::Sequential, .action = action, .form = Form::Formatted};
  connection.file.attach(source);
}

[[gnu::noinline]] void connectStandardUnits() {
  process.connections = create<Connections>();
  reserveStandardDescriptors();
  preconnect(environment.standardOutput, "stdout", Action::Write, stdout);
  preconnect(environment.standardInput, "stdin", Action::Read, STDIN_FILENO);
  preconnect(environment.standardError, "stderr", Action::Write, stderr);
  process.flushUnits = flushConnections;
}

Connections& connections() {
  if (!process.connections) connectStandardUnits();
  return *process.connections;
}

} // namespace

bool Connection::finishRecord() {
  UnfinishedRecord rest = std::exchange(unfinished, {});
  if (rest.held != 0 && !file.write(record.data(), rest.held)) return false;
  // A prompt stays as it is.
  return !rest.needsLineEnd || file.isStandardOutput() || file.write("\n", 1);
}

Connection* findConnection(int64_t number) {
  Connection*& mostRecent = connections().mostRecent;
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
  if (connection.table) connection.table->destroy();
  Connections& table = connections();
  table.resize(std::remove(table.begin(), table.end(), &connection) - table.begin());
  table.mostRecent = nullptr;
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
