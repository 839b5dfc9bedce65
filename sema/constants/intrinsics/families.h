// Folding for each family of intrinsics, as sema/typed/intrinsic.h groups them.
#pragma once

#include "sema/constants/arithmetic.h"
#include "sema/typed/intrinsic.h"

namespace ufort::sema {

/// The elemental families give one element of the result.
typed::Scalar foldNumeric(Folder& folder, const typed::IntrinsicCall& call, const Elements& at);
typed::Scalar foldMathematical(Folder& folder, const typed::IntrinsicCall& call, const Elements& at);
typed::Scalar foldFloatingPoint(Folder& folder, const typed::IntrinsicCall& call, const Elements& at);
typed::Scalar foldBit(Folder& folder, const typed::IntrinsicCall& call, const Elements& at);
typed::Scalar foldCharacter(Folder& folder, const typed::IntrinsicCall& call, const Elements& at);

/// An inquiry evaluates only those arguments whose values it needs.
const typed::Constant* foldTypeInquiry(Folder& folder, const typed::IntrinsicCall& call);
const typed::Constant* foldInquiry(Folder& folder, const typed::IntrinsicCall& call);

const typed::Constant* foldReduction(Folder& folder, const typed::IntrinsicCall& call, Operands arguments);
const typed::Constant* foldArrayIntrinsic(Folder& folder, const typed::IntrinsicCall& call,
                                          Operands arguments);

/// BESSEL_JN, or else BESSEL_YN.
typed::RealValue foldBessel(Folder& folder, const typed::Type& type, bool isFirstKind, int64_t order,
                            const llvm::APFloat& x);
/// `sum + a*b`, or for logicals `sum .or. a .and. b`.
typed::Scalar multiplyAdd(Folder& folder, const typed::Type& type, const typed::Scalar& sum,
                          const typed::Scalar& a, const typed::Scalar& b);

/// An array seen as vectors that run along one dimension.
struct Lanes {
  /// Of the array without that dimension.
  llvm::SmallVector<int64_t, 4> extents;
  int64_t length = 1;
  int64_t stride = 1;

  /// Nothing if the array has no such dimension.
  static std::optional<Lanes> along(llvm::ArrayRef<int64_t> extents, int64_t dimension) {
    if (dimension < 1 || dimension > std::ssize(extents)) return std::nullopt;
    Lanes lanes{llvm::SmallVector<int64_t, 4>(extents), extents[dimension - 1],
                sizeOfShape(extents.take_front(dimension - 1))};
    lanes.extents.erase(lanes.extents.begin() + dimension - 1);
    return lanes;
  }

  /// Between positions in array element order, and a lane with an offset in it.
  int64_t position(int64_t lane, int64_t offset) const {
    return lane % stride + (lane / stride * length + offset) * stride;
  }
  int64_t laneOf(int64_t position) const { return position % stride + position / stride / length * stride; }
  int64_t offsetOf(int64_t position) const { return position / stride % length; }
};

} // namespace ufort::sema
