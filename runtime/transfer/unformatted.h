// Unformatted input and output, for all three kinds of access.
#pragma once

#include "runtime/io/markers.h"
#include "runtime/io/statement.h"

namespace ufort::runtime {

class UnformattedWriter {
public:
  explicit UnformattedWriter(Statement& statement);
  void transfer(const Items& items);
  void finish();

private:
  Statement& statement;
  Connection& connection;
  int64_t room;                // left in the record
  int64_t subrecordLength = 0; // so far
  bool isContinuation = false;

  bool hasMarkers() const { return connection.settings.access == Access::Sequential; }
  // The length comes first, and a pipe cannot go back to fill it in.
  bool holdsRecord() const { return hasMarkers() && !connection.file.canSeek(); }
  bool startSubrecord();
  bool endSubrecord(bool isContinued);
  bool append(const char* bytes, int64_t count);
  bool write(const char* bytes, int64_t count);
};

class UnformattedReader {
public:
  explicit UnformattedReader(Statement& statement);
  void transfer(const Items& items);
  void finish();

private:
  Statement& statement;
  Connection& connection;
  Marker subrecord;
  int64_t left = INT64_MAX; // in the subrecord, or the direct-access record

  bool hasMarkers() const { return connection.settings.access == Access::Sequential; }
  bool startSubrecord();
  bool endSubrecord();
  bool read(char* bytes, int64_t count);
  bool failDamaged(IoStatus status);
};

// INQUIRE(IOLENGTH=).
class LengthCounter {
public:
  explicit LengthCounter(Statement& statement) : statement(statement) {}
  void transfer(const Items& items) { length += items.count * items.first.size; }
  void finish() { statement.defineResult(Specifier::IoLength, length); }

private:
  Statement& statement;
  int64_t length = 0;
};

} // namespace ufort::runtime
