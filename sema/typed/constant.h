// Values known at compile time. They live in the arena and never change.
#pragma once

#include "sema/typed/type.h"

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/StringRef.h>

#include <complex>
#include <variant>

namespace ufort::typed {

struct Constant;

/// The components of a derived-type value, in order. Null is a null pointer, an unallocated
/// allocatable, or a component that was given no value.
using Structure = llvm::ArrayRef<const Constant*>;

/// One element. A real(4) is held as the double that equals it, and a BOZ literal as its bits.
using Scalar = std::variant<int64_t, double, std::complex<double>, bool, llvm::StringRef, Structure>;

struct Constant {
  Type type;
  llvm::ArrayRef<int64_t> extents;
  /// In array element order. A single element stands for all of them, so `a(1000000) = 0` stays small.
  llvm::ArrayRef<Scalar> elements;

  int64_t size() const {
    int64_t count = 1;
    for (int64_t extent : extents) count *= extent;
    return count;
  }
  const Scalar& at(int64_t index) const { return elements[elements.size() == 1 ? 0 : index]; }

  int64_t integer(int64_t index = 0) const { return std::get<int64_t>(at(index)); }
  double real(int64_t index = 0) const { return std::get<double>(at(index)); }
  std::complex<double> complex(int64_t index = 0) const { return std::get<std::complex<double>>(at(index)); }
  bool logical(int64_t index = 0) const { return std::get<bool>(at(index)); }
  llvm::StringRef text(int64_t index = 0) const { return std::get<llvm::StringRef>(at(index)); }
  Structure structure(int64_t index = 0) const { return std::get<Structure>(at(index)); }
};

} // namespace ufort::typed
