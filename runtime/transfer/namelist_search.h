// Finds a namelist group among other groups, comments and free text.
#pragma once

#include "runtime/transfer/list_scanner.h"

namespace ufort::runtime {

// Moves past the `&name` of the statement's group. One inside a string or a comment does not count.
bool findGroup(Statement& statement, ListScanner& input);

} // namespace ufort::runtime
