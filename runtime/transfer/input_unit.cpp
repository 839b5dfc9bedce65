// In a file of its own, so that only programs that read items with units link the catalogue.
#include "runtime/transfer/active_statement.h"

void ufort_io_input_unit(void* statement, const char* table, int32_t precedesText) {
  ufort::runtime::statementOf(statement).itemUnit = {table, &ufort_unit_reader, precedesText != 0};
}
