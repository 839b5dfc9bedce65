// A reduction as a few running values and a step that takes in one element, and the loops that drive it.
#pragma once

#include "codegen/intrinsics/support.h"

namespace ufort::codegen {

using State = llvm::SmallVector<llvm::Value*, 4>;

/// One element, as a reducer sees it.
struct Term {
  Value value;
  /// An i1: whether the mask lets it count. If not, the value is arbitrary.
  llvm::Value* isSelected;
  /// From zero, in each dimension that is being reduced.
  Extents position;
};

/// The functions may run long after they are made, so they capture by value.
struct Reducer {
  State initial;
  std::function<State(const State&, const Term&)> step;
  /// For a search, where few terms matter: an i1 that says whether to take the step at all.
  std::function<llvm::Value*(const State&, const Value&)> matters = nullptr;
  /// Whether the first term that matters ends the search.
  bool stopsAtFirst = false;
};

/// What is being reduced.
struct Terms {
  ArrayValue array;
  std::function<Value(Index)> mask;
  /// An i1: whether to start from the far end.
  llvm::Value* isBackward = nullptr;
  /// Whether computing an element twice does no harm.
  bool isRepeatable = true;
};

/// Over all elements.
State reduceAll(Context& context, const Reducer& reducer, const Terms& terms);
/// Over one vector along the axis. `lane` indexes the other dimensions.
State reduceLane(Context& context, const Reducer& reducer, const Terms& terms, const Axis& axis, Index lane);
/// Over every vector along the axis at once, reading the terms in array element order. Gives the way to
/// look up each vector's state afterwards.
std::function<State(Index)> reduceLanes(Context& context, const Reducer& reducer, const Terms& terms,
                                        const Axis& axis);

} // namespace ufort::codegen
