// A child statement goes on in its parent's record, and never ends that.
#pragma once

#include "runtime/io/statement.h"

// The innermost on this thread. The program's procedure may be in a shared library, with a runtime of its
// own. NOLINTNEXTLINE(readability-identifier-naming)
extern "C" __attribute__((visibility("default"))) thread_local constinit ufort::runtime::Parent* ufort_parent;

namespace ufort::runtime {

// What a child names for the unit of an internal file.
inline constexpr int32_t internalUnit = -2;

// Null if the statement is not on the unit of one that is waiting.
inline Parent* findParent(const Statement& statement) {
  Parent* parent = statement.isInternal ? nullptr : ufort_parent;
  while (parent && parent->unit != statement.unit) parent = parent->outer;
  return parent;
}

// Takes the parent's file and modes, if the statement may be its child.
bool joinParent(Statement& child, Parent& parent);

// An unformatted child hands its items to its parent.
class ForwardedTransfer {
public:
  explicit ForwardedTransfer(Statement& statement) : statement(statement) {}

  void transfer(const Items& items);
  void finish() {}

private:
  Statement& statement;
};

} // namespace ufort::runtime
