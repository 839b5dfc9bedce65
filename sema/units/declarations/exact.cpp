#include "sema/units/declarations/exact.h"

#include "sema/typed/intrinsic.h"
#include "sema/units/state.h"

namespace ufort::sema {
namespace {

using llvm::dyn_cast;
using typed::BinaryOp;
using typed::Intrinsic;
using units::Number;

/// A real stands for the shortest decimal that it is the nearest value to.
Number valueOf(const typed::Constant* value) {
  if (!value || !value->extents.empty()) return Number::invalid();
  if (value->type.isInteger()) return Number::fromInteger(value->wideInteger());
  return value->type.isReal() ? Number::parse(typed::shortestText(value->real())) : Number::invalid();
}

class ExactEvaluator {
public:
  explicit ExactEvaluator(const UnitState& state) : state(state) {}

  Number evaluate(const typed::Expr& expr) {
    const std::optional<Number> exact =
        expr.isScalar() && !expr.type.isComplex() ? recompute(expr) : std::nullopt;
    return exact ? *exact : valueOf(expr.value);
  }

private:
  std::optional<Number> recompute(const typed::Expr& expr) {
    if (const auto* literal = dyn_cast<typed::Literal>(&expr); literal && !literal->digits.empty())
      return Number::parse(literal->digits);
    if (const auto* name = dyn_cast<typed::Name>(&expr)) return constant(*name->symbol);
    if (const auto* cast = dyn_cast<typed::Cast>(&expr); cast && expr.type.isReal())
      return evaluate(*cast->operand);
    if (const auto* unary = dyn_cast<typed::Unary>(&expr))
      return unary->op == typed::UnaryOp::Negate ? -evaluate(*unary->operand) : evaluate(*unary->operand);
    if (const auto* binary = dyn_cast<typed::Binary>(&expr)) return operation(*binary);
    if (const auto* call = dyn_cast<typed::IntrinsicCall>(&expr); call && expr.type.isReal())
      return function(*call);
    return std::nullopt;
  }

  /// `pi = 4*atan(1.0)` is all of pi, but `half = 1/2` is the zero that the rest of the program sees.
  std::optional<Number> constant(const typed::Symbol& symbol) {
    if (const auto known = constants.find(&symbol); known != constants.end()) return known->second;
    const typed::Expr* definition = state.constantDefinitions.lookup(&symbol);
    if (!definition) return std::nullopt;
    const Number rounded = valueOf(symbol.value);
    const Number exact = evaluate(*definition);
    constexpr int bitsThatAgree = 18;
    return constants[&symbol] = abs(exact - rounded) < abs(rounded).scaled(-bitsThatAgree) ? exact : rounded;
  }

  std::optional<Number> operation(const typed::Binary& binary) {
    switch (binary.op) {
    case BinaryOp::Add: return evaluate(*binary.left) + evaluate(*binary.right);
    case BinaryOp::Subtract: return evaluate(*binary.left) - evaluate(*binary.right);
    case BinaryOp::Multiply: return evaluate(*binary.left) * evaluate(*binary.right);
    case BinaryOp::Divide: return evaluate(*binary.left) / evaluate(*binary.right);
    case BinaryOp::Power: return pow(evaluate(*binary.left), evaluate(*binary.right));
    default: return std::nullopt;
    }
  }

  std::optional<Number> function(const typed::IntrinsicCall& call) {
    if (call.arguments.empty() || !call.arguments[0]) return std::nullopt;
    const Number x = evaluate(*call.arguments[0]);
    if (!x.isValid()) return std::nullopt;
    switch (call.intrinsic) {
    case Intrinsic::Real: return x;
    case Intrinsic::Abs: return abs(x);
    case Intrinsic::Sqrt: return sqrt(x);
    case Intrinsic::Exp: return exp(x);
    case Intrinsic::Log: return log(x);
    case Intrinsic::Log10: return log10(x);
    case Intrinsic::Sin: return sin(x);
    case Intrinsic::Cos: return cos(x);
    case Intrinsic::Tan: return tan(x);
    case Intrinsic::Asin: return asin(x);
    case Intrinsic::Acos: return acos(x);
    case Intrinsic::Atan: return atan(x);
    case Intrinsic::Atan2: return atan2(x, evaluate(*call.arguments[1]));
    default: return std::nullopt;
    }
  }

  const UnitState& state;
  llvm::DenseMap<const typed::Symbol*, Number> constants;
};

} // namespace

Number exactValue(Context& context, const typed::Expr& constant) {
  return ExactEvaluator(*context.units).evaluate(constant);
}

} // namespace ufort::sema
