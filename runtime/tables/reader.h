// Reads a row of a table: an item from each column in turn, converted from the column's unit.
#pragma once

#include "runtime/tables/table.h"
#include "runtime/units/converter.h"

#include <map>

namespace ufort::runtime::tables {

class Reader {
public:
  explicit Reader(Table& table) : table(table) {}

  void begin(Statement& statement);
  void transfer(Statement& statement, const Items& items);
  void finish(Statement& statement);

private:
  // How the numbers of one unit become the values of one item.
  struct Conversion {
    DecimalConverter real;
    DecimalConverter imaginary; // takes no offset
    bool isIdentity;
  };
  // What a column was last read with.
  struct Recent {
    UnitTable item = nullptr; // null for a unitless one
    Conversion* conversion = nullptr;
  };

  Table& table;
  Row row;
  bool hasRow = false;
  size_t column = 0;

  std::map<std::pair<UnitTable, std::string>, Conversion> conversions;
  std::vector<Recent> recent;
  uint64_t recentHeader = 0;

  // What the statement has changed, so that a failure can undo it.
  Vector<std::span<char>> changed;
  Text oldValues;
  std::string buffer;

  bool findHeader(Statement& statement);
  bool loadRow(Statement& statement);
  bool isPassedOver() const;
  bool checkShape(Statement& statement);
  void passRow(Connection& connection);

  void remember(char* address, size_t size);
  bool readQuickly(const Statement& statement, const Item& item);
  bool read(Statement& statement, const Item& item, bool isImaginary);
  bool readNumber(Statement& statement, std::string_view cell, const Item& item, bool isImaginary);
  Conversion* conversionFor(Statement& statement, UnitTable item, std::string_view unit, bool isColumns);
  Conversion* conversionOfColumn(Statement& statement, UnitTable item);
  bool fail(Statement& statement, IoStatus status, const std::string& problem) const;
};

} // namespace ufort::runtime::tables
