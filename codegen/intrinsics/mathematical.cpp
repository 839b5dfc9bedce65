// The mathematical intrinsics: LLVM's own operations where it has them, so that loops vectorize, else libm's.
#include "codegen/core/runtime_calls.h"
#include "codegen/intrinsics/support.h"
#include "runtime/abi/intrinsics.h"
#include "runtime/intrinsics/special_functions.h"
#include "sema/typed/constant.h"

namespace ufort::codegen {
namespace {

using typed::Intrinsic;
using typed::MathematicalIntrinsic;
using typed::Type;
namespace op = llvm::Intrinsic;

/// `name` is libm's, where the complex function has a `c` in front.
llvm::Value* applyFunction(Context& context, const Type& type, llvm::ArrayRef<Value> operands,
                           const char* name, op::ID operation = op::not_intrinsic) {
  if (type.isComplex()) return callMath(context, std::string("c") + name, type, operands).ir;
  if (operation == op::not_intrinsic) return callMath(context, name, type, operands).ir;
  return operands.size() == 1
             ? context.builder.CreateUnaryIntrinsic(operation, operands[0].ir)
             : context.builder.CreateBinaryIntrinsic(operation, operands[0].ir, operands[1].ir);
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

/// In real(8) or real(16), so that a narrower angle that is whole comes out so.
llvm::Value* inDegrees(Context& context, op::ID inRadians, llvm::MutableArrayRef<Value> operands) {
  const Type type = operands[0].type;
  const Type working = Type::real(type.kind > 8 ? 16 : 8);
  for (Value& operand : operands) operand = convert(context, operand, working);
  llvm::Value* radians = applyFunction(context, working, operands, "", inRadians);
  llvm::Value* factor =
      realConstant(radians->getType(), typed::toAPFloat(runtime::toDegrees<units::Quad>(1)));
  return resized(context, context.builder.CreateFMul(radians, factor), type).ir;
}

llvm::Value* callOwnFunction(Context& context, const std::string& name, const Value& argument) {
  const bool isWide = argument.type.kind > 8;
  llvm::Value* x = convert(context, argument, Type::real(isWide ? 16 : 8)).ir;
  llvm::CallInst* call =
      isWide ? callExternal(context, name + "16",
                            RuntimeSignature<decltype(ufort_sind16)>::get(context.llvm()), x)
             : callExternal(context, name, RuntimeSignature<decltype(ufort_sind)>::get(context.llvm()), x);
  return resized(context, onlyReadsArguments(call), argument.type).ir;
}

} // namespace

llvm::Value* lowerMathematical(Context& context, const typed::IntrinsicCall& call, Operands operands) {
  llvm::SmallVector<Value, 2> values(operands.begin(), operands.end());
  if (values[0].type.isInteger()) values[0] = convert(context, values[0], Type::integer());
  const auto apply = [&](const char* name, op::ID operation = op::not_intrinsic) {
    return applyFunction(context, call.type, values, name, operation);
  };
  switch (asMathematical(call.intrinsic)) {
  case MathematicalIntrinsic::Acos: return apply("acos", op::acos);
  case MathematicalIntrinsic::Acosh: return apply("acosh");
  case MathematicalIntrinsic::Asin: return apply("asin", op::asin);
  case MathematicalIntrinsic::Asinh: return apply("asinh");
  case MathematicalIntrinsic::Atan: return apply("atan", op::atan);
  case MathematicalIntrinsic::Atan2: return apply("atan2", op::atan2);
  case MathematicalIntrinsic::Atanh: return apply("atanh");
  case MathematicalIntrinsic::BesselJ0: return apply("j0");
  case MathematicalIntrinsic::BesselJ1: return apply("j1");
  case MathematicalIntrinsic::BesselJn: return apply("jn");
  case MathematicalIntrinsic::BesselY0: return apply("y0");
  case MathematicalIntrinsic::BesselY1: return apply("y1");
  case MathematicalIntrinsic::BesselYn: return apply("yn");
  case MathematicalIntrinsic::Cos: return apply("cos", op::cos);
  case MathematicalIntrinsic::Cosh: return apply("cosh", op::cosh);
  case MathematicalIntrinsic::Erf: return apply("erf");
  case MathematicalIntrinsic::Erfc: return apply("erfc");
  case MathematicalIntrinsic::Gamma: return apply("tgamma");
  case MathematicalIntrinsic::Hypot: return apply("hypot");
  case MathematicalIntrinsic::Log: return apply("log", op::log);
  case MathematicalIntrinsic::Log10: return apply("log10", op::log10);
  case MathematicalIntrinsic::LogGamma: return apply("lgamma");
  case MathematicalIntrinsic::Sin: return apply("sin", op::sin);
  case MathematicalIntrinsic::Sinh: return apply("sinh", op::sinh);
  case MathematicalIntrinsic::Sqrt: return apply("sqrt", op::sqrt);
  case MathematicalIntrinsic::Tan: return apply("tan", op::tan);
  case MathematicalIntrinsic::Tanh: return apply("tanh", op::tanh);
  case MathematicalIntrinsic::Acosd: return inDegrees(context, op::acos, values);
  case MathematicalIntrinsic::Asind: return inDegrees(context, op::asin, values);
  case MathematicalIntrinsic::Atand: return inDegrees(context, op::atan, values);
  case MathematicalIntrinsic::Atan2d: return inDegrees(context, op::atan2, values);
  case MathematicalIntrinsic::Cosd: return callOwnFunction(context, "ufort_cosd", values[0]);
  case MathematicalIntrinsic::ErfcScaled: return callOwnFunction(context, "ufort_erfc_scaled", values[0]);
  case MathematicalIntrinsic::Sind: return callOwnFunction(context, "ufort_sind", values[0]);
  case MathematicalIntrinsic::Tand: return callOwnFunction(context, "ufort_tand", values[0]);
  case MathematicalIntrinsic::Exp:
    return call.type.isComplex() && call.type.kind <= 8 ? complexExponential(context, values[0].ir)
                                                        : apply("exp", op::exp);
  case MathematicalIntrinsic::Cotan: {
    llvm::Value* tangent = apply("tan", op::tan);
    return context.builder.CreateFDiv(llvm::ConstantFP::get(tangent->getType(), 1), tangent);
  }
  }
  llvm_unreachable("not a mathematical intrinsic");
}

Variable lowerBesselRange(Context& context, const typed::IntrinsicCall& call) {
  llvm::Value* first = lowerIndex(context, *call.arguments[0]);
  llvm::Value* count = extentBetween(context, first, lowerIndex(context, *call.arguments[1]));
  const Value x = lowerScalar(context, *call.arguments[2]);
  const char* name = call.intrinsic == Intrinsic::BesselJnRange ? "jn" : "yn";
  Variable result = temporary(context, call.type, nullptr, count);
  forEachBelow(context, count, [&](llvm::Value* at) {
    const Value order = resized(context, add(context, first, at), Type::integer());
    const Value value{call.type, applyFunction(context, call.type, {order, x}, name)};
    store(context, elementAt(context, result, at), value);
  });
  return result;
}

} // namespace ufort::codegen
