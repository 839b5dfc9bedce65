// The statements that transfer no data. Each runs once all of its specifiers are known.
#pragma once

#include "runtime/io/statement.h"

namespace ufort::runtime {

void openUnit(Statement& statement);
void closeUnit(Statement& statement);
void inquire(Statement& statement);
void backspaceUnit(Statement& statement);
void rewindUnit(Statement& statement);
void endFile(Statement& statement);
void flushUnit(Statement& statement);
void waitForUnit(Statement& statement);

// Waits for the statement's turn at its unit. Null if that has no connection.
Connection* claimConnection(Statement& statement);
// Sets the statement's connection. A unit that has none is opened, as `fort.N`.
bool connectImplicitly(Statement& statement, Form form);

// Sets the statement's connection, if there is one. Fails if another statement is using it.
bool findIdleConnection(Statement& statement);

// Turns the statement's connection from reading to writing.
bool prepareToWrite(Statement& statement);

} // namespace ufort::runtime
