// The names in a program's source that stand for something with a unit, by where their authors wrote them.
#pragma once

#include "checking/analysis.h"

#include <map>

namespace ufort::checking {

struct NameIndex {
  struct Use {
    unsigned line;
    /// In characters, from 1.
    unsigned column;
    unsigned endColumn;
    /// An index into `units`.
    size_t unit;
  };

  /// One for each entity, and one more for each other unit that it has in some place.
  std::vector<sema::EntityUnit> units;
  /// By path, in the order of the text.
  std::map<std::string, std::vector<Use>, std::less<>> uses;
};

NameIndex indexNames(const Analysis& analysis);

} // namespace ufort::checking
