// Data that a spreadsheet or another country wrote often fails to read because of its punctuation.
#pragma once

#include "runtime/io/statement.h"

namespace ufort::runtime {

bool startsWithTypographicQuote(std::string_view text);

// Adds to the message of a statement that failed on `value`, a part of its current record, if semicolons,
// decimal commas or quotes look like the cause. `isString` says that the value is for a character item.
void explainPunctuation(Statement& statement, std::string_view value, bool isString);

} // namespace ufort::runtime
