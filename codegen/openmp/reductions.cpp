#include "codegen/openmp/reductions.h"

#include "codegen/core/bindings.h"
#include "codegen/core/control.h"
#include "codegen/expressions/expressions.h"
#include "codegen/statements/statements.h"
#include "codegen/storage/variables.h"

namespace ufort::codegen {
namespace {

using typed::BinaryOp;
using typed::ReductionOp;
using typed::Symbol;

/// The least value of a type, or the greatest.
llvm::Value* extreme(Context& context, llvm::Type* type, bool isLeast) {
  if (type->isIntegerTy()) {
    const unsigned bits = type->getIntegerBitWidth();
    return context.builder.getInt(isLeast ? llvm::APInt::getSignedMinValue(bits)
                                          : llvm::APInt::getSignedMaxValue(bits));
  }
  // As the specification says, and unlike an infinity it can be used under -ffinite-math-only.
  return llvm::ConstantFP::get(type, llvm::APFloat::getLargest(type->getFltSemantics(), isLeast));
}

Value identity(Context& context, ReductionOp op, const typed::Type& type) {
  if (type.isCharacter()) return {type, constantText(context, ""), context.index(0)};
  llvm::Type* held = valueType(context.llvm(), type);
  switch (op) {
  case ReductionOp::Multiply: return convert(context, {typed::Type::integer(8), context.index(1)}, type);
  case ReductionOp::And:
  case ReductionOp::Eqv:
  case ReductionOp::Iand: return {type, llvm::Constant::getAllOnesValue(held)};
  case ReductionOp::Max:
  case ReductionOp::Min: return {type, extreme(context, held, op == ReductionOp::Max)};
  default: return {type, llvm::Constant::getNullValue(held)};
  }
}

Value apply(Context& context, ReductionOp op, const Value& a, const Value& b) {
  auto& builder = context.builder;
  const bool isInteger = a.type.isInteger();
  switch (op) {
  // The parts of an integer sum may overflow where the whole does not.
  case ReductionOp::Add:
    return isInteger ? Value{a.type, builder.CreateAdd(a.ir, b.ir)}
                     : applyBinary(context, BinaryOp::Add, a, b);
  case ReductionOp::Multiply:
    return isInteger ? Value{a.type, builder.CreateMul(a.ir, b.ir)}
                     : applyBinary(context, BinaryOp::Multiply, a, b);
  case ReductionOp::And:
  case ReductionOp::Iand: return {a.type, builder.CreateAnd(a.ir, b.ir)};
  case ReductionOp::Or:
  case ReductionOp::Ior: return {a.type, builder.CreateOr(a.ir, b.ir)};
  case ReductionOp::Neqv:
  case ReductionOp::Ieor: return {a.type, builder.CreateXor(a.ir, b.ir)};
  case ReductionOp::Eqv: return {a.type, builder.CreateICmpEQ(a.ir, b.ir)};
  case ReductionOp::Max:
  case ReductionOp::Min: {
    const BinaryOp beats = op == ReductionOp::Max ? BinaryOp::Greater : BinaryOp::Less;
    return {a.type, builder.CreateSelect(applyBinary(context, beats, b, a).ir, b.ir, a.ir)};
  }
  case ReductionOp::None:
  case ReductionOp::Declared: break;
  }
  llvm_unreachable("not one of OpenMP's own reductions");
}

void run(Context& context, const typed::ReductionStep& step, const Symbol& defined, const Symbol& given) {
  const auto runOn = [&](const Variable& first, const Variable& second) {
    Bindings bindings(context.variables);
    bindings.bind(*step.defined, first);
    bindings.bind(*step.given, second);
    lowerStatement(context, *step.statement);
  };
  if (step.isWhole) return runOn(storageOf(context, defined), storageOf(context, given));
  const Variable first = lowerSymbol(context, defined);
  const Variable second = lowerSymbol(context, given);
  forEachIndex(context, first.extents(), [&](Index index) {
    runOn(elementAt(context, first, index), elementAt(context, second, index));
  });
}

} // namespace

void startReduction(Context& context, const typed::PrivateCopy& reduction) {
  if (reduction.initializer.statement)
    return run(context, reduction.initializer, *reduction.name->symbol, *reduction.other->symbol);
  const Variable part = lowerSymbol(context, *reduction.name->symbol);
  // It has its type's default values already.
  if (part.type.isDerived()) return;
  const Value start = identity(context, reduction.reduction, part.type);
  forEachIndex(context, part.extents(),
               [&](Index index) { store(context, elementAt(context, part, index), start); });
}

void finishReduction(Context& context, const typed::PrivateCopy& reduction) {
  if (reduction.combiner.statement)
    return run(context, reduction.combiner, *reduction.other->symbol, *reduction.name->symbol);
  const Variable part = lowerSymbol(context, *reduction.name->symbol);
  const Variable whole = lowerSymbol(context, *reduction.other->symbol);
  forEachIndex(context, part.extents(), [&](Index index) {
    const Variable total = elementAt(context, whole, index);
    store(context, total,
          apply(context, reduction.reduction, load(context, total),
                load(context, elementAt(context, part, index))));
  });
}

} // namespace ufort::codegen
