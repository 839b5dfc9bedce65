// The connections between unit numbers and files. Only the thread that has claimed a unit may use its
// connection.
#pragma once

#include "runtime/io/file.h"
#include "runtime/io/header_table.h"
#include "runtime/io/settings.h"
#include "runtime/io/unit_claim.h"

#include <optional>

namespace ufort::runtime {

// What INQUIRE gives as the RECL of a file that was opened without one.
inline constexpr int64_t defaultRecordLength = INT32_MAX;
// A formatted record is held in memory, so a file that has no line ends must be refused at some point.
inline constexpr size_t longestFormattedRecord = size_t{1} << 30;

// What is left of a record that non-advancing input has read a part of.
struct UnreadRecord {
  size_t length;
  size_t lineEnd; // the bytes that follow it
};

// A record that non-advancing output has written a part of.
struct UnfinishedRecord {
  size_t written = 0; // already in the file
  size_t held = 0;    // at the start of `Connection::record`: what lay beyond the position
  bool needsLineEnd = false;
};

struct Connection {
  int32_t number = 0;
  Text name; // empty for a scratch file
  File file;
  Settings settings;
  int64_t recordLength = defaultRecordLength;

  // The record that is read next: a REC= value, or a line for messages. 0 if that is not known.
  int64_t nextRecord = 1;
  bool isBusy = false;    // in a READ or WRITE statement
  bool isPastEnd = false; // after the endfile record
  std::optional<UnreadRecord> unread;
  UnfinishedRecord unfinished;
  Text record;                  // being written
  HeaderTable* table = nullptr; // once a statement has had UNITS='HEADER'

  bool isFormatted() const { return settings.form == Form::Formatted; }
  bool isDirect() const { return settings.access == Access::Direct; }
  bool isStream() const { return settings.access == Access::Stream; }
  bool swapsBytes() const { return settings.convert == Convert::BigEndian; }
  const char* displayName() { return name.empty() ? "(scratch file)" : name.terminated(); }

  // Ends a record that non-advancing output left open. On failure the reason is in errno.
  bool finishRecord();
};

// These give null if there is none. The standard units are connected from the start.
Connection* findConnection(int64_t number);
Connection* findConnection(const struct stat& file, UnitClaim& claim);

// To a descriptor, or to a stream if that is not null.
Connection& addConnection(int32_t number, int descriptor, std::FILE* stream);
// On failure the reason is in errno, and the connection is gone all the same.
bool removeConnection(Connection& connection);

// A number for NEWUNIT=.
int32_t claimUnusedNumber(UnitClaim& claim);

} // namespace ufort::runtime
