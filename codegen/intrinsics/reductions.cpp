// What each reduction computes. Its loops are in reducer.cpp.
#include "codegen/core/runtime_calls.h"
#include "codegen/intrinsics/reducer.h"
#include "sema/intrinsics/reduction_arguments.h"
#include "sema/typed/numeric_model.h"

namespace ufort::codegen {
namespace {

using typed::BinaryOp;
using typed::Expr;
using typed::Intrinsic;
using typed::IntrinsicCall;
using typed::ReductionIntrinsic;
using typed::Type;
using Arguments = sema::ReductionArguments<Expr>;
namespace op = llvm::Intrinsic;

/// Runs another reducer over the same terms.
using Rerun = llvm::function_ref<State(const Reducer&)>;

struct Reduction {
  Reducer reducer;
  /// Gives Value::ir of the result. Without it, that is the first part of the state.
  std::function<llvm::Value*(const State&, Rerun)> finish = nullptr;
};

Value numberOf(Context& context, typed::WideInteger number, const Type& type) {
  return convert(context, {Type::integer(16), context.builder.getInt(typed::toAPInt(number))}, type);
}

/// A constant that the optimizer cannot see through. If it knew that `max(total, worst)` is `total`, it would
/// move a mask's selection from the term to the total, where the vectorizer no longer sees a reduction.
llvm::Value* opaque(Context& context, llvm::Value* constant) {
  llvm::IRBuilder<>& builder = context.builder;
  llvm::Type* type = constant->getType();
  if (!context.options().optimize || type->getScalarSizeInBits() > 64) return constant;
  if (type->isFloatingPointTy()) return builder.CreateArithmeticFence(constant, type);
  llvm::Value* asReal = builder.CreateBitCast(toIndex(context, constant), builder.getDoubleTy());
  return builder.CreateTrunc(builder.CreateBitCast(opaque(context, asReal), builder.getInt64Ty()), type);
}

/// A term that is masked out counts as the identity, so that the loop has no branch.
Reducer accumulating(Context& context, const Value& identity,
                     std::function<llvm::Value*(const Value&, const Value&)> combine) {
  return {{identity.ir}, [=, &context](const State& state, const Term& term) -> State {
            const Value value = convert(context, term.value, identity.type);
            return {combine({identity.type, state[0]},
                            {identity.type, pick(context, term.isSelected, value.ir, identity.ir)})};
          }};
}

Reducer accumulating(Context& context, const Value& identity, BinaryOp op) {
  return accumulating(context, identity, [op, &context](const Value& a, const Value& b) {
    return applyReordered(context, op, a, b).ir;
  });
}

Reducer accumulating(Context& context, const Value& identity, llvm::Instruction::BinaryOps op) {
  return accumulating(context, identity, [op, &context](const Value& a, const Value& b) {
    return context.builder.CreateBinOp(op, a.ir, b.ir);
  });
}

/// ANY looks for a true term, and ALL for a false one.
Reducer searchingFor(Context& context, bool wanted) {
  llvm::Value* found = context.builder.getInt1(wanted);
  return {{context.builder.getInt1(!wanted)},
          [found](const State&, const Term&) { return State{found}; },
          [found, &context](const State&, const Value& value) {
            return context.builder.CreateICmpEQ(value.ir, found);
          },
          true};
}

Reducer integerExtremum(Context& context, const Type& type, bool isMaximum, bool isMasked) {
  Value worst = numberOf(context, isMaximum ? -hugeInteger(type) - 1 : hugeInteger(type), type);
  if (isMasked) worst.ir = opaque(context, worst.ir);
  return accumulating(context, worst, [isMaximum, &context](const Value& a, const Value& b) {
    return context.builder.CreateBinaryIntrinsic(isMaximum ? op::smax : op::smin, a.ir, b.ir);
  });
}

/// NaNs are passed over, unless there is nothing else. Replacing each by an infinity first leaves a
/// maximum that LLVM may vectorize. The state also says whether there was a number, and any term at all.
Reduction realExtremum(Context& context, const Type& type, bool isMaximum) {
  llvm::IRBuilder<>& builder = context.builder;
  llvm::Type* real = valueType(context.llvm(), type);
  llvm::Value* worst = opaque(context, llvm::ConstantFP::getInfinity(real, isMaximum));
  const auto step = [=, &context, &builder](const State& state, const Term& term) -> State {
    const llvm::IRBuilderBase::FastMathFlagGuard guard(builder);
    builder.clearFastMathFlags();
    llvm::Value* x = term.value.ir;
    llvm::Value* isNumber = builder.CreateAnd(builder.CreateFCmpORD(x, x), term.isSelected);
    llvm::Value* candidate = pick(context, isNumber, x, worst);
    builder.getFastMathFlags().setNoNaNs();
    builder.getFastMathFlags().setNoSignedZeros();
    return {builder.CreateBinaryIntrinsic(isMaximum ? op::maxnum : op::minnum, state[0], candidate),
            builder.CreateOr(state[1], isNumber), builder.CreateOr(state[2], term.isSelected)};
  };
  const auto finish = [=, &context](const State& state, Rerun) {
    const llvm::IRBuilderBase::FastMathFlagGuard guard(context.builder);
    context.builder.clearFastMathFlags();
    llvm::Value* ofNothing =
        llvm::ConstantFP::get(real, isMaximum ? -realModel(type).huge() : realModel(type).huge());
    return pick(context, state[1], state[0],
                pick(context, state[2], llvm::ConstantFP::getQNaN(real), ofNothing));
  };
  return {{{worst, builder.getFalse(), builder.getFalse()}, step}, finish};
}

/// The text that every other beats: all of the lowest character, or all of the highest.
llvm::Value* worstText(Context& context, const ArrayValue& array, bool isMaximum) {
  llvm::Value* bytes = elementBytes(context, array.type, array.length);
  llvm::Value* text = temporaryBytes(context, bytes);
  context.builder.CreateMemSet(text, context.builder.getInt8(isMaximum ? 0 : 255), bytes, llvm::Align(1));
  return text;
}

llvm::Value* beats(Context& context, bool isMaximum, const Value& value, llvm::Value* best) {
  return applyBinary(context, isMaximum ? BinaryOp::Greater : BinaryOp::Less, value,
                     {value.type, best, value.length})
      .ir;
}

Reduction extremum(Context& context, const Terms& terms, bool isMaximum) {
  const ArrayValue& array = terms.array;
  if (array.type.isInteger()) return {integerExtremum(context, array.type, isMaximum, terms.mask != nullptr)};
  if (array.type.isReal()) return realExtremum(context, array.type, isMaximum);
  return {{{worstText(context, array, isMaximum)},
           [](const State&, const Term& term) { return State{term.value.ir}; },
           [isMaximum, &context](const State& state, const Value& value) {
             return beats(context, isMaximum, value, state[0]);
           }}};
}

/// The state of a location is a subscript in each reduced dimension, all zero until something is found.
State subscriptsOf(Context& context, const Term& term) {
  State subscripts;
  for (llvm::Value* position : term.position) subscripts.push_back(add(context, position, context.index(1)));
  return subscripts;
}

/// The state ends with the best value so far. A NaN stays the best only until there is a number.
Reducer locatingExtremum(Context& context, const ArrayValue& array, int rank, bool isMaximum) {
  State initial(rank, context.index(0));
  initial.push_back(array.length ? worstText(context, array, isMaximum) : zeroOf(context, array.type).ir);
  const auto step = [&context](const State&, const Term& term) {
    State state = subscriptsOf(context, term);
    state.push_back(term.value.ir);
    return state;
  };
  const auto matters = [isMaximum, &context](const State& state, const Value& value) {
    llvm::IRBuilder<>& builder = context.builder;
    llvm::Value* isFirst = builder.CreateIsNull(state[0]);
    if (!value.type.isReal())
      return builder.CreateOr(beats(context, isMaximum, value, state.back()), isFirst);
    llvm::Value* isNumber = builder.CreateFCmpORD(value.ir, value.ir);
    llvm::Value* isBetter = builder.CreateFCmp(isMaximum ? llvm::CmpInst::FCMP_UGT : llvm::CmpInst::FCMP_ULT,
                                               value.ir, state.back());
    return builder.CreateOr(builder.CreateAnd(isBetter, isNumber), isFirst);
  };
  return {initial, step, matters};
}

Reducer locatingValue(Context& context, const Value& wanted, int rank) {
  const auto matters = [wanted, &context](const State& state, const Value& value) {
    llvm::Value* isEqual =
        applyBinary(context, value.type.isLogical() ? BinaryOp::Eqv : BinaryOp::Equal, value, wanted).ir;
    return context.builder.CreateAnd(isEqual, context.builder.CreateIsNull(state[0]));
  };
  return {State(rank, context.index(0)),
          [&context](const State&, const Term& term) { return subscriptsOf(context, term); }, matters, true};
}

/// In double precision at least, of the terms times `scale` if that is given.
Reducer sumOfSquares(Context& context, const Type& type, llvm::Value* scale) {
  return accumulating(context, zeroOf(context, Type::real(std::max<int>(type.kind, 8))),
                      [scale, &context](const Value& sum, Value x) {
                        if (scale) x.ir = context.builder.CreateFMul(x.ir, scale);
                        return multiplyAdd(context, sum, x, x).ir;
                      });
}

/// Only if the plain sum overflowed, or lost digits to underflow, does it start again with scaled terms.
Reduction norm(Context& context, const Type& type) {
  const auto finish = [type, &context](const State& state, Rerun rerun) -> llvm::Value* {
    llvm::IRBuilder<>& builder = context.builder;
    const auto root = [&](llvm::Value* squares) { return builder.CreateUnaryIntrinsic(op::sqrt, squares); };
    if (type.kind == 4) return root(state[0]);
    const typed::RealModel& model = realModel(type);
    const auto power = [&](int exponent) {
      return realConstant(state[0]->getType(), model.powerOfTwo(exponent));
    };
    // This takes the smallest subnormal number far enough for its square, and the largest number too.
    const int shift = model.maxExponent / 2 + 2 * model.digits;
    llvm::Value* isSmall = builder.CreateFCmpOLT(state[0], power(model.minExponent + 2 * model.digits));
    llvm::Value* isLarge = builder.CreateFCmpOGT(state[0], power(model.maxExponent - 4));
    const auto scaled = [&] {
      llvm::Value* scale = builder.CreateSelect(isSmall, power(shift), power(-shift));
      return builder.CreateFDiv(root(rerun(sumOfSquares(context, type, scale))[0]), scale);
    };
    return choose(context, builder.CreateOr(isSmall, isLarge), scaled, [&] { return root(state[0]); });
  };
  return {sumOfSquares(context, type, nullptr), finish};
}

Reduction reductionFor(Context& context, const IntrinsicCall& call, const Arguments& arguments,
                       const Terms& terms) {
  const ArrayValue& array = terms.array;
  const Value zero = array.length ? Value{} : zeroOf(context, call.type);
  const int rank = arguments.dimension ? 1 : array.rank();
  switch (asReduction(call.intrinsic)) {
  case ReductionIntrinsic::All: return {searchingFor(context, false)};
  case ReductionIntrinsic::Any: return {searchingFor(context, true)};
  case ReductionIntrinsic::Count:
  case ReductionIntrinsic::Sum: return {accumulating(context, zero, BinaryOp::Add)};
  case ReductionIntrinsic::Findloc:
    return {locatingValue(context, lowerScalar(context, *arguments.value), rank)};
  case ReductionIntrinsic::Iall:
    return {accumulating(context, numberOf(context, -1, call.type), llvm::Instruction::And)};
  case ReductionIntrinsic::Iany: return {accumulating(context, zero, llvm::Instruction::Or)};
  case ReductionIntrinsic::Iparity:
  case ReductionIntrinsic::Parity: return {accumulating(context, zero, llvm::Instruction::Xor)};
  case ReductionIntrinsic::Maxloc: return {locatingExtremum(context, array, rank, true)};
  case ReductionIntrinsic::Minloc: return {locatingExtremum(context, array, rank, false)};
  case ReductionIntrinsic::Maxval: return extremum(context, terms, true);
  case ReductionIntrinsic::Minval: return extremum(context, terms, false);
  case ReductionIntrinsic::Norm2: return norm(context, call.type);
  case ReductionIntrinsic::Product:
    return {accumulating(context, numberOf(context, 1, call.type), BinaryOp::Multiply)};
  case ReductionIntrinsic::DotProduct: break;
  }
  llvm_unreachable("not a reduction");
}

Terms termsOf(Context& context, const IntrinsicCall& call, const Arguments& arguments) {
  Terms terms{lowerArray(context, *arguments.array)};
  terms.isRepeatable =
      !callsProcedure(*arguments.array) && !(arguments.mask && callsProcedure(*arguments.mask));
  // The state holds a text by its address, and NORM2 may read its terms twice.
  if (terms.array.length || (call.intrinsic == Intrinsic::Norm2 && !terms.isRepeatable))
    terms.array = arrayOf(context, inMemory(context, terms.array));
  if (arguments.mask)
    terms.mask = optionalElements(context, arguments.mask, terms.array.extents,
                                  {Type::logical(), context.builder.getTrue()});
  if (arguments.back) terms.isBackward = optionalFlag(context, arguments.back, false);
  // One long loop is quicker than many short ones.
  const std::optional<Variable>& storage = terms.array.storage;
  if (call.isScalar() && !arguments.mask && storage && storage->isContiguous)
    terms.array = arrayOf(context, flatten(context, *storage));
  return terms;
}

ArrayValue scalarArray(const Value& value) {
  return {value.type, {}, value.length, [value](Index) { return value; }};
}

ArrayValue dotProduct(Context& context, const IntrinsicCall& call) {
  Terms terms{lowerArray(context, *call.arguments[0])};
  const ArrayValue other = lowerArray(context, *call.arguments[1]);
  if (context.options().checkBounds)
    failIf(context, context.builder.CreateICmpNE(terms.array.extents[0], other.extents[0]),
           "'dot_product' cannot multiply vectors of %ld and %ld elements",
           {terms.array.extents[0], other.extents[0]});
  const Reducer reducer{
      {zeroOf(context, call.type).ir}, [&](const State& state, const Term& term) -> State {
        Value a = term.value;
        if (a.type.isComplex()) a.ir = conjugate(context, a.ir);
        return {multiplyAdd(context, {call.type, state[0]}, a, other.element(term.position)).ir};
      }};
  return scalarArray({call.type, reduceAll(context, reducer, terms)[0]});
}

/// Whether to keep a state for every vector, and so read memory in order, rather than finish each in turn.
bool prefersAllLanes(const Axis& axis, const Extents& extents) {
  constexpr int64_t fewElements = 8;
  return axis.known().value_or(0) != 0 && knownInteger(axis.of(extents)).value_or(INT64_MAX) > fewElements;
}

} // namespace

ArrayValue lowerReduction(Context& context, const IntrinsicCall& call) {
  if (call.intrinsic == Intrinsic::DotProduct) return dotProduct(context, call);
  const Arguments arguments = sema::reductionArguments(call.intrinsic, call.arguments);
  const Terms terms = termsOf(context, call, arguments);
  const Reduction reduction = reductionFor(context, call, arguments, terms);
  llvm::Value* length = call.type.isCharacter() ? terms.array.length : nullptr;
  const auto resultOf = [reduction, length, type = call.type, &context](const State& state, Rerun rerun) {
    llvm::Value* ir = reduction.finish ? reduction.finish(state, rerun) : state[0];
    return type.isInteger() || type.isReal() ? resized(context, ir, type) : Value{type, ir, length};
  };

  const Axis axis(context, call, arguments.dimension, arguments.array->rank());
  if (call.isScalar() || !arguments.dimension) {
    const auto run = [&](const Reducer& reducer) { return reduceAll(context, reducer, terms); };
    const State state = run(reduction.reducer);
    if (call.isScalar()) return scalarArray(resultOf(state, run));
    return vectorOf(context, call.type, llvm::ArrayRef(state).take_front(terms.array.rank()));
  }

  std::function<State(Index)> states;
  if (prefersAllLanes(axis, terms.array.extents))
    states = reduceLanes(context, reduction.reducer, terms, axis);
  return {call.type, axis.without(terms.array.extents), length, [=, &context](Index lane) {
            const auto run = [&](const Reducer& reducer) {
              return reduceLane(context, reducer, terms, axis, lane);
            };
            return resultOf(states ? states(lane) : run(reduction.reducer), run);
          }};
}

} // namespace ufort::codegen
