#include "runtime/transfer/input_record.h"

#include "runtime/io/encoding.h"
#include "runtime/support/words.h"
#include "runtime/transfer/start.h"

#include <utility>

namespace ufort::runtime {
namespace {

// The place of the first line feed or carriage return from `from` on, or the text's length.
size_t findLineEnd(std::string_view text, size_t from) {
  while (from + wordSize <= text.size()) {
    int count = bytesNotBelow(load<Word>(text.data() + from), '\r' + 1);
    if (count == wordSize) {
      from += wordSize;
      continue;
    }
    from += count;
    if (text[from] == '\n' || text[from] == '\r') return from;
    ++from;
  }
  while (from < text.size() && text[from] != '\n' && text[from] != '\r') ++from;
  return from;
}

} // namespace

bool InputRecord::load() {
  if (statement.isInternal) {
    const InternalFile& file = statement.internal;
    bool isPadded = statement.style == IoStyle::Formatted && statement.settings.pad != Pad::No;
    if (index >= file.count || (file.length == 0 && !isPadded)) return hitEndOfFile(statement);
    statement.dataRecord = {file.base + index * file.stride, static_cast<size_t>(file.length)};
    return true;
  }
  Connection& connection = *statement.connection;
  statement.dataRecord = {};
  if (connection.isDirect()) return seekDirectRecord(statement) && loadBytes(connection.recordLength, 0);
  if (connection.unread) return loadBytes(connection.unread->length, connection.unread->lineEnd);
  if (connection.file.position() == 0 && !interpretByteOrderMark(connection.file))
    return statement.failInSystem("read");
  return loadLine();
}

bool InputRecord::failTooLong() {
  return statement.fail(IoStatus::RecordTooLong, "a formatted record can have at most %zu characters",
                        longestFormattedRecord);
}

bool InputRecord::loadBytes(size_t length, size_t following) {
  File& file = statement.connection->file;
  if (length > longestFormattedRecord) return failTooLong();
  if (!file.fill(length + following)) return statement.failInSystem("read");
  std::string_view bytes = file.ahead();
  statement.dataRecord = {bytes.data(), std::min(length, bytes.size())};
  lineEnd = std::min(following, bytes.size() - text().size());
  return isLoaded = true;
}

bool InputRecord::loadLine() {
  File& file = statement.connection->file;
  size_t length = 0;
  while ((length = findLineEnd(file.ahead(), length)) == file.ahead().size()) {
    if (length >= longestFormattedRecord) return failTooLong();
    if (!file.fill(length + 1)) return statement.failInSystem("read");
    if (file.ahead().size() == length) return length == 0 ? hitEndOfFile(statement) : loadBytes(length, 0);
  }
  if (file.ahead()[length] == '\n') return loadBytes(length, 1);
  if (!file.fill(length + 2)) return statement.failInSystem("read");
  return loadBytes(length, file.ahead().size() > length + 1 && file.ahead()[length + 1] == '\n' ? 2 : 1);
}

char InputRecord::firstAfterComments() {
  if (statement.isInternal) {
    const InternalFile& file = statement.internal;
    for (int64_t later = index + 1; later < file.count; ++later) {
      const char* start = file.base + later * file.stride;
      if (const char* first = skipComments(start, start + file.length); first != start + file.length)
        return *first;
    }
    return 0;
  }
  File& file = statement.connection->file;
  const size_t length = text().size();
  bool isInComment = false;
  char first = 0;
  for (size_t offset = length; first == 0 && file.fill(offset + 1) && offset < file.ahead().size();
       ++offset) {
    const char* next = file.ahead().begin() + offset;
    isInComment = *next == '!' || (isInComment && *next != '\n' && *next != '\r');
    if (!isInComment && blankLength(next, next + 1) == 0) first = *next;
  }
  statement.dataRecord = {file.ahead().data(), length};
  return first;
}

void InputRecord::pass() {
  ++index;
  if (!std::exchange(isLoaded, false)) return;
  Connection& connection = *statement.connection;
  connection.file.skip(text().size() + lineEnd);
  connection.unread.reset();
  connection.nextRecord += connection.nextRecord != 0;
}

void InputRecord::stopAt(size_t position) {
  if (!isLoaded) return;
  position = std::min(position, text().size());
  statement.connection->file.skip(position);
  statement.connection->unread = {text().size() - position, lineEnd};
}

} // namespace ufort::runtime
