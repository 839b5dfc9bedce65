// Converts the text of a value in the data, or fails the statement with a message that says what is wrong.
#pragma once

#include "runtime/io/statement.h"

namespace ufort::runtime {

bool storeWhole(Statement& statement, std::string_view text, const Item& item);
bool storeBits(Statement& statement, std::string_view text, int bitsPerDigit, const Item& item);
bool storeLogical(Statement& statement, std::string_view text, const Item& item);

bool failBadValue(Statement& statement, std::string_view text, const Item& item);
bool failUnwantedUnit(Statement& statement, std::string_view unit);

} // namespace ufort::runtime
