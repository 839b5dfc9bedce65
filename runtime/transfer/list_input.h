// List-directed input, and the values in namelist input.
#pragma once

#include "runtime/transfer/list_scanner.h"

namespace ufort::runtime {

class ListReader {
public:
  explicit ListReader(Statement& statement) : statement(statement), scanner(statement) {}
  void transfer(const Items& items) { read(items, statement.itemUnit); }
  void finish();

  // Returns whether the list of values may go on.
  bool read(const Items& items, const ItemUnit& unit);
  bool readDefined(void* item, const DefinedBy& by);
  ListScanner& input() { return scanner; }

private:
  Statement& statement;
  ListScanner scanner;

  bool readPlainNumber(const Item& item);
  bool store(const ListValue& value, const Item& item);
  bool storePart(std::string_view text, const Item& part, const Item& whole);
};

} // namespace ufort::runtime
