// The record that a formatted READ is in, in an internal or an external file.
#pragma once

#include "runtime/io/statement.h"

namespace ufort::runtime {

class InputRecord {
public:
  explicit InputRecord(Statement& statement) : statement(statement) {
    if (statement.parent)
      origin = resume(statement.parent->place);
    else
      load();
  }

  // Where in the text a child statement found the record, which is its left tab limit.
  size_t origin = 0;

  // Without the line end. Valid until the record changes.
  std::string_view text() const { return statement.dataRecord; }
  bool isLastOfFile() const { return statement.isInternal && index + 1 >= statement.internal.count; }

  // What comes first in the later records, blanks and namelist comments aside, or 0. This may move `text`.
  char firstAfterComments();

  // Moves to the next record.
  bool advance() {
    pass();
    origin = 0;
    return load();
  }
  // Leaves the file after this record.
  void pass();
  // Leaves the file inside this record, for non-advancing input.
  void stopAt(size_t position);

  RecordPlace place(size_t position) const {
    return {.position = std::min(position, text().size()),
            .index = index,
            .text = text(),
            .lineEnd = lineEnd,
            .isLoaded = isLoaded};
  }
  // Goes on from where another statement has got to, and returns that position.
  size_t resume(const RecordPlace& place) {
    statement.dataRecord = place.text;
    index = place.index;
    lineEnd = place.lineEnd;
    isLoaded = place.isLoaded;
    origin = std::min(origin, place.position);
    return place.position;
  }

private:
  Statement& statement;
  size_t lineEnd = 0;
  int64_t index = 0; // in an internal file
  bool isLoaded = false;

  bool load();
  bool loadLine();
  bool loadBytes(size_t length, size_t following);
  bool failTooLong();
};

} // namespace ufort::runtime
