// What the handle of an I/O statement points to.
#pragma once

#include "runtime/transfer/children.h"
#include "runtime/transfer/formatted_input.h"
#include "runtime/transfer/formatted_output.h"
#include "runtime/transfer/list_input.h"
#include "runtime/transfer/list_output.h"
#include "runtime/transfer/unformatted.h"

#include <variant>

namespace ufort::runtime {

// Until its first item, a statement is still being given its specifiers.
struct NotStarted {
  void transfer(const Items& /*items*/) {}
  void finish() {}
};

struct ActiveStatement : Statement {
  std::variant<NotStarted, FormattedWriter, FormattedReader, ListWriter, ListReader, UnformattedWriter,
               UnformattedReader, ForwardedTransfer, LengthCounter, RowTransfer>
      transfer;
  ActiveStatement* nextIdle = nullptr;
};

DefinedOutcome transferDefined(ActiveStatement& statement, void* item, const DefinedBy& by, bool mayDecline);

inline ActiveStatement& statementOf(void* handle) { return *static_cast<ActiveStatement*>(handle); }

} // namespace ufort::runtime
