// In a file of its own, so that only programs that read units or have tables link the catalogue.
#include "runtime/transfer/active_statement.h"

void ufort_io_input_unit(void* statement, const char* table, int32_t precedesText) {
  ufort::runtime::statementOf(statement).itemUnit = {table, &ufort_unit_reader, precedesText != 0};
}

void ufort_io_allow_table(void* statement) {
  ufort::runtime::statementOf(statement).makeTable = ufort_unit_table;
}
