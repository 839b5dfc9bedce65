// Finds the loops whose trips are independent columns: each has loops of its own, and neighbours lie side by
// side in memory. Such a loop can take a strip of columns at a time through each part of its body, which the
// vectorizer then finds innermost. Every variable is still read and written in the same sequence.
#pragma once

#include "codegen/analysis/references.h"

namespace ufort::codegen {

/// Either some assignments and IF constructs, or a loop that has the same trips in every column.
struct Stage {
  Statements statements;
  const typed::Do* loop = nullptr;
  std::vector<Stage> inner;
  /// Whether the loop only updates the same places on each trip, so that several trips can share the loading
  /// and storing of those.
  bool accumulates = false;
};

struct Strips {
  std::vector<Stage> stages;
  /// The scalars that carry a column's value from one stage to another.
  llvm::SmallVector<const typed::Symbol*, 4> carried;
  bool accumulates = false;
};

std::optional<Strips> findStrips(const typed::Do& outer);

/// Whether the statements, as the body of the loop, store into elements of an array of which they use others,
/// and the subscripts prove that no two trips share one. LLVM would have to test that at run time.
bool hasProvenIndependence(const typed::Do& loop, typed::Block statements);

} // namespace ufort::codegen
