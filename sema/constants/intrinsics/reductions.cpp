// Folds the reductions. Like gfortran, it adds and multiplies in array element order, in the result's kind.
#include "sema/constants/intrinsics/families.h"
#include "sema/intrinsics/reduction_arguments.h"

#include <llvm/ADT/STLExtras.h>

namespace ufort::sema {
namespace {

using typed::BinaryOp;
using typed::Constant;
using typed::Intrinsic;
using typed::ReductionIntrinsic;
using typed::Scalar;
using typed::Type;
using typed::WideInteger;
namespace quad = units::quad;

/// The elements of one lane that the mask selects, with their offsets in the lane.
using Selected = llvm::SmallVector<std::pair<int64_t, Scalar>, 8>;

struct Reduction {
  Folder& folder;
  const typed::IntrinsicCall& call;
  ReductionArguments<Constant> arguments;

  bool holds(BinaryOp op, const Scalar& left, const Scalar& right) const {
    return std::get<bool>(applyBinary(folder, op, arguments.array->type, left, right));
  }

  Selected select(const Lanes& lanes, int64_t lane) const {
    Selected selected;
    for (int64_t offset = 0; offset < lanes.length; ++offset)
      if (const int64_t position = lanes.position(lane, offset);
          !arguments.mask || arguments.mask->logical(position))
        selected.emplace_back(offset, arguments.array->at(position));
    if (arguments.back && arguments.back->logical()) std::reverse(selected.begin(), selected.end());
    return selected;
  }

  /// The first match, or the first of the best. A NaN is best only if there is nothing else.
  const Selected::value_type* find(const Selected& selected) const {
    const bool wantsLargest = call.intrinsic == Intrinsic::Maxloc || call.intrinsic == Intrinsic::Maxval;
    const Selected::value_type* best = nullptr;
    for (const auto& candidate : selected) {
      const Scalar& value = candidate.second;
      const auto isNan = [&](const Scalar& number) { return !holds(BinaryOp::Equal, number, number); };
      if (arguments.value) {
        if (holds(BinaryOp::Equal, value, arguments.value->at(0))) return &candidate;
      } else if (!best || holds(wantsLargest ? BinaryOp::Greater : BinaryOp::Less, value, best->second) ||
                 (isNan(best->second) && !isNan(value))) {
        best = &candidate;
      }
    }
    return best;
  }

  Scalar extremumOfNothing() const {
    const Type& type = arguments.array->type;
    const bool isMaximum = call.intrinsic == Intrinsic::Maxval;
    if (type.isCharacter()) return folder.arena->save(std::string(sizeOf(type), isMaximum ? '\0' : '\xff'));
    if (type.isInteger()) return isMaximum ? -hugeInteger(type) - 1 : hugeInteger(type);
    return isMaximum ? -realModel(type).huge() : realModel(type).huge();
  }

  Scalar norm(const Selected& selected) const {
    const auto valueOf = [](const Scalar& value) {
      return typed::toQuad(std::get<typed::RealValue>(value).value());
    };
    const Scalars operands(llvm::make_second_range(selected));
    // Scaling by a power of two keeps the squares in range.
    units::Quad largest = 0;
    for (const Scalar& value : operands) largest = std::max(largest, quad::fabs(valueOf(value)));
    const int exponent = quad::exponentOf(largest);
    units::Quad squares = 0;
    for (const Scalar& value : operands) {
      const units::Quad term = quad::ldexp(valueOf(value), -exponent);
      squares += term * term;
    }
    return fitReal(folder, call.type, quad::ldexp(quad::sqrt(squares), exponent), operands);
  }

  Scalar combine(const Scalar& total, const Scalar& value) const {
    switch (asReduction(call.intrinsic)) {
    case ReductionIntrinsic::All: return std::get<bool>(total) && std::get<bool>(value);
    case ReductionIntrinsic::Any: return std::get<bool>(total) || std::get<bool>(value);
    case ReductionIntrinsic::Count:
      return fitInteger(folder, call.type, std::get<WideInteger>(total) + std::get<bool>(value));
    case ReductionIntrinsic::Iall: return std::get<WideInteger>(total) & std::get<WideInteger>(value);
    case ReductionIntrinsic::Iany: return std::get<WideInteger>(total) | std::get<WideInteger>(value);
    case ReductionIntrinsic::Iparity: return std::get<WideInteger>(total) ^ std::get<WideInteger>(value);
    case ReductionIntrinsic::Parity: return total != value;
    case ReductionIntrinsic::Product: return applyBinary(folder, BinaryOp::Multiply, call.type, total, value);
    case ReductionIntrinsic::Sum: return applyBinary(folder, BinaryOp::Add, call.type, total, value);
    case ReductionIntrinsic::DotProduct:
    case ReductionIntrinsic::Findloc:
    case ReductionIntrinsic::Maxloc:
    case ReductionIntrinsic::Maxval:
    case ReductionIntrinsic::Minloc:
    case ReductionIntrinsic::Minval:
    case ReductionIntrinsic::Norm2: break;
    }
    llvm_unreachable("not an accumulating reduction");
  }

  Scalar reduce(const Selected& selected) const {
    switch (asReduction(call.intrinsic)) {
    case ReductionIntrinsic::Findloc:
    case ReductionIntrinsic::Maxloc:
    case ReductionIntrinsic::Minloc: {
      const auto* found = find(selected);
      return found ? found->first + 1 : 0;
    }
    case ReductionIntrinsic::Maxval:
    case ReductionIntrinsic::Minval: return selected.empty() ? extremumOfNothing() : find(selected)->second;
    case ReductionIntrinsic::Norm2: return norm(selected);
    case ReductionIntrinsic::All:
    case ReductionIntrinsic::Any:
    case ReductionIntrinsic::Count:
    case ReductionIntrinsic::DotProduct:
    case ReductionIntrinsic::Iall:
    case ReductionIntrinsic::Iany:
    case ReductionIntrinsic::Iparity:
    case ReductionIntrinsic::Parity:
    case ReductionIntrinsic::Product:
    case ReductionIntrinsic::Sum: {
      const int64_t identity = call.intrinsic == Intrinsic::Iall
                                   ? -1
                                   : call.intrinsic == Intrinsic::All || call.intrinsic == Intrinsic::Product;
      Scalar total = convertScalar(folder, identity, call.type);
      for (const auto& [offset, value] : selected) total = combine(total, value);
      return total;
    }
    }
    llvm_unreachable("an intrinsic of another family");
  }

  /// A place in array element order, counted from 1, as subscripts; zeros for no place.
  const Constant* subscriptsOf(int64_t place) const {
    const auto extents = arguments.array->extents;
    return folder.generate(call.type, std::ssize(extents), [&](int64_t axis) {
      return fitInteger(folder, call.type,
                        place == 0 ? 0 : Lanes::along(extents, axis + 1)->offsetOf(place - 1) + 1);
    });
  }
};

const Constant* foldDotProduct(Folder& folder, const Type& type, const Constant& a, const Constant& b) {
  if (a.size() != b.size()) return nullptr;
  Scalar sum = zeroOf(folder, type);
  for (int64_t index = 0; index < a.size(); ++index)
    sum = multiplyAdd(folder, type, sum, type.isComplex() ? Scalar(conjugate(a.complex(index))) : a.at(index),
                      b.at(index));
  return folder.makeScalar(type, sum);
}

} // namespace

Scalar multiplyAdd(Folder& folder, const Type& type, const Scalar& sum, const Scalar& a, const Scalar& b) {
  const Scalar product =
      applyBinary(folder, type.isLogical() ? BinaryOp::And : BinaryOp::Multiply, type, a, b);
  return applyBinary(folder, type.isLogical() ? BinaryOp::Or : BinaryOp::Add, type, sum, product);
}

const Constant* foldReduction(Folder& folder, const typed::IntrinsicCall& call, Operands arguments) {
  if (call.intrinsic == Intrinsic::DotProduct)
    return foldDotProduct(folder, call.type, *arguments[0], *arguments[1]);
  const Reduction reduction{folder, call, reductionArguments(call.intrinsic, arguments)};
  const Constant& array = *arguments[0];
  const Constant* mask = reduction.arguments.mask;
  if (mask && !mask->extents.empty() && mask->extents != array.extents) return nullptr;
  const Constant* dimension = reduction.arguments.dimension;
  const auto lanes = dimension ? Lanes::along(array.extents, dimension->integer()) : Lanes{{}, array.size()};
  if (!lanes) return nullptr;
  const auto reduceLane = [&](int64_t lane) { return reduction.reduce(reduction.select(*lanes, lane)); };
  if (!dimension && !call.isScalar())
    return reduction.subscriptsOf(static_cast<int64_t>(std::get<WideInteger>(reduceLane(0))));
  return folder.generate(call.type, lanes->extents, reduceLane);
}

} // namespace ufort::sema
