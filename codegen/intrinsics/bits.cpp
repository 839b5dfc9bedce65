// The bit intrinsics, all inline. Fortran allows a shift by the whole width, which LLVM leaves undefined.
#include "codegen/intrinsics/support.h"

#include "codegen/core/runtime_calls.h"
#include "sema/intrinsics/table.h"

namespace ufort::codegen {
namespace {

using llvm::Instruction;
using typed::BitIntrinsic;
using typed::Intrinsic;
namespace op = llvm::Intrinsic;

/// Operations in one integer type, whose counts may be of any other.
struct Bits {
  llvm::IRBuilder<>& builder;
  llvm::Type* type;

  llvm::Value* constant(int64_t value) const { return llvm::ConstantInt::getSigned(type, value); }
  llvm::Value* width() const { return constant(type->getIntegerBitWidth()); }
  llvm::Value* fit(llvm::Value* count) const { return builder.CreateSExtOrTrunc(count, type); }
  llvm::Value* complement(llvm::Value* count) const { return builder.CreateSub(width(), fit(count)); }

  /// Zero if the count is negative, or the width or more.
  llvm::Value* shift(Instruction::BinaryOps direction, llvm::Value* bits, llvm::Value* count) const {
    llvm::Value* shifted = builder.CreateBinOp(direction, bits, fit(count));
    return builder.CreateSelect(builder.CreateICmpULT(fit(count), width()), shifted, constant(0));
  }
  llvm::Value* left(llvm::Value* bits, llvm::Value* count) const {
    return shift(Instruction::Shl, bits, count);
  }
  llvm::Value* right(llvm::Value* bits, llvm::Value* count) const {
    return shift(Instruction::LShr, bits, count);
  }
  /// For a count that is always below the width: processors wrap it at no cost.
  llvm::Value* leftWithin(int64_t bits, llvm::Value* count) const {
    return builder.CreateShl(constant(bits), builder.CreateAnd(fit(count), type->getIntegerBitWidth() - 1));
  }
  llvm::Value* bit(llvm::Value* position) const { return leftWithin(1, position); }
  llvm::Value* lowBits(llvm::Value* count) const { return builder.CreateNot(left(constant(-1), count)); }

  /// `high` moves left by the first count, and `low` right by the second.
  llvm::Value* join(llvm::Value* high, llvm::Value* leftCount, llvm::Value* low,
                    llvm::Value* rightCount) const {
    llvm::Value* upper = left(high, leftCount);
    return builder.CreateOr(upper, right(low, rightCount));
  }
  llvm::Value* merge(llvm::Value* ones, llvm::Value* zeros, llvm::Value* mask) const {
    return builder.CreateXor(zeros, builder.CreateAnd(builder.CreateXor(ones, zeros), mask));
  }

  llvm::Value* rotate(llvm::Value* bits, llvm::Value* count, const Operand& given) const {
    if (!given.ir) return builder.CreateIntrinsic(op::fshl, {type}, {bits, bits, fit(count)});
    llvm::Value* size =
        given.isPresent ? builder.CreateSelect(given.isPresent, fit(given.ir), width()) : fit(given.ir);
    llvm::Value* mask = lowBits(size);
    llvm::Value* field = builder.CreateAnd(bits, mask);
    llvm::Value* leftward =
        builder.CreateAdd(builder.CreateSelect(builder.CreateIsNeg(count), size, constant(0)), fit(count));
    return merge(join(field, leftward, field, builder.CreateSub(size, leftward)), bits, mask);
  }
};

llvm::Value* compareUnsigned(Context& context, llvm::CmpInst::Predicate predicate, Operands operands) {
  llvm::IRBuilder<>& builder = context.builder;
  llvm::Type* common = builder.getIntNTy(8 * std::max(operands[0].type.kind, operands[1].type.kind));
  llvm::Value* left = builder.CreateZExt(operands.ir(0), common);
  return builder.CreateICmp(predicate, left, builder.CreateZExt(operands.ir(1), common));
}

/// -fcheck=bits, for one argument that is a position or a count.
void checkWithin(Context& context, const typed::IntrinsicCall& call, size_t index, llvm::Value* value,
                 llvm::Value* low, llvm::Value* high) {
  auto& builder = context.builder;
  value = saturatedIndex(context, value);
  failIf(context, builder.CreateOr(builder.CreateICmpSLT(value, low), builder.CreateICmpSGT(value, high)),
         llvm::Twine("argument '") + sema::rowOf(call.intrinsic).dummy(index).name + "' of '" + call.name +
             "' is %ld, and must be from %ld to %ld",
         {value, low, high});
}

/// `values` has the arguments in the order of the row, with null for one that is absent.
void checkCounts(Context& context, const typed::IntrinsicCall& call, llvm::ArrayRef<llvm::Value*> values) {
  const bool isMask = call.intrinsic == Intrinsic::Maskl || call.intrinsic == Intrinsic::Maskr;
  const int64_t bits = int64_t{8} * (isMask ? call.type : call.arguments[0]->type).kind;
  llvm::Value* zero = context.index(0);
  llvm::Value* width = context.index(bits);
  const auto wide = [&](size_t index) { return toIndex(context, values[index]); };
  const auto check = [&](size_t index, llvm::Value* low, llvm::Value* high) {
    checkWithin(context, call, index, values[index], low, high);
  };
  const auto isAny = [&](std::initializer_list<Intrinsic> which) {
    return llvm::is_contained(which, call.intrinsic);
  };

  if (isMask) check(0, zero, width);
  if (isAny({Intrinsic::Btest, Intrinsic::Ibclr, Intrinsic::Ibset})) check(1, zero, context.index(bits - 1));
  if (isAny({Intrinsic::Shifta, Intrinsic::Shiftl, Intrinsic::Shiftr, Intrinsic::Ibits, Intrinsic::Mvbits}))
    check(1, zero, width);
  if (isAny({Intrinsic::Dshiftl, Intrinsic::Dshiftr})) check(2, zero, width);
  if (isAny({Intrinsic::Ibits, Intrinsic::Mvbits})) check(2, zero, subtract(context, width, wide(1)));
  if (isAny({Intrinsic::Mvbits})) check(4, zero, subtract(context, width, wide(2)));
  if (isAny({Intrinsic::Ishftc}) && values[2]) {
    check(2, context.index(1), width);
    width = wide(2);
  }
  if (isAny({Intrinsic::Ishft, Intrinsic::Ishftc})) check(1, subtract(context, zero, width), width);
}

} // namespace

llvm::Value* lowerBit(Context& context, const typed::IntrinsicCall& call, Operands operands) {
  llvm::IRBuilder<>& builder = context.builder;
  llvm::Value* i = operands.ir(0);
  llvm::Value* j = operands.size() > 1 ? operands.ir(1) : nullptr;
  const Bits bits{builder, i->getType()};
  const Bits result{builder, valueType(context.llvm(), call.type)};
  if (context.options().checkBits) {
    llvm::Value* third = operands.size() > 2 ? operands.ir(2) : nullptr;
    if (third && operands[2].isPresent)
      third = builder.CreateSelect(operands[2].isPresent, bits.fit(third), bits.width());
    checkCounts(context, call, {i, j, third});
  }
  switch (asBit(call.intrinsic)) {
  case BitIntrinsic::Bge: return compareUnsigned(context, llvm::CmpInst::ICMP_UGE, operands);
  case BitIntrinsic::Bgt: return compareUnsigned(context, llvm::CmpInst::ICMP_UGT, operands);
  case BitIntrinsic::Ble: return compareUnsigned(context, llvm::CmpInst::ICMP_ULE, operands);
  case BitIntrinsic::Blt: return compareUnsigned(context, llvm::CmpInst::ICMP_ULT, operands);
  case BitIntrinsic::Btest: return builder.CreateIsNotNull(builder.CreateAnd(i, bits.bit(j)));
  case BitIntrinsic::Dshiftl: return bits.join(i, operands.ir(2), j, bits.complement(operands.ir(2)));
  case BitIntrinsic::Dshiftr: return bits.join(i, bits.complement(operands.ir(2)), j, operands.ir(2));
  case BitIntrinsic::Iand: return builder.CreateAnd(i, j);
  case BitIntrinsic::Ibclr: return builder.CreateAnd(i, builder.CreateNot(bits.bit(j)));
  case BitIntrinsic::Ibits: {
    llvm::Value* mask = bits.lowBits(operands.ir(2));
    return builder.CreateAnd(bits.right(i, j), mask);
  }
  case BitIntrinsic::Ibset: return builder.CreateOr(i, bits.bit(j));
  case BitIntrinsic::Ieor: return builder.CreateXor(i, j);
  case BitIntrinsic::Ior: return builder.CreateOr(i, j);
  case BitIntrinsic::Ishft: return bits.join(i, j, i, builder.CreateNeg(j));
  case BitIntrinsic::Ishftc: return bits.rotate(i, j, operands[2]);
  case BitIntrinsic::Leadz: return result.fit(builder.CreateBinaryIntrinsic(op::ctlz, i, builder.getFalse()));
  case BitIntrinsic::Maskl: {
    llvm::Value* mask = result.leftWithin(-1, result.complement(i));
    return builder.CreateSelect(builder.CreateIsNull(i), result.constant(0), mask);
  }
  case BitIntrinsic::Maskr: return result.lowBits(i);
  case BitIntrinsic::MergeBits: return bits.merge(i, j, operands.ir(2));
  case BitIntrinsic::Not: return builder.CreateNot(i);
  case BitIntrinsic::Popcnt: return result.fit(builder.CreateUnaryIntrinsic(op::ctpop, i));
  case BitIntrinsic::Poppar:
    return builder.CreateAnd(result.fit(builder.CreateUnaryIntrinsic(op::ctpop, i)), 1);
  case BitIntrinsic::Shifta:
    return builder.CreateAShr(
        i, builder.CreateBinaryIntrinsic(op::umin, bits.fit(j), bits.complement(bits.constant(1))));
  case BitIntrinsic::Shiftl: return bits.left(i, j);
  case BitIntrinsic::Shiftr: return bits.right(i, j);
  case BitIntrinsic::Trailz:
    return result.fit(builder.CreateBinaryIntrinsic(op::cttz, i, builder.getFalse()));
  }
  llvm_unreachable("not a bit intrinsic");
}

void lowerMvbits(Context& context, const typed::IntrinsicCall& call) {
  const auto argument = [&](size_t index) { return lowerScalar(context, *call.arguments[index]).ir; };
  llvm::Value* from = argument(0);
  const Bits bits{context.builder, from->getType()};
  llvm::Value* start = argument(1);
  llvm::Value* length = argument(2);
  llvm::Value* field = bits.right(from, start);
  llvm::Value* mask = bits.lowBits(length);
  const Variable to = lowerVariable(context, *call.arguments[3]);
  llvm::Value* position = argument(4);
  if (context.options().checkBits) checkCounts(context, call, {from, start, length, nullptr, position});
  field = bits.left(field, position);
  mask = bits.left(mask, position);
  store(context, to, {to.type, bits.merge(field, load(context, to).ir, mask)});
}

} // namespace ufort::codegen
