// Namelist input and output. The whole group is transferred when the statement ends.
#pragma once

#include "runtime/io/statement.h"

namespace ufort::runtime {

void readNamelist(Statement& statement);
void writeNamelist(Statement& statement);

inline std::span<const Axis> axesOf(const Statement& statement, const NamelistEntry& entry) {
  return {statement.axes.data() + entry.firstAxis, entry.rank};
}

// Calls `visit` with each component of `parent`, or each object if that is null, for as long as it returns
// true.
template <typename Visit>
bool forEachMember(const Statement& statement, const NamelistEntry* parent, const Visit& visit) {
  int32_t depth = parent ? parent->depth + 1 : 0;
  for (const NamelistEntry* entry = parent ? parent + 1 : statement.namelist.begin();
       entry != statement.namelist.end() && entry->depth >= depth; ++entry)
    if (entry->depth == depth && !visit(*entry)) return false;
  return true;
}

} // namespace ufort::runtime
