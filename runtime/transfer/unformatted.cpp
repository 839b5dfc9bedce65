#include "runtime/transfer/unformatted.h"

#include "runtime/transfer/start.h"

#include <cinttypes>

namespace ufort::runtime {
namespace {

bool needsSwapping(const Connection& connection, const Item& item) {
  return connection.swapsBytes() && item.type < ItemType::Character;
}

// Each character of kind 4 is swapped as an integer is.
Items asNumbers(const Item& text) {
  return {{text.address, ItemType::Integer, text.specialKind}, text.length(), text.specialKind};
}

void swapBytes(const Item& item) {
  if (item.type != ItemType::Complex) return std::reverse(item.address, item.address + item.size);
  swapBytes(item.part(0));
  swapBytes(item.part(1));
}

} // namespace

UnformattedWriter::UnformattedWriter(Statement& statement)
    : statement(statement), connection(*statement.connection), room(connection.recordLength) {
  if (connection.isStream() || (hasMarkers() && room == defaultRecordLength)) room = INT64_MAX;
  if (connection.isDirect())
    seekDirectRecord(statement);
  else if (hasMarkers() && !startSubrecord())
    statement.failInSystem("write to");
}

bool UnformattedWriter::startSubrecord() {
  subrecordLength = 0;
  if (!holdsRecord()) return writeMarker(connection, {});
  connection.record.clear();
  return true;
}

bool UnformattedWriter::endSubrecord(bool isContinued) {
  File& file = connection.file;
  const Marker leading{subrecordLength, isContinued};
  const int64_t end = file.position();
  const bool isWritten =
      holdsRecord() ? writeMarker(connection, leading) &&
                          (subrecordLength == 0 || file.write(connection.record.data(), subrecordLength))
                    : file.seek(end - subrecordLength - markerSize) && writeMarker(connection, leading) &&
                          file.seek(end);
  return isWritten && writeMarker(connection, {subrecordLength, isContinuation});
}

bool UnformattedWriter::append(const char* bytes, int64_t count) {
  subrecordLength += count;
  if (!holdsRecord()) return count == 0 || connection.file.write(bytes, count);
  connection.record.append(bytes, count);
  return true;
}

bool UnformattedWriter::write(const char* bytes, int64_t count) {
  if (count > room)
    return statement.fail(connection.isDirect() ? IoStatus::DirectRecordFull : IoStatus::ShortRecord,
                          "the items do not fit in a record of RECL=%" PRId64 " bytes",
                          connection.recordLength);
  room -= count;
  while (hasMarkers() && count > longestSubrecord - subrecordLength) {
    int64_t fitting = longestSubrecord - subrecordLength;
    if (!append(bytes, fitting) || !endSubrecord(true) || !startSubrecord())
      return statement.failInSystem("write to");
    isContinuation = true;
    bytes += fitting;
    count -= fitting;
  }
  return append(bytes, count) || statement.failInSystem("write to");
}

void UnformattedWriter::transfer(const Items& items) {
  if (items.first.isWideText()) {
    for (int64_t index = 0; index < items.count; ++index) transfer(asNumbers(items[index]));
    return;
  }
  bool swaps = needsSwapping(connection, items.first);
  if (items.isContiguous() && !swaps) {
    write(items.first.address, items.count * items.first.size);
    return;
  }
  for (int64_t index = 0; index < items.count; ++index) {
    Item item = items[index];
    char copy[largestNumberSize];
    if (swaps) {
      item.address = static_cast<char*>(std::memcpy(copy, item.address, item.size));
      swapBytes(item);
    }
    if (!write(item.address, item.size)) return;
  }
}

void UnformattedWriter::finish() {
  File& file = connection.file;
  bool succeeded = true;
  if (hasMarkers()) succeeded = endSubrecord(false) && file.truncate();
  if (connection.isDirect() && !statement.hasFailed()) {
    succeeded = file.writeRepeated('\0', room);
    ++connection.nextRecord;
  }
  if (!succeeded || !file.publish()) statement.failInSystem("write to");
}

UnformattedReader::UnformattedReader(Statement& statement)
    : statement(statement), connection(*statement.connection) {
  if (connection.isDirect()) {
    left = connection.recordLength;
    seekDirectRecord(statement);
  } else if (hasMarkers()) {
    if (connection.file.fill(1) && connection.file.ahead().empty())
      hitEndOfFile(statement);
    else
      startSubrecord();
  }
}

bool UnformattedReader::failDamaged(IoStatus status) {
  return statement.fail(status,
                        "'%s' is cut short, or was not written with unformatted sequential access and this "
                        "CONVERT=; a file of plain bytes needs ACCESS='STREAM'",
                        connection.displayName());
}

bool UnformattedReader::startSubrecord() {
  File& file = connection.file;
  if (!file.fill(markerSize)) return statement.failInSystem("read");
  if (file.ahead().size() < markerSize) return failDamaged(IoStatus::BadRecordMarker);
  subrecord = decodeMarker(connection, file.ahead().data());
  left = subrecord.length;
  file.skip(markerSize);
  return true;
}

bool UnformattedReader::endSubrecord() {
  File& file = connection.file;
  if (!file.passOver(left) || !file.fill(markerSize)) return statement.failInSystem("read");
  if (file.ahead().size() < markerSize ||
      decodeMarker(connection, file.ahead().data()).length != subrecord.length)
    return failDamaged(IoStatus::CorruptFile);
  file.skip(markerSize);
  return true;
}

bool UnformattedReader::read(char* bytes, int64_t count) {
  while (count > 0) {
    if (left == 0 && !subrecord.isContinued)
      return statement.fail(IoStatus::ShortRecord, "the list asks for more data than the record holds");
    if (left == 0 && !(endSubrecord() && startSubrecord())) return false;
    int64_t wanted = std::min(count, left);
    int64_t done = connection.file.read(bytes, wanted);
    if (done < 0) return statement.failInSystem("read");
    if (done < wanted && connection.isStream()) return hitEndOfFile(statement);
    if (done < wanted && hasMarkers()) return failDamaged(IoStatus::CorruptFile);
    if (done < wanted) return statement.fail(IoStatus::ShortRecord, "the file ends inside the record");
    left -= done;
    bytes += done;
    count -= done;
  }
  return true;
}

void UnformattedReader::transfer(const Items& items) {
  if (items.first.isWideText()) {
    for (int64_t index = 0; index < items.count && !statement.hasFailed(); ++index)
      transfer(asNumbers(items[index]));
    return;
  }
  if (items.isContiguous())
    read(items.first.address, items.count * items.first.size);
  else
    for (int64_t index = 0; index < items.count && read(items[index].address, items.first.size);) ++index;
  if (!needsSwapping(connection, items.first)) return;
  for (int64_t index = 0; index < items.count; ++index) swapBytes(items[index]);
}

void UnformattedReader::finish() {
  if (statement.hasFailed() && statement.status != IoStatus::ShortRecord) return;
  if (connection.isDirect()) ++connection.nextRecord;
  while (hasMarkers() && endSubrecord() && subrecord.isContinued && startSubrecord()) {
  }
}

} // namespace ufort::runtime
