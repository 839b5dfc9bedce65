// The intrinsics that rearrange an array's elements. Most change only the index, and copy nothing.
#include "codegen/core/runtime_calls.h"
#include "codegen/core/seams.h"
#include "codegen/expressions/checks.h"
#include "codegen/intrinsics/support.h"

namespace ufort::codegen {
namespace {

using typed::ArrayIntrinsic;
using typed::Expr;
using typed::IntrinsicCall;
using typed::Type;

ArrayValue reindexed(const ArrayValue& source, const Extents& extents,
                     std::function<Extents(Index)> sourceIndex) {
  return {source.type, extents, source.length,
          [element = source.element, sourceIndex = std::move(sourceIndex)](Index index) {
            return element(sourceIndex(index));
          }};
}

ArrayValue transpose(Context& context, const IntrinsicCall& call) {
  const ArrayValue matrix = lowerArray(context, *call.arguments[0]);
  return reindexed(matrix, {matrix.extents[1], matrix.extents[0]},
                   [](Index index) { return Extents{index[1], index[0]}; });
}

ArrayValue spread(Context& context, const IntrinsicCall& call) {
  ArrayValue source = lowerArray(context, *call.arguments[0]);
  // Each element is used many times, and should be computed once.
  if (source.rank() > 0 && !source.storage) source = arrayOf(context, copyToTemporary(context, source));
  const Axis axis(context, call, call.arguments[1], call.rank());
  llvm::Value* copies = maximum(context, lowerIndex(context, *call.arguments[2]), context.index(0));
  return reindexed(source, axis.inserted(source.extents, copies),
                   [axis](Index index) { return axis.without(index); });
}

/// Gives each vector its shift, as `prepare` changes it; only once if all have the same.
std::function<llvm::Value*(Index)> shiftsOf(Context& context, const Expr& argument, const Extents& lanes,
                                            std::function<llvm::Value*(llvm::Value*)> prepare) {
  if (argument.isScalar()) return [shift = prepare(lowerIndex(context, argument))](Index) { return shift; };
  ArrayValue shifts = lowerArray(context, argument);
  checkConformance(context, lanes, shifts.extents);
  shifts.element = [&, given = shifts.element](Index lane) {
    return Value{Type::integer(8), prepare(toIndex(context, given(lane).ir))};
  };
  shifts.type = Type::integer(8);
  shifts.storage.reset();
  return [stored = arrayOf(context, copyToTemporary(context, shifts))](Index lane) {
    return stored.element(lane).ir;
  };
}

ArrayValue circularShift(Context& context, const IntrinsicCall& call) {
  llvm::IRBuilder<>& builder = context.builder;
  const ArrayValue array = lowerArray(context, *call.arguments[0]);
  const Axis axis(context, call, call.arguments[2], array.rank());
  llvm::Value* extent = axis.of(array.extents);
  // How many elements come before the wrap.
  const auto seams =
      shiftsOf(context, *call.arguments[1], axis.without(array.extents), [&](llvm::Value* shift) {
        llvm::Value* rest = builder.CreateSRem(shift, maximum(context, extent, context.index(1)));
        return subtract(context, pick(context, builder.CreateIsNeg(rest), context.index(0), extent), rest);
      });
  const bool splitsLoop = call.arguments[1]->isScalar() && axis.known() == 0;
  return reindexed(array, array.extents, [=, &context](Index index) {
    llvm::Value* at = axis.of(index);
    llvm::Value* seam = seams(axis.without(index));
    llvm::Value* isBefore =
        splitsLoop ? isBeforeSeam(context, at, seam) : context.builder.CreateICmpSLT(at, seam);
    llvm::Value* start = pick(context, isBefore, extent, context.index(0));
    return axis.replaced(index, add(context, at, subtract(context, start, seam)));
  });
}

Value defaultBoundary(Context& context, const ArrayValue& array) {
  if (array.type.isPolymorphic)
    return {array.type, llvm::ConstantPointerNull::get(context.builder.getPtrTy()), array.length};
  if (!array.length) return zeroOf(context, array.type);
  const Variable blanks = temporary(context, array.type, array.length);
  store(context, blanks, {Type::character(0), constantText(context, ""), context.index(0)});
  return load(context, blanks);
}

ArrayValue endOffShift(Context& context, const IntrinsicCall& call) {
  const ArrayValue array = lowerArray(context, *call.arguments[0]);
  const Axis axis(context, call, call.arguments[3], array.rank());
  llvm::Value* extent = axis.of(array.extents);
  const Extents lanes = axis.without(array.extents);
  const auto shifts = shiftsOf(context, *call.arguments[1], lanes, [&](llvm::Value* shift) {
    llvm::Value* atMost = minimum(context, shift, extent);
    return maximum(context, atMost, subtract(context, context.index(0), extent));
  });
  const auto boundary = optionalElements(context, call.arguments[2], lanes, defaultBoundary(context, array));
  return {array.type, array.extents, array.length, [=, &context](Index index) {
            const Extents lane = axis.without(index);
            llvm::Value* from = add(context, axis.of(index), shifts(lane));
            llvm::Value* ir = choose(
                context, context.builder.CreateICmpULT(from, extent),
                [&] { return array.element(axis.inserted(lane, from)).ir; },
                [&] { return boundary(lane).ir; });
            return Value{array.type, ir, array.length};
          }};
}

/// A running position in a vector.
class Cursor {
public:
  explicit Cursor(Context& context)
      : context(context), slot(stackSlot(context, context.builder.getInt64Ty())) {
    context.builder.CreateStore(context.index(0), slot);
  }
  llvm::Value* get() const { return context.builder.CreateLoad(context.builder.getInt64Ty(), slot); }
  /// Gives the position, and then moves on by one if the i1 is true.
  llvm::Value* advance(llvm::Value* condition) const {
    llvm::Value* position = get();
    context.builder.CreateStore(
        add(context, position, context.builder.CreateZExt(condition, position->getType())), slot);
    return position;
  }

private:
  Context& context;
  llvm::Value* slot;
};

void copyElement(Context& context, const Variable& target, Index at, const Value& value) {
  store(context, elementAt(context, target, at), value);
}

ArrayValue pack(Context& context, const IntrinsicCall& call) {
  const ArrayValue array = lowerArray(context, *call.arguments[0]);
  const ArrayValue mask = lowerArray(context, *call.arguments[1]);
  checkConformance(context, array.extents, mask.extents);
  const Expr* rest = call.arguments[2];
  const ArrayValue vector = rest ? lowerArray(context, *rest) : ArrayValue{};
  llvm::Value* least = ifPresent(context, rest, context.index(0), [&] { return vector.extents[0]; });
  // Room for all is cheaper than counting first: pages that stay untouched cost nothing.
  Variable result = temporary(context, array.type, array.length,
                              maximum(context, elementCount(context, array.extents), least));
  const Cursor cursor(context);
  forEachIndex(context, array.extents, [&](Index index) {
    llvm::Value* isSelected = mask.element(index).ir;
    llvm::Value* position = cursor.advance(isSelected);
    // A number that is stored and then overwritten costs less than a branch that cannot be predicted.
    const bool isCheap = array.storage && !isInMemory(array.type);
    ifThen(context, isCheap ? context.builder.getTrue() : isSelected,
           [&] { copyElement(context, result, position, array.element(index)); });
  });
  llvm::Value* count = cursor.get();
  if (context.options().checkBounds)
    ifPresent(context, rest, [&] {
      failIf(context, context.builder.CreateICmpSGT(count, least),
             "the mask of 'pack' selects %ld elements, but the vector has %ld", {count, least});
    });
  if (rest)
    forEachBelow(context, subtract(context, least, count), [&](llvm::Value* at) {
      llvm::Value* position = add(context, count, at);
      copyElement(context, result, position, vector.element(position));
    });
  result.dimensions[0].extent = maximum(context, count, least);
  return arrayOf(context, result);
}

ArrayValue unpack(Context& context, const IntrinsicCall& call) {
  llvm::IRBuilder<>& builder = context.builder;
  const Variable vector = inMemory(context, lowerArray(context, *call.arguments[0]));
  const ArrayValue mask = lowerArray(context, *call.arguments[1]);
  const Variable result = temporary(context, vector.type, vector.length, mask.extents);
  const ArrayValue field = lowerArray(context, *call.arguments[2]);
  checkConformance(context, mask.extents, field.extents);
  storeElements(context, result, field);
  llvm::Value* available = vector.dimensions[0].extent;
  const Cursor cursor(context);
  forEachIndex(context, mask.extents, [&](Index index) {
    llvm::Value* isSelected = mask.element(index).ir;
    llvm::Value* next = elementAt(context, vector, cursor.advance(isSelected)).address;
    failIf(context, builder.CreateICmpSGT(cursor.get(), available),
           "the mask of 'unpack' selects more elements than the vector's %ld", available);
    // Choosing between addresses needs no branch, which a mask would often mislead.
    llvm::Value* source = builder.CreateSelect(isSelected, next, elementAt(context, result, index).address);
    if (auto* choice = llvm::dyn_cast<llvm::SelectInst>(source))
      choice->setMetadata(llvm::LLVMContext::MD_unpredictable, llvm::MDNode::get(context.llvm(), {}));
    copyElement(context, result, index, load(context, {vector.type, source, vector.length}));
  });
  return arrayOf(context, result);
}

ArrayValue asVector(Context& context, const ArrayValue& array) {
  return array.rank() == 1 ? array : arrayOf(context, flatten(context, inContiguousMemory(context, array)));
}

/// The source's elements, and then the padding's over and over.
ArrayValue withPadding(Context& context, const ArrayValue& source, const Expr& argument,
                       llvm::Value* needed) {
  llvm::IRBuilder<>& builder = context.builder;
  const Variable result = temporary(context, source.type, source.length, needed);
  llvm::Value* given = minimum(context, source.extents[0], needed);
  forEachBelow(context, given,
               [&](llvm::Value* at) { copyElement(context, result, at, source.element(at)); });
  llvm::Value* filled = ifPresent(context, &argument, given, [&] {
    const ArrayValue pad = asVector(context, lowerArray(context, argument));
    llvm::Value* total = pick(context, builder.CreateIsNull(pad.extents[0]), given, needed);
    forEachBelow(context, subtract(context, total, given), [&](llvm::Value* at) {
      const Value value = pad.element(builder.CreateURem(at, pad.extents[0]));
      copyElement(context, result, add(context, given, at), value);
    });
    return total;
  });
  ArrayValue padded = arrayOf(context, result);
  padded.extents[0] = filled;
  return padded;
}

/// How far apart in the source the neighbours along each dimension are.
Extents reshapeStrides(Context& context, const Extents& extents, const Expr* argument) {
  llvm::IRBuilder<>& builder = context.builder;
  const int rank = static_cast<int>(extents.size());
  Extents strides(rank, context.index(0));
  llvm::Value* stride = context.index(1);
  const ArrayValue order = argument && !argument->value ? lowerArray(context, *argument) : ArrayValue{};
  Extents earlier;
  for (int place = 0; place < rank; ++place) {
    llvm::Value* dimension = ifPresent(context, argument, context.index(place + 1), [&]() -> llvm::Value* {
      return argument->value ? context.index(argument->value->integer(place))
                             : toIndex(context, order.element(context.index(place)).ir);
    });
    if (context.options().checkBounds) {
      llvm::Value* isWrong =
          builder.CreateICmpUGE(subtract(context, dimension, context.index(1)), context.index(rank));
      for (llvm::Value* other : earlier)
        isWrong = builder.CreateOr(isWrong, builder.CreateICmpEQ(dimension, other));
      failIf(context, isWrong, "argument 'order' of 'reshape' must hold each dimension once");
      earlier.push_back(dimension);
    }
    llvm::Value* extent = context.index(1);
    for (int axis = 0; axis < rank; ++axis) {
      llvm::Value* isHere = builder.CreateICmpEQ(dimension, context.index(axis + 1));
      strides[axis] = pick(context, isHere, stride, strides[axis]);
      extent = pick(context, isHere, extents[axis], extent);
    }
    stride = multiply(context, stride, extent);
  }
  return strides;
}

ArrayValue reshape(Context& context, const IntrinsicCall& call) {
  ArrayValue source = asVector(context, lowerArray(context, *call.arguments[0]));
  Extents extents = leadingIntegers(context, *call.arguments[1], call.rank());
  if (context.options().checkBounds)
    for (llvm::Value* extent : extents)
      failIf(context, context.builder.CreateIsNeg(extent), "an extent given to 'reshape' is %ld", extent);
  for (auto [extent, known] : llvm::zip_equal(extents, call.extents))
    extent = known == typed::unknown ? maximum(context, extent, context.index(0)) : context.index(known);
  llvm::Value* needed = elementCount(context, extents);
  if (call.arguments[2]) source = withPadding(context, source, *call.arguments[2], needed);
  failIf(context, context.builder.CreateICmpSGT(needed, source.extents[0]),
         "'reshape' needs %ld elements for its shape, but has %ld", {needed, source.extents[0]});
  const Extents strides = reshapeStrides(context, extents, call.arguments[3]);
  ArrayValue result = reindexed(source, extents, [strides, &context](Index index) {
    llvm::Value* position = context.index(0);
    for (auto [at, stride] : llvm::zip_equal(index, strides))
      position = add(context, position, multiply(context, at, stride));
    return Extents{position};
  });
  // A variable's storage must not stand for the result, which is a value that outlasts changes to it.
  if (!call.arguments[3] && source.storage && source.storage->isTemporary && source.storage->isContiguous) {
    result.storage = source.storage;
    result.storage->dimensions =
        contiguousVariable(context, source.type, source.storage->address, source.length, extents).dimensions;
  }
  return result;
}

} // namespace

ArrayValue lowerArrayFamily(Context& context, const IntrinsicCall& call) {
  switch (asArray(call.intrinsic)) {
  case ArrayIntrinsic::BesselJnRange:
  case ArrayIntrinsic::BesselYnRange: return arrayOf(context, lowerBesselRange(context, call));
  case ArrayIntrinsic::Matmul: return lowerMatmul(context, call);
  case ArrayIntrinsic::Transfer: return arrayOf(context, lowerTransfer(context, call));
  case ArrayIntrinsic::Cshift: return circularShift(context, call);
  case ArrayIntrinsic::Eoshift: return endOffShift(context, call);
  case ArrayIntrinsic::Pack: return pack(context, call);
  case ArrayIntrinsic::Reshape: return reshape(context, call);
  case ArrayIntrinsic::Spread: return spread(context, call);
  case ArrayIntrinsic::Transpose: return transpose(context, call);
  case ArrayIntrinsic::Unpack: return unpack(context, call);
  }
  llvm_unreachable("not an array intrinsic");
}

} // namespace ufort::codegen
