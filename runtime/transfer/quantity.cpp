#include "runtime/transfer/quantity.h"

#include <cinttypes>

namespace ufort::runtime {

bool checkConcrete(Statement& statement, const ItemUnit& unit) {
  return !unit.isAbstract ||
         statement.fail(IoStatus::BadPhysicalUnit,
                        "item %" PRId64
                        " has an abstract unit, which cannot be read or written; use UNITLESS, "
                        "or leave units out of this statement",
                        statement.itemCount + 1);
}

bool InputConverter::fail() {
  std::string_view message = unit.reader->message();
  return statement.fail(IoStatus::BadPhysicalUnit, "%.*s", static_cast<int>(message.size()), message.data());
}

bool InputConverter::setUnit(std::string_view text) {
  conversion = unit.reader->find(unit.table, text);
  return conversion != nullptr || fail();
}

// A search that fails leaves the current conversion valid, and after one that succeeds it is replaced.
bool InputConverter::knows(std::string_view text) { return unit.reader->find(unit.table, text) != nullptr; }

} // namespace ufort::runtime
