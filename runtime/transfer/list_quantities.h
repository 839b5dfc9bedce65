// Reads list-directed or namelist values, with their units, into a scalar or an array that has a unit.
#pragma once

#include "runtime/transfer/list_scanner.h"

namespace ufort::runtime {

// Every value has a unit, or only the first or only the last does, and it holds for all. After a failure the
// items are as they were. Returns whether the list of values may go on.
bool readQuantities(Statement& statement, ListScanner& scanner, const Items& items, const ItemUnit& unit);

} // namespace ufort::runtime
