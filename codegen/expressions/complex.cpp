// Complex arithmetic, inline and by Fortran's rules: unlike C's, they do not try to recover infinities.
#include "codegen/core/memory.h"
#include "codegen/core/runtime_calls.h"
#include "codegen/expressions/expressions.h"
#include "codegen/expressions/operators.h"
#include "codegen/procedures/c_abi.h"
#include "sema/typed/numeric_model.h"

#include <llvm/ADT/SmallVectorExtras.h>

namespace ufort::codegen {
namespace {

using typed::BinaryOp;

struct Parts {
  llvm::Value* real;
  llvm::Value* imaginary;

  /// Whether it was converted from a real or an integer.
  bool isReal() const {
    const auto* constant = llvm::dyn_cast<llvm::ConstantFP>(imaginary);
    return constant && constant->isZero();
  }
};

llvm::Value* partOf(Context& context, llvm::Value* complex, unsigned index) {
  for (auto* insert = llvm::dyn_cast<llvm::InsertValueInst>(complex); insert;
       insert = llvm::dyn_cast<llvm::InsertValueInst>(complex)) {
    if (insert->getIndices()[0] == index) return insert->getInsertedValueOperand();
    complex = insert->getAggregateOperand();
  }
  return context.builder.CreateExtractValue(complex, index);
}

Parts product(llvm::IRBuilder<>& builder, Parts a, Parts b) {
  if (a.isReal()) std::swap(a, b);
  llvm::Value* reals = builder.CreateFMul(a.real, b.real);
  llvm::Value* cross = builder.CreateFMul(a.imaginary, b.real);
  if (b.isReal()) return {reals, cross};
  return {builder.CreateFSub(reals, builder.CreateFMul(a.imaginary, b.imaginary)),
          builder.CreateFAdd(cross, builder.CreateFMul(a.real, b.imaginary))};
}

// Smith's method, which scales by the divisor's larger part so that nothing overflows in between. Its two
// cases mirror each other, so selecting the operands leaves no branch to stop the vectorizer.
Parts quotient(llvm::IRBuilder<>& builder, Parts a, Parts b) {
  if (b.isReal()) return {builder.CreateFDiv(a.real, b.real), builder.CreateFDiv(a.imaginary, b.real)};
  llvm::Value* realSize = builder.CreateUnaryIntrinsic(llvm::Intrinsic::fabs, b.real);
  llvm::Value* isSteep =
      builder.CreateFCmpOLT(realSize, builder.CreateUnaryIntrinsic(llvm::Intrinsic::fabs, b.imaginary));
  llvm::Value* large = builder.CreateSelect(isSteep, b.imaginary, b.real);
  llvm::Value* small = builder.CreateSelect(isSteep, b.real, b.imaginary);
  llvm::Value* first = builder.CreateSelect(isSteep, a.imaginary, a.real);
  llvm::Value* second = builder.CreateSelect(isSteep, a.real, a.imaginary);
  llvm::Value* ratio = builder.CreateFDiv(small, large);
  llvm::Value* divisor = builder.CreateFAdd(builder.CreateFMul(small, ratio), large);
  llvm::Value* real = builder.CreateFAdd(builder.CreateFMul(second, ratio), first);
  llvm::Value* steep = builder.CreateFSub(builder.CreateFMul(first, ratio), second);
  llvm::Value* shallow = builder.CreateFSub(second, builder.CreateFMul(first, ratio));
  llvm::Value* imaginary = builder.CreateSelect(isSteep, steep, shallow);
  return {builder.CreateFDiv(real, divisor), builder.CreateFDiv(imaginary, divisor)};
}

} // namespace

llvm::Value* makeComplex(Context& context, llvm::Value* real, llvm::Value* imaginary) {
  llvm::Value* empty = llvm::PoisonValue::get(llvm::StructType::get(real->getType(), real->getType()));
  return context.builder.CreateInsertValue(context.builder.CreateInsertValue(empty, real, 0), imaginary, 1);
}

llvm::Value* realPart(Context& context, llvm::Value* complex) { return partOf(context, complex, 0); }

llvm::Value* imaginaryPart(Context& context, llvm::Value* complex) { return partOf(context, complex, 1); }

Value applyComplex(Context& context, BinaryOp op, const Value& left, const Value& right) {
  auto& builder = context.builder;
  const Parts a{realPart(context, left.ir), imaginaryPart(context, left.ir)};
  const Parts b{realPart(context, right.ir), imaginaryPart(context, right.ir)};
  if (op == BinaryOp::Equal || op == BinaryOp::NotEqual) {
    llvm::Value* sameReal = builder.CreateFCmpOEQ(a.real, b.real);
    llvm::Value* equal = builder.CreateAnd(sameReal, builder.CreateFCmpOEQ(a.imaginary, b.imaginary));
    return {typed::Type::logical(), op == BinaryOp::Equal ? equal : builder.CreateNot(equal)};
  }
  Parts result{};
  if (op == BinaryOp::Multiply) {
    result = product(builder, a, b);
  } else if (op == BinaryOp::Divide) {
    result = quotient(builder, a, b);
  } else {
    const auto opcode = op == BinaryOp::Add ? llvm::Instruction::FAdd : llvm::Instruction::FSub;
    result = {builder.CreateBinOp(opcode, a.real, b.real),
              builder.CreateBinOp(opcode, a.imaginary, b.imaginary)};
  }
  return {left.type, makeComplex(context, result.real, result.imaginary)};
}

Value callMath(Context& context, llvm::StringRef name, const typed::Type& result,
               llvm::ArrayRef<Value> operands) {
  llvm::SmallVector<llvm::Value*, 3> arguments;
  llvm::Type* returned = registerType(context.file.module, result);
  if (!returned) arguments.push_back(temporary(context, result).address);
  int kind = result.kind;
  for (const Value& operand : operands) {
    if (!operand.type.isInteger()) kind = operand.type.kind;
    const bool isStacked = operand.type.isComplex() && kind > 8;
    llvm::Value* argument =
        isStacked ? copyToTemporary(context, operand).address : toRegisters(context, operand);
    // A pair of registers is two parameters to LLVM's knowledge of the library.
    if (argument->getType()->isStructTy())
      arguments.append({realPart(context, argument), imaginaryPart(context, argument)});
    else
      arguments.push_back(argument);
  }
  const auto types =
      llvm::map_to_vector(arguments, [](llvm::Value* argument) { return argument->getType(); });
  llvm::CallInst* call = callExternal(
      context, (name + realModel(typed::Type::real(kind)).suffix).str(),
      llvm::FunctionType::get(returned ? returned : context.builder.getVoidTy(), types, false), arguments);
  call->addFnAttr(llvm::Attribute::WillReturn);
  // No Fortran program looks at errno.
  call->setDoesNotAccessMemory();
  for (auto [place, type] : llvm::enumerate(types)) {
    if (!type->isPointerTy()) continue;
    llvm::Type* complex = memoryType(context.llvm(), typed::Type::complex(kind));
    call->addParamAttr(place, place == 0 && !returned
                                  ? llvm::Attribute::getWithStructRetType(context.llvm(), complex)
                                  : llvm::Attribute::getWithByValType(context.llvm(), complex));
    call->addParamAttr(place, llvm::Attribute::getWithAlignment(context.llvm(), llvm::Align(16)));
    call->setMemoryEffects(llvm::MemoryEffects::argMemOnly());
  }
  return returned ? fromRegisters(context, result, call) : load(context, {result, arguments[0]});
}

} // namespace ufort::codegen
