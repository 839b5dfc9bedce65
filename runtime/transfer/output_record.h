// The record that a formatted WRITE is filling, in an internal or an external file.
#pragma once

#include "runtime/io/statement.h"

namespace ufort::runtime {

class OutputRecord {
public:
  explicit OutputRecord(Statement& statement);

  // Where a child statement found the record, which is its left tab limit.
  size_t origin = 0;
  // It may be beyond what is written; the gap becomes blank if more is.
  size_t position = 0;

  // Room for `count` characters at the position, which moves past them. Null once the statement has failed.
  char* field(size_t count) {
    if (position + count > capacity && !grow(position + count)) [[unlikely]]
      return nullptr;
    char* start = data + position;
    for (char* gap = data + length; gap < start; ++gap) *gap = ' ';
    position += count;
    length = std::max(length, position);
    return start;
  }

  bool write(std::string_view text) {
    char* start = field(text.size());
    if (start && !text.empty()) std::memmove(start, text.data(), text.size());
    return start != nullptr;
  }

  bool fill(char character, size_t count) {
    char* start = field(count);
    if (start) std::memset(start, character, count);
    return start != nullptr;
  }

  std::string_view written() const { return {data, length}; }
  // How many more characters the record can hold.
  size_t room() const { return limit - std::min(limit, position); }
  bool isLastOfFile() const { return statement.isInternal && index + 1 >= statement.internal.count; }

  // Ends the record and starts the next.
  bool advance();
  // Ends the statement, and the record with it unless it `staysOpen`.
  void finish(bool staysOpen);
  RecordPlace place() const { return {position, index, data, length, capacity, limit}; }
  // Goes on from where another statement has got to.
  void resume(const RecordPlace& place);
  // Passes on what has been written, which can then no longer be changed.
  bool release();

private:
  Statement& statement;
  char* data = nullptr;
  size_t length = 0;
  size_t capacity = 0;
  size_t limit = 0;
  int64_t index = 0; // in an internal file

  bool start();
  bool end();
  bool grow(size_t wanted);
};

} // namespace ufort::runtime
