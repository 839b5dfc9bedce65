// Writes a row of a table, and before the first a header of the items' names and units.
#pragma once

#include "runtime/tables/table.h"

namespace ufort::runtime::tables {

class Writer {
public:
  Writer(Table& table, const Connection& connection)
      : table(table), mayContinue(connection.file.canSeek() && connection.file.position() != 0) {}

  void begin(Statement& statement);
  void transfer(Statement& statement, const Items& items);
  // Nothing is written unless the whole row is right.
  void finish(Statement& statement);

private:
  Table& table;
  // Whether the file had something before its position when it became a table, which may be a header.
  bool mayContinue;
  bool lacksLineEnd = false;

  std::string row;
  size_t column = 0;
  // While there is no header, the columns for it.
  std::optional<Layout> draft;
  // For each column, the unit that was last found to be the header's.
  std::vector<UnitTable> checked;
  uint64_t checkedHeader = 0;

  Layout& layout() { return draft ? *draft : table.header->layout; }
  bool findOwnHeader(Statement& statement);
  bool startCell(Statement& statement, const char* suffix);
  void appendValue(Statement& statement, const Item& item);
  std::string headerText();
};

} // namespace ufort::runtime::tables
