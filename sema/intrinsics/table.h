// An intrinsic procedure is a row: its dummies, and how its result's type, shape and unit follow from them.
#pragma once

#include "sema/typed/expr.h"
#include "sema/typed/intrinsic.h"

namespace ufort::sema {

/// What an argument's unit must be.
enum class ArgumentUnit : uint8_t {
  Unitless,
  Any,
  /// Equivalent to that of every other Alike argument of the call.
  Alike,
  /// RADIAN or unitless.
  Angle,
  /// Any unit; it is a factor of the result's.
  Factor,
};

enum class ResultUnit : uint8_t {
  Unitless,
  /// That of the Alike arguments.
  Alike,
  /// The square root of that of the Alike argument.
  SquareRoot,
  /// The product of those of the Factor arguments.
  Product,
};

/// A set of typed::Category, one bit for each.
using Categories = uint16_t;
constexpr Categories only(typed::Category category) { return 1U << static_cast<unsigned>(category); }

/// How an argument's type relates to the first argument's.
enum class Match : uint8_t {
  Free,
  /// The same type and kind.
  Same,
  /// The same type. As in gfortran the kinds may differ, and all such arguments are cast to the largest.
  Widest,
  /// The same type, cast to the first argument's kind.
  Narrowed,
  /// A constant that selects the result's kind.
  Kind,
  /// A dimension of the first argument.
  Dimension,
};

enum class Ranks : uint8_t {
  /// Any rank, and conformable with the first argument.
  Conformable,
  Scalar,
  Vector,
  Matrix,
  VectorOrMatrix,
  Array,
  Any,
};

enum class Use : uint8_t {
  Value,
  /// Only its type, shape or status matters, so it need not be constant or even defined.
  Inquired,
  /// The intrinsic defines it.
  Changed,
};

struct IntrinsicDummy {
  const char* name = nullptr;
  Categories categories = 0;
  Match match = Match::Free;
  Ranks ranks = Ranks::Conformable;
  ArgumentUnit unit = ArgumentUnit::Unitless;
  Use use = Use::Value;
  bool isOptional = false;
  /// The type that it must have, if that is one of an intrinsic module.
  const char* typeName = nullptr;
};

enum class ResultType : uint8_t {
  /// It is a subroutine.
  None,
  /// That of the first argument.
  Same,
  /// That of the first argument, or of its parts if it is complex.
  SamePart,
  /// These have the default kind unless there is a KIND argument.
  Integer,
  Real,
  Complex,
  Logical,
  Character,
  Integer2,
  Integer8,
  Real4,
  Real8,
  Complex8,
  /// That of the second argument, or of the third.
  Second,
  Third,
  /// That of the arguments, which as characters give the length of the longest.
  Longest,
  /// The complex type of the widest real argument.
  OfParts,
  /// A character of the first argument's kind, and of a length that depends on values.
  Text,
  /// The same, as many times longer than the first argument as the second says.
  Repeated,
  /// A date as C's `ctime` writes it.
  Date,
  /// C_PTR, or for a procedure C_FUNPTR.
  CAddress,
  IeeeClass,
};

enum class ResultShape : uint8_t {
  Elemental,
  Scalar,
  /// That of the first argument.
  Same,
  /// A scalar, or with DIM the first argument's shape without that dimension.
  Reduced,
  /// An element for each dimension of the first argument, or with DIM as Reduced.
  Located,
  /// An element for each dimension of the first argument, or with DIM a scalar.
  Bounds,
  /// An element for each codimension of the first argument, or with DIM a scalar.
  Cobounds,
  /// A vector of no elements.
  Empty,
  /// A vector from the first argument's value to the second's.
  Orders,
  /// These have a rule of their own, in results.cpp.
  Multiplied,
  Packed,
  Reshaped,
  Spread,
  Transferred,
  Transposed,
  Unpacked,
};

enum class Purity : uint8_t {
  /// Pure, unless it is a subroutine or asks the world outside.
  ByFamily,
  Pure,
};

enum class IntrinsicOrigin : uint8_t {
  Standard,
  Extension,
  /// It has a name only where an intrinsic module binds one to it.
  Module,
};

struct IntrinsicRow {
  const char* name;
  typed::Intrinsic intrinsic;
  IntrinsicDummy slots[6];
  ResultType type = ResultType::None;
  ResultUnit unit = ResultUnit::Unitless;
  ResultShape shape = ResultShape::Elemental;
  Purity purity = Purity::ByFamily;

  llvm::ArrayRef<IntrinsicDummy> dummies() const {
    size_t count = 0;
    while (count < std::size(slots) && slots[count].name) ++count;
    return {slots, count};
  }
  /// The dummy for an argument of a call. The last one of MAX and MIN repeats.
  const IntrinsicDummy& dummy(size_t index) const { return slots[std::min(index, dummies().size() - 1)]; }
  bool isSubroutine() const { return type == ResultType::None; }
  bool isElemental() const {
    return shape == ResultShape::Elemental && slots[0].name && slots[0].ranks == Ranks::Conformable;
  }
  bool isPure() const { return purity == Purity::Pure || (!isSubroutine() && !asksOutside(intrinsic)); }
};

/// The row that gives the order, and the unit rules, of the arguments of every call of the intrinsic.
const IntrinsicRow& rowOf(typed::Intrinsic intrinsic);

/// The rows of each origin. Those that share a name are next to each other.
llvm::ArrayRef<IntrinsicRow> intrinsicRows(IntrinsicOrigin origin);

} // namespace ufort::sema
