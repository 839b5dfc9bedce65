#include "runtime/transfer/output_record.h"

#include "runtime/transfer/start.h"

#include <cinttypes>

namespace ufort::runtime {
namespace {

constexpr size_t firstCapacity = 1024;

} // namespace

OutputRecord::OutputRecord(Statement& statement) : statement(statement) {
  if (!statement.parent) {
    start();
    return;
  }
  resume(statement.parent->place);
  origin = position;
}

void OutputRecord::resume(const RecordPlace& place) {
  position = place.position;
  index = place.index;
  data = place.data;
  length = place.length;
  capacity = place.capacity;
  limit = place.limit;
  origin = std::min(origin, position);
}

bool OutputRecord::start() {
  origin = position = length = 0;
  if (statement.isInternal) {
    const InternalFile& file = statement.internal;
    capacity = limit = 0;
    if (index >= file.count)
      return statement.fail(IoStatus::EndOfFile,
                            "End of file: the internal file has no record left to write");
    data = file.base + index * file.stride;
    capacity = limit = file.length;
    return true;
  }
  Connection& connection = *statement.connection;
  if (connection.record.empty()) connection.record.resize(firstCapacity);
  bool isLimited = !connection.isStream() && connection.recordLength != defaultRecordLength;
  limit = isLimited ? connection.recordLength -
                          std::min<int64_t>(connection.recordLength,
                                            static_cast<int64_t>(connection.unfinished.written))
                    : SIZE_MAX;
  data = connection.record.data();
  capacity = std::min(connection.record.size(), limit);
  length = connection.unfinished.held;
  return true;
}

bool OutputRecord::grow(size_t wanted) {
  if (wanted > limit)
    return statement.fail(IoStatus::EndOfRecord,
                          "End of record: the output needs at least %zu characters, and %s %zu", wanted,
                          statement.isInternal ? "the internal file has" : "RECL= allows", limit);
  if (wanted > longestFormattedRecord)
    return statement.fail(IoStatus::RecordTooLong, "a formatted record can have at most %zu characters",
                          longestFormattedRecord);
  Text& record = statement.connection->record;
  record.resize(std::min(2 * wanted, longestFormattedRecord));
  data = record.data();
  capacity = std::min(record.size(), limit);
  return true;
}

bool OutputRecord::end() {
  if (statement.isInternal) {
    if (length < limit) std::memset(data + length, ' ', limit - length);
    ++index;
    return true;
  }
  Connection& connection = *statement.connection;
  File& file = connection.file;
  connection.unfinished = {};
  if (connection.isDirect() && !seekDirectRecord(statement)) return false;
  bool succeeded =
      file.write(data, length) &&
      (connection.isDirect() ? file.writeRepeated(' ', connection.recordLength - static_cast<int64_t>(length))
                             : file.write("\n", 1) && file.truncate());
  length = 0;
  connection.nextRecord += connection.nextRecord != 0;
  return succeeded || statement.failInSystem("write to");
}

bool OutputRecord::advance() { return end() && start(); }

bool OutputRecord::release() {
  if (statement.isInternal || statement.connection->isDirect()) return true;
  Connection& connection = *statement.connection;
  if (position > length && !field(0)) return false;
  size_t count = position;
  bool succeeded =
      connection.file.write(data, count) && (connection.isStream() || connection.file.truncate());
  std::memmove(data, data + count, length - count);
  connection.unfinished.written += count;
  connection.unfinished.held = length - count;
  start();
  return succeeded || statement.failInSystem("write to");
}

void OutputRecord::finish(bool staysOpen) {
  if (statement.parent) {
    statement.parent->place = place();
    return;
  }
  Connection* connection = statement.connection;
  if (statement.hasFailed()) {
    // What was written before the failure helps to find its cause.
    if (length != 0 && !(connection && connection->isDirect())) end();
  } else if (staysOpen && connection && !connection->isDirect()) {
    release();
    connection->unfinished.needsLineEnd = statement.settings.advance == Advance::No;
  } else {
    end();
  }
  if (connection && !connection->file.publish()) statement.failInSystem("write to");
}

} // namespace ufort::runtime
