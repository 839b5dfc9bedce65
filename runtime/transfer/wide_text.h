// Characters of kind 4 in formatted I/O, whose records are bytes.
//
// An external file has UTF-8 if it was opened with that ENCODING, and otherwise Latin-1, with a question mark
// for any other character. An internal file of kind 4 is read from a copy in UTF-8. It is written by way of a
// copy with one byte for each character, so that every column is where the format says.
#pragma once

#include "runtime/io/statement.h"

namespace ufort::runtime {

void openWideFile(Statement& statement, const InternalFile& file);
// Passes on what has been written to the copy. After a character that needs recoding, that must be done
// before the format may move left.
void updateWideFile(Statement& statement);

// Whether a record has other bytes for a character item than the item itself has.
inline bool isRecoded(const Statement& statement, const Item& item) {
  return item.isWideText() || (statement.isWideInternal && item.type == ItemType::Character);
}

inline bool isUtf8(const Statement& statement) { return statement.settings.encoding == Encoding::Utf8; }
// The bytes of one character in such a record.
int utf8Length(const char* next, const char* end);

std::string_view recode(Statement& statement, const Item& item);
// The bytes for a record. They last until the next call, and must be written exactly once.
inline std::string_view textToWrite(Statement& statement, const Item& item) {
  return isRecoded(statement, item) ? recode(statement, item) : item.text();
}
// Assigns bytes of a record to an item.
void storeText(const Statement& statement, std::string_view text, const Item& item);

} // namespace ufort::runtime
