// What the styles of I/O share in transferring numbers with physical units.
#pragma once

#include "runtime/io/statement.h"
#include "runtime/numbers/scan.h"

namespace ufort::runtime {

// An abstract unit has no text, as it differs from call to call.
bool checkConcrete(Statement& statement, const ItemUnit& unit);

// Converts numbers from a unit that the data names to the unit of an item.
class InputConverter {
public:
  InputConverter(Statement& statement, const ItemUnit& unit) : statement(statement), unit(unit) {}

  // Chooses the unit of the numbers to come. An empty text is a missing unit.
  bool setUnit(std::string_view text);
  // The same, if the item has met this text before. Otherwise nothing changes.
  bool recallUnit(std::string_view text) {
    InputConversion* known = unit.reader->recall(unit.table, text);
    return known != nullptr && (conversion = known) != nullptr;
  }
  // Whether `setUnit` would succeed.
  bool knows(std::string_view text);
  // `item` is integer or real.
  bool store(const Number& number, const Item& item, bool isImaginary = false) {
    return unit.reader->store(conversion, number, item, isImaginary, statement.settings.round) || fail();
  }

private:
  Statement& statement;
  const ItemUnit& unit;
  InputConversion* conversion = nullptr;

  bool fail();
};

} // namespace ufort::runtime
