#include "runtime/transfer/children.h"

#include "runtime/transfer/active_statement.h"

#include <utility>

// NOLINTNEXTLINE(readability-identifier-naming)
thread_local constinit ufort::runtime::Parent* ufort_parent = nullptr;

namespace ufort::runtime {

bool joinParent(Statement& child, Parent& parent) {
  const Statement& waiting = parent.statement;
  const bool isFormatted = waiting.style != IoStyle::Unformatted;
  if (child.verb != waiting.verb || (child.style != IoStyle::Unformatted) != isFormatted)
    return child.fail(IoStatus::Conflict, "a procedure for defined I/O can only do %s %s on this unit",
                      isFormatted ? "a formatted" : "an unformatted",
                      waiting.verb == IoVerb::Read ? "READ" : "WRITE");
  if (child.has(Specifier::Rec) || child.has(Specifier::Pos))
    return child.fail(IoStatus::Conflict, "a procedure for defined I/O cannot use REC= or POS= on this unit");
  child.parent = &parent;
  child.connection = waiting.connection;
  child.isInternal = waiting.isInternal;
  child.isWideInternal = waiting.isWideInternal;
  child.internal = waiting.internal;
  child.settings.inherit(waiting.settings);
  child.settings.advance = Advance::No;
  if (child.settings.units == UnitsMode::Header) child.settings.units = UnitsMode::No;
  return true;
}

void ForwardedTransfer::transfer(const Items& items) {
  auto& parent = static_cast<ActiveStatement&>(statement.parent->statement);
  std::visit([&](auto& transfer) { transfer.transfer(items); }, parent.transfer);
  // It is for the procedure to say whether its parent has failed.
  if (parent.hasFailed())
    statement.fail(std::exchange(parent.status, IoStatus::Success), "%s", parent.message.terminated());
}

} // namespace ufort::runtime
