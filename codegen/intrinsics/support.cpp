#include "codegen/intrinsics/support.h"

#include "codegen/core/runtime_calls.h"
#include "codegen/expressions/checks.h"
#include "codegen/expressions/designators.h"

namespace ufort::codegen {

using typed::BinaryOp;
using typed::Expr;
using typed::Type;

llvm::Value* pick(Context& context, llvm::Value* condition, llvm::Value* then, llvm::Value* otherwise) {
  if (const auto* known = llvm::dyn_cast<llvm::ConstantInt>(condition))
    return known->isOne() ? then : otherwise;
  return then == otherwise ? then : context.builder.CreateSelect(condition, then, otherwise);
}

llvm::Value* toIndex(Context& context, llvm::Value* integer) {
  return context.builder.CreateSExtOrTrunc(integer, context.builder.getInt64Ty());
}

llvm::Value* saturatedIndex(Context& context, llvm::Value* integer) {
  llvm::IRBuilder<>& builder = context.builder;
  llvm::Value* index = toIndex(context, integer);
  if (integer->getType()->getIntegerBitWidth() <= 64) return index;
  llvm::Value* fits = builder.CreateICmpEQ(builder.CreateSExt(index, integer->getType()), integer);
  return pick(
      context, fits, index,
      pick(context, builder.CreateIsNeg(integer), context.index(INT64_MIN), context.index(INT64_MAX)));
}

Value resized(Context& context, llvm::Value* number, const Type& type) {
  llvm::Type* wanted = valueType(context.llvm(), type);
  return {type, type.isReal() ? context.builder.CreateFPCast(number, wanted)
                              : context.builder.CreateSExtOrTrunc(number, wanted)};
}

Value zeroOf(Context& context, const Type& type) {
  return {type, llvm::Constant::getNullValue(valueType(context.llvm(), type))};
}

llvm::Value* wrapInStructure(Context& context, llvm::Value* contents) {
  llvm::Value* slot = stackSlot(context, contents->getType());
  context.builder.CreateStore(contents, slot);
  return slot;
}

llvm::Value* numberIn(Context& context, llvm::Value* structure) {
  return context.builder.CreateLoad(context.builder.getInt32Ty(), structure);
}

llvm::Value* conjugate(Context& context, llvm::Value* complex) {
  return context.builder.CreateInsertValue(complex,
                                           context.builder.CreateFNeg(imaginaryPart(context, complex)), 1);
}

llvm::Value* linearIndex(Context& context, Index index, llvm::ArrayRef<llvm::Value*> extents) {
  llvm::Value* position = context.index(0);
  for (auto [at, extent] : llvm::zip_equal(llvm::reverse(index), llvm::reverse(extents)))
    position = add(context, multiply(context, position, extent), at);
  return position;
}

llvm::Value* isGiven(Context& context, const Expr* argument) {
  llvm::Value* presence = argument ? lowerPresence(context, *argument) : context.builder.getFalse();
  return presence ? presence : context.builder.getTrue();
}

void ifPresent(Context& context, const Expr* argument, Emit emit) {
  ifThen(context, isGiven(context, argument), emit);
}

llvm::Value* ifPresent(Context& context, const Expr* argument, llvm::Value* fallback,
                       llvm::function_ref<llvm::Value*()> emit) {
  return choose(context, isGiven(context, argument), emit, [&] { return fallback; });
}

llvm::Value* optionalIndex(Context& context, const Expr* argument, int64_t fallback) {
  return ifPresent(context, argument, context.index(fallback),
                   [&] { return lowerIndex(context, *argument); });
}

llvm::Value* optionalFlag(Context& context, const Expr* argument, bool fallback) {
  return ifPresent(context, argument, context.builder.getInt1(fallback),
                   [&] { return lowerScalar(context, *argument).ir; });
}

std::function<Value(Index)> optionalElements(Context& context, const Expr* argument, const Extents& extents,
                                             const Value& fallback) {
  if (!argument || argument->isScalar()) {
    Value value = fallback;
    value.ir = ifPresent(context, argument, fallback.ir, [&] { return lowerScalar(context, *argument).ir; });
    return [value](Index) { return value; };
  }
  llvm::Value* presence = lowerPresence(context, *argument);
  const ArrayValue array = presence ? arrayOf(context, lowerMaybeAbsent(context, *argument, presence))
                                    : lowerArray(context, *argument);
  if (context.options().checkBounds)
    ifPresent(context, argument, [&] { checkConformance(context, extents, array.extents); });
  auto element = array.element;
  if (!presence) return element;
  return [=, &context](Index index) {
    llvm::Value* ir =
        choose(context, presence, [&] { return element(index).ir; }, [&] { return fallback.ir; });
    return Value{fallback.type, ir, fallback.length};
  };
}

bool callsProcedure(const Expr& expr) {
  if (expr.isScalar()) return false; // evaluated once, ahead of the elements
  bool found = llvm::isa<typed::Call>(expr);
  forEachChild(expr, [&](const Expr& child) { found = found || callsProcedure(child); });
  return found;
}

Variable inContiguousMemory(Context& context, const ArrayValue& array) {
  return makeContiguous(context, inMemory(context, array), Transfer::In);
}

ArrayValue vectorOf(Context& context, const Type& type, llvm::ArrayRef<llvm::Value*> integers) {
  const Variable vector = temporary(context, type, nullptr, context.index(std::ssize(integers)));
  for (int64_t at = 0; at < std::ssize(integers); ++at)
    store(context, elementAt(context, vector, context.index(at)), resized(context, integers[at], type));
  return arrayOf(context, vector);
}

Extents leadingIntegers(Context& context, const Expr& vector, int count) {
  const ArrayValue array = vector.value ? ArrayValue{} : lowerArray(context, vector);
  Extents integers;
  for (int at = 0; at < count; ++at)
    integers.push_back(vector.value ? context.index(vector.value->integer(at))
                                    : toIndex(context, array.element(context.index(at)).ir));
  return integers;
}

Value applyReordered(Context& context, BinaryOp op, const Value& left, const Value& right) {
  const llvm::IRBuilderBase::FastMathFlagGuard guard(context.builder);
  if (context.options().math.reorderReductions) {
    context.builder.getFastMathFlags().setAllowReassoc();
    context.builder.getFastMathFlags().setNoSignedZeros();
  }
  return applyBinary(context, op, left, right);
}

Value multiplyAdd(Context& context, const Value& sum, const Value& a, const Value& b) {
  const bool isLogical = sum.type.isLogical();
  return applyReordered(context, isLogical ? BinaryOp::Or : BinaryOp::Add, sum,
                        applyBinary(context, isLogical ? BinaryOp::And : BinaryOp::Multiply, a, b));
}

Axis::Axis(Context& context, const typed::IntrinsicCall& call, const Expr* dimension, int rank)
    : context(&context) {
  llvm::Value* given = optionalIndex(context, dimension, 1);
  number = subtract(context, given, context.index(1));
  if (!known())
    failIf(context, context.builder.CreateICmpUGE(number, context.index(rank)),
           "argument 'dim' of '" + call.name + "' is %ld, but must be from 1 to " + llvm::Twine(rank), given);
  if (rank == 1) number = context.index(0);
}

llvm::Value* Axis::isAfter(size_t position) const {
  return context->builder.CreateICmpSGT(number, context->builder.getInt64(position));
}

llvm::Value* Axis::isAt(size_t position) const {
  return context->builder.CreateICmpEQ(number, context->builder.getInt64(position));
}

llvm::Value* Axis::of(Index list) const {
  llvm::Value* item = list[0];
  for (size_t position = 1; position < list.size(); ++position)
    item = pick(*context, isAt(position), list[position], item);
  return item;
}

Extents Axis::without(Index list) const {
  Extents rest;
  for (size_t position = 0; position + 1 < list.size(); ++position)
    rest.push_back(pick(*context, isAfter(position), list[position], list[position + 1]));
  return rest;
}

Extents Axis::inserted(Index list, llvm::Value* item) const {
  Extents longer;
  for (size_t position = 0; position <= list.size(); ++position) {
    llvm::Value* rest = position == 0 ? item : pick(*context, isAt(position), item, list[position - 1]);
    longer.push_back(position == list.size() ? rest
                                             : pick(*context, isAfter(position), list[position], rest));
  }
  return longer;
}

} // namespace ufort::codegen
