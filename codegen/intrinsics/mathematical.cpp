// The mathematical intrinsics: LLVM's own operations where it has them, so that loops vectorize, else libm's.
#include "codegen/core/runtime_calls.h"
#include "codegen/intrinsics/support.h"
#include "runtime/abi/intrinsics.h"

#include <numbers>

namespace ufort::codegen {
namespace {

using typed::Intrinsic;
using typed::Type;
namespace op = llvm::Intrinsic;

struct MathFunction {
  Intrinsic intrinsic;
  /// In libm. The complex function has a `c` in front.
  const char* name;
  op::ID operation = op::not_intrinsic;
};

// clang-format off
constexpr MathFunction mathFunctions[] = {
    {Intrinsic::Acos, "acos", op::acos},    {Intrinsic::Acosh, "acosh"},            {Intrinsic::Asin, "asin", op::asin},
    {Intrinsic::Asinh, "asinh"},            {Intrinsic::Atan, "atan", op::atan},    {Intrinsic::Atan2, "atan2", op::atan2},
    {Intrinsic::Atanh, "atanh"},            {Intrinsic::BesselJ0, "j0"},            {Intrinsic::BesselJ1, "j1"},
    {Intrinsic::BesselJn, "jn"},            {Intrinsic::BesselY0, "y0"},            {Intrinsic::BesselY1, "y1"},
    {Intrinsic::BesselYn, "yn"},            {Intrinsic::Cos, "cos", op::cos},       {Intrinsic::Cosh, "cosh", op::cosh},
    {Intrinsic::Erf, "erf"},                {Intrinsic::Erfc, "erfc"},              {Intrinsic::Exp, "exp", op::exp},
    {Intrinsic::Gamma, "tgamma"},           {Intrinsic::Hypot, "hypot"},            {Intrinsic::Log, "log", op::log},
    {Intrinsic::Log10, "log10", op::log10}, {Intrinsic::LogGamma, "lgamma"},        {Intrinsic::Sin, "sin", op::sin},
    {Intrinsic::Sinh, "sinh", op::sinh},    {Intrinsic::Sqrt, "sqrt", op::sqrt},    {Intrinsic::Tan, "tan", op::tan},
    {Intrinsic::Tanh, "tanh", op::tanh},
};
// clang-format on

llvm::Value* applyFunction(Context& context, Intrinsic intrinsic, const Type& type,
                           llvm::ArrayRef<Value> operands) {
  const MathFunction& function =
      *llvm::find_if(mathFunctions, [&](const MathFunction& row) { return row.intrinsic == intrinsic; });
  if (type.isComplex()) return callMath(context, std::string("c") + function.name, type, operands).ir;
  if (function.operation == op::not_intrinsic) return callMath(context, function.name, type, operands).ir;
  return operands.size() == 1
             ? context.builder.CreateUnaryIntrinsic(function.operation, operands[0].ir)
             : context.builder.CreateBinaryIntrinsic(function.operation, operands[0].ir, operands[1].ir);
}

/// From the real functions, which vectorize, and of which `exp(i*x)` needs only two.
llvm::Value* complexExponential(Context& context, llvm::Value* z) {
  llvm::IRBuilder<>& builder = context.builder;
  llvm::Value* angle = imaginaryPart(context, z);
  llvm::Value* size = builder.CreateUnaryIntrinsic(op::exp, realPart(context, z));
  llvm::Value* real = builder.CreateFMul(size, builder.CreateUnaryIntrinsic(op::cos, angle));
  llvm::Value* imaginary = builder.CreateFMul(size, builder.CreateUnaryIntrinsic(op::sin, angle));
  // A real argument gives a real result, even an infinite one.
  llvm::Value* isReal = builder.CreateFCmpOEQ(angle, llvm::ConstantFP::getZero(angle->getType()));
  return makeComplex(context, real, builder.CreateSelect(isReal, angle, imaginary));
}

/// In double precision for both kinds, so that a real(4) angle that is whole comes out so.
llvm::Value* inDegrees(Context& context, Intrinsic inRadians, llvm::MutableArrayRef<Value> operands) {
  const Type type = operands[0].type;
  for (Value& operand : operands) operand = convert(context, operand, Type::real(8));
  llvm::Value* radians = applyFunction(context, inRadians, Type::real(8), operands);
  llvm::Value* factor = llvm::ConstantFP::get(radians->getType(), 180 / std::numbers::pi);
  return resized(context, context.builder.CreateFMul(radians, factor), type).ir;
}

llvm::Value* callOwnFunction(Context& context, Intrinsic intrinsic, const Value& argument) {
  llvm::Value* x = convert(context, argument, Type::real(8)).ir;
  llvm::CallInst* call = intrinsic == Intrinsic::Sind   ? CALL_RUNTIME(context, ufort_sind, x)
                         : intrinsic == Intrinsic::Cosd ? CALL_RUNTIME(context, ufort_cosd, x)
                         : intrinsic == Intrinsic::Tand ? CALL_RUNTIME(context, ufort_tand, x)
                                                        : CALL_RUNTIME(context, ufort_erfc_scaled, x);
  return resized(context, onlyReadsArguments(call), argument.type).ir;
}

} // namespace

llvm::Value* lowerMathematical(Context& context, const typed::IntrinsicCall& call, Operands operands) {
  llvm::SmallVector<Value, 2> values(operands.begin(), operands.end());
  if (values[0].type.isInteger()) values[0] = convert(context, values[0], Type::integer());
  switch (call.intrinsic) {
  case Intrinsic::Acosd: return inDegrees(context, Intrinsic::Acos, values);
  case Intrinsic::Asind: return inDegrees(context, Intrinsic::Asin, values);
  case Intrinsic::Atand: return inDegrees(context, Intrinsic::Atan, values);
  case Intrinsic::Atan2d: return inDegrees(context, Intrinsic::Atan2, values);
  case Intrinsic::Cosd:
  case Intrinsic::ErfcScaled:
  case Intrinsic::Sind:
  case Intrinsic::Tand: return callOwnFunction(context, call.intrinsic, values[0]);
  case Intrinsic::Exp:
    return call.type.isComplex() ? complexExponential(context, values[0].ir)
                                 : applyFunction(context, call.intrinsic, call.type, values);
  case Intrinsic::Cotan: {
    llvm::Value* tangent = applyFunction(context, Intrinsic::Tan, call.type, values);
    return context.builder.CreateFDiv(llvm::ConstantFP::get(tangent->getType(), 1), tangent);
  }
  default: return applyFunction(context, call.intrinsic, call.type, values);
  }
}

Variable lowerBesselRange(Context& context, const typed::IntrinsicCall& call) {
  llvm::Value* first = lowerIndex(context, *call.arguments[0]);
  llvm::Value* count = extentBetween(context, first, lowerIndex(context, *call.arguments[1]));
  const Value x = lowerScalar(context, *call.arguments[2]);
  const Intrinsic each =
      call.intrinsic == Intrinsic::BesselJnRange ? Intrinsic::BesselJn : Intrinsic::BesselYn;
  Variable result = temporary(context, call.type, nullptr, count);
  forEachBelow(context, count, [&](llvm::Value* at) {
    const Value order = resized(context, add(context, first, at), Type::integer());
    const Value value{call.type, applyFunction(context, each, call.type, {order, x})};
    store(context, elementAt(context, result, at), value);
  });
  return result;
}

} // namespace ufort::codegen
