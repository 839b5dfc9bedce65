// Where in its variable a designator with constant subscripts lies, for DATA and EQUIVALENCE.
#pragma once

#include "sema/constants/fold.h"

namespace ufort::sema {

/// The elements of a designator, as byte offsets from the start of its variable.
struct Places {
  struct Dimension {
    int64_t count = 0;
    /// Bytes from one element to the next, or with `indices` for each unit of the index.
    int64_t stride = 0;
    /// A vector subscript.
    const typed::Constant* indices = nullptr;
  };

  int64_t offset = 0;
  llvm::SmallVector<Dimension, 4> dimensions;
  /// Of each element.
  typed::Type type;

  int64_t count() const;
  /// Of an element, in array element order.
  int64_t offsetOf(int64_t index) const;
  bool isContiguous() const;
};

/// Nothing, reported, if a subscript is not constant or is out of range, or if the way leads through a
/// pointer.
std::optional<Places> findPlaces(Context& context, const typed::Expr& designator,
                                 const Bindings& bindings = Bindings());

/// The value of an integer expression that must be constant once the implied DO variables are bound.
std::optional<int64_t> boundInteger(Context& context, const typed::Expr& expr, const Bindings& bindings);

} // namespace ufort::sema
