// Values known at compile time. They live in the arena and never change.
#pragma once

#include "sema/typed/numeric_model.h"
#include "units/quad.h"

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/StringRef.h>

#include <algorithm>
#include <array>
#include <variant>

namespace ufort::typed {

struct Constant;

/// The components of a derived-type value, in order. Null is a null pointer, an unallocated
/// allocatable, or a component that was given no value.
using Structure = llvm::ArrayRef<const Constant*>;

/// An APFloat of one of the real kinds, in a form that needs no destructor.
class RealValue {
public:
  RealValue(const llvm::APFloat& value);
  llvm::APFloat value() const;
  /// Bit for bit.
  friend bool operator==(const RealValue&, const RealValue&) = default;

private:
  std::array<uint32_t, 4> bits{};
  llvm::APFloat::Semantics semantics;
};

struct ComplexValue {
  RealValue real;
  RealValue imaginary;

  friend bool operator==(const ComplexValue&, const ComplexValue&) = default;
};

/// Both are exact.
units::Quad toQuad(const llvm::APFloat& value);
llvm::APFloat toAPFloat(units::Quad value);
/// The fewest digits that give a finite value in its kind: `1.5e-3`.
std::string shortestText(const llvm::APFloat& value);
std::string decimalText(WideInteger value);

/// One element. A BOZ literal is held as its bits, and a character as it lies in memory.
using Scalar = std::variant<WideInteger, RealValue, ComplexValue, bool, llvm::StringRef, Structure>;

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

  WideInteger wideInteger(int64_t index = 0) const { return std::get<WideInteger>(at(index)); }
  /// For a bound, a count and the like. An integer(16) that does not fit gives the nearest that does.
  int64_t integer(int64_t index = 0) const {
    return static_cast<int64_t>(std::clamp<WideInteger>(wideInteger(index), INT64_MIN, INT64_MAX));
  }
  llvm::APFloat real(int64_t index = 0) const { return std::get<RealValue>(at(index)).value(); }
  const ComplexValue& complex(int64_t index = 0) const { return std::get<ComplexValue>(at(index)); }
  /// The double that is nearest to an integer or a real.
  double approximate(int64_t index = 0) const;
  /// Of a number.
  bool isZero(int64_t index = 0) const;
  bool logical(int64_t index = 0) const { return std::get<bool>(at(index)); }
  llvm::StringRef text(int64_t index = 0) const { return std::get<llvm::StringRef>(at(index)); }
  Structure structure(int64_t index = 0) const { return std::get<Structure>(at(index)); }
};

} // namespace ufort::typed
