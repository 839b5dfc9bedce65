// Source lines as HTML, in which names carry their units and findings are marked.
#pragma once

#include "checking/reports/names.h"

#include <llvm/ADT/StringMap.h>

namespace ufort::checking {

/// Safe in an element, in an attribute, and in a script element that holds data.
std::string escapeHtml(llvm::StringRef text);

/// `speed: m/s`, and how that is known.
std::string describeUnit(const sema::EntityUnit& unit);
llvm::StringRef describeOrigin(sema::UnitOrigin origin);

class Listing {
public:
  Listing(const Analysis& analysis, const NameIndex& names);

  /// The contents of a list item. `marks` may lie on any lines of the file. With `hasTitles` the units show
  /// even where scripts do not run.
  std::string line(llvm::StringRef path, unsigned number, llvm::ArrayRef<WrittenRange> marks,
                   bool hasTitles) const;

private:
  const SourceManager& sources;
  const NameIndex& names;
  llvm::StringMap<ast::SourceForm> forms;
};

} // namespace ufort::checking
