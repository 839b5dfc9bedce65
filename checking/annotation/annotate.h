// `--write`: the source files with their inferred units as comments.
#pragma once

#include "checking/analysis.h"

#include <map>

namespace ufort::checking {

struct Annotated {
  /// The new bytes of each file that changes, by path.
  std::map<std::string, std::string> files;
  /// How many entities have gained a comment.
  size_t count = 0;
  /// How many get none, because the findings would then be other ones.
  size_t withheld = 0;
};

/// Checks the program again with the comments in place, until there are no more to add. So the result has the
/// same findings, and annotating it would change nothing.
Annotated annotate(const Analysis& analysis, const Host& host);

} // namespace ufort::checking
