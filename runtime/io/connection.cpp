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

// Passes over a unit that another thread keeps to itself.
template <typename Visit> void forEachClaimed(Visit visit) {
  Vector<int32_t> numbers;
  {
    const Lock lock(process.connectionsMutex);
    if (process.connections)
      for (const Connection* connection : *process.connections) numbers.push(connection->number);
  }
  for (const int32_t number : numbers) {
    UnitClaim claim;
    if (Connection* connection = claim.tryTake(number) ? findConnection(number) : nullptr) visit(*connection);
    claim.release();
  }
}

// A signal's handler, which goes on after a failure, cannot wait for a lock that its own thread may hold.
template <typename Visit> void forEachConnection(OnFailure onFailure, Visit visit) {
  if (hasThreads() && onFailure == OnFailure::Stop) return forEachClaimed(visit);
  if (process.connections)
    for (Connection* connection : *process.connections) visit(*connection);
}

// Files come first, as a pipe may never take its output.
void flushConnections(OnFailure onFailure) {
  const SignalDelay delay(true);
  for (const bool isFile : {true, false})
    forEachConnection(onFailure, [&](Connection& connection) {
      if (connection.file.canSeek() == isFile && !connection.file.flush() && onFailure == OnFailure::Stop)
        failToWrite(connection);
    });
}

__attribute__((destructor)) void finishRecordsAtExit() {
  const SignalDelay delay(true);
  forEachConnection(OnFailure::Stop, [](Connection& connection) {
    if (!connection.finishRecord()) failToWrite(connection);
  });
  flushConnections(OnFailure::Stop);
}

template <typename Source> Connection& makeConnection(int32_t number, Source source) {
  auto* connection = create<Connection>();
  connection->number = number;
  connection->file.attach(source);
  return *connection;
}

template <typename Source> void preconnect(int32_t number, const char* name, Action action, Source source) {
  if (number < 0) return;
  Connection& connection = makeConnection(number, source);
  connection.name.assign(name);
  connection.settings = {.access = Access::Sequential, .action = action, .form = Form::Formatted};
  process.connections->push(&connection);
}

[[gnu::noinline]] void connectStandardUnits() {
  process.connections = create<Connections>();
  reserveStandardDescriptors();
  preconnect(environment.standardOutput, "stdout", Action::Write, stdout);
  preconnect(environment.standardInput, "stdin", Action::Read, STDIN_FILENO);
  preconnect(environment.standardError, "stderr", Action::Write, stderr);
  process.flushUnits = flushConnections;
}

// The caller holds its mutex.
Connections& connections() {
  if (!process.connections) connectStandardUnits();
  return *process.connections;
}

std::optional<int32_t> numberConnectedTo(const struct stat& file) {
  const Lock lock(process.connectionsMutex);
  for (const Connection* connection : connections())
    if (connection->file.isSameAs(file)) return connection->number;
  return std::nullopt;
}

} // namespace

bool Connection::finishRecord() {
  UnfinishedRecord rest = std::exchange(unfinished, {});
  if (rest.held != 0 && !file.write(record.data(), rest.held)) return false;
  // A prompt stays as it is.
  return !rest.needsLineEnd || file.isStandardOutput() || file.write("\n", 1);
}

Connection* findConnection(int64_t number) {
  const Lock lock(process.connectionsMutex);
  Connection*& mostRecent = connections().mostRecent;
  if (mostRecent && mostRecent->number == number) return mostRecent;
  for (Connection* connection : connections())
    if (connection->number == number) return mostRecent = connection;
  return nullptr;
}

Connection* findConnection(const struct stat& file, UnitClaim& claim) {
  // Another thread may close the unit before this one has its turn.
  while (const std::optional<int32_t> number = numberConnectedTo(file)) {
    claim.take(*number);
    if (Connection* connection = findConnection(*number); connection && connection->file.isSameAs(file))
      return connection;
    claim.release();
  }
  return nullptr;
}

Connection& addConnection(int32_t number, int descriptor, std::FILE* stream) {
  Connection& connection = stream ? makeConnection(number, stream) : makeConnection(number, descriptor);
  const Lock lock(process.connectionsMutex);
  connections().push(&connection);
  return connection;
}

bool removeConnection(Connection& connection) {
  int error = connection.finishRecord() && connection.file.flush() ? 0 : errno;
  {
    const Lock lock(process.connectionsMutex);
    Connections& table = connections();
    table.resize(std::remove(table.begin(), table.end(), &connection) - table.begin());
    table.mostRecent = nullptr;
  }
  if (!connection.file.close() && error == 0) error = errno;
  if (connection.table) connection.table->destroy();
  destroy(&connection);
  errno = error;
  return error == 0;
}

int32_t claimUnusedNumber(UnitClaim& claim) {
  for (int32_t number = firstNewUnit;; --number) {
    if (claim.takeIfFree(number) && !findConnection(number)) return number;
    claim.release();
  }
}

} // namespace ufort::runtime
