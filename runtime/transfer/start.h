// Checks a READ or WRITE statement against its unit, and positions the file for it.
#pragma once

#include "runtime/io/statement.h"

namespace ufort::runtime {

// Once this succeeds the connection is busy, until the statement ends.
bool startExternalTransfer(Statement& statement);

// Fails the statement with an end-of-file condition.
bool hitEndOfFile(Statement& statement);

// Moves a direct-access file to its `nextRecord`, which for input must exist.
bool seekDirectRecord(Statement& statement);

} // namespace ufort::runtime
