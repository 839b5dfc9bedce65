// Says where `!= unit` comments would declare the units that were inferred.
#pragma once

#include "checking/analysis.h"
#include "editing/saved_file.h"

namespace ufort::checking {

struct UnitComments {
  editing::NewLines lines;
  /// How many entities they name.
  size_t count = 0;
};

/// By path, for the project's own files. Each comment stands on a line of its own above the declaration. An
/// entity gets none where that might not hold wherever the text is read: in a header whose readers disagree,
/// in a branch of the preprocessor that the declaration's start is not in, or under a name that a macro
/// makes.
std::map<std::string, UnitComments> proposeComments(const Analysis& analysis);

} // namespace ufort::checking
