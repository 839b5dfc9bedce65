// The three things that an expression lowers to: a scalar value, a variable, or an array of values.
// Lengths, bounds, extents, strides and indices are always i64.
#pragma once

#include "sema/typed/type.h"

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/SmallVector.h>

#include <functional>
#include <optional>

namespace llvm {
class MDNode;
class Value;
} // namespace llvm

namespace ufort::codegen {

/// A scalar. `ir` is an iN, a float or double, a {re, im} structure, or an i1 for a logical of any kind.
/// For a character or a derived type it is the address of the data, which may be a variable's own.
struct Value {
  typed::Type type;
  llvm::Value* ir = nullptr;
  /// Of a character; never negative. For a polymorphic value, its type word: see objects/dynamic_types.h.
  llvm::Value* length = nullptr;
};

/// What loads and stores of some storage may assume.
struct Access {
  /// Null if it may alias anything.
  llvm::MDNode* aliasTag = nullptr;
  bool isVolatile = false;
};

struct Dimension {
  llvm::Value* lower = nullptr;
  /// Never negative, but -1 in the last dimension of an assumed-size array.
  llvm::Value* extent = nullptr;
  llvm::Value* stride = nullptr;
};

using Extents = llvm::SmallVector<llvm::Value*, 4>;
/// A position in an array: an offset from zero in each dimension.
using Index = llvm::ArrayRef<llvm::Value*>;

/// A scalar or an array in memory.
struct Variable {
  typed::Type type;
  /// Of the first element. Null at run time if it is absent, unallocated or disassociated.
  llvm::Value* address = nullptr;
  /// As in Value.
  llvm::Value* length = nullptr;
  llvm::SmallVector<Dimension, 2> dimensions;
  Access access;
  /// Strides count elements, except where they might not be whole, as in `a(:)%z` for a complex `z`.
  bool hasByteStrides = false;
  /// Whether its elements are known at compile time to lie end to end.
  bool isContiguous = true;
  /// Whether it lies in a temporary, which no assignment can overlap.
  bool isTemporary = false;

  int rank() const { return static_cast<int>(dimensions.size()); }
  Extents extents() const {
    Extents result;
    for (const Dimension& dimension : dimensions) result.push_back(dimension.extent);
    return result;
  }
};

/// An array expression, as a shape and a way to compute any element. Making one evaluates its scalar
/// parts; `element` emits the rest wherever the builder then is, and may be called any number of times.
/// A scalar is an array of rank 0, whose `element` ignores the index.
struct ArrayValue {
  typed::Type type;
  Extents extents;
  /// Of each element, as in Value.
  llvm::Value* length = nullptr;
  std::function<Value(Index)> element;
  /// Where the elements are, if they are in memory already.
  std::optional<Variable> storage;

  int rank() const { return static_cast<int>(extents.size()); }
};

} // namespace ufort::codegen
