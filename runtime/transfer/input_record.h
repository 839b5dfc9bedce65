// The record that a formatted READ is in, in an internal or an external file.
#pragma once

#include "runtime/io/statement.h"

namespace ufort::runtime {

class InputRecord {
public:
  explicit InputRecord(Statement& statement) : statement(statement) { load(); }

  // From the left tab limit, without the line end. Valid until the record changes.
  std::string_view text() const { return statement.dataRecord; }
  bool isLastOfFile() const { return statement.isInternal && index + 1 >= statement.internal.count; }

  // What comes first in the later records, blanks and namelist comments aside, or 0. This may move `text`.
  char firstAfterComments();

  // Moves to the next record.
  bool advance() {
    pass();
    return load();
  }
  // Leaves the file after this record.
  void pass();
  // Leaves the file inside this record, for non-advancing input.
  void stopAt(size_t position);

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
