#include "sema/constants/arithmetic.h"

#include <llvm/ADT/APSInt.h>
#include <llvm/ADT/STLExtras.h>

namespace ufort::sema {
namespace {

using llvm::APFloat;
using llvm::StringRef;
using typed::BinaryOp;
using typed::ComplexValue;
using typed::RealValue;
using typed::Scalar;
using typed::Type;
using typed::WideInteger;
using units::ComplexQuad;
using units::Quad;
namespace quad = units::quad;

constexpr Error<> divisionByZero{"division-by-zero", "this constant expression divides by zero"};
constexpr Error<Type, StringRef> overflow{"overflow",
                                          "this value is too large for {0}, which holds up to {1}"};
constexpr Error<Type> notANumber{"undefined-value", "this constant expression has no {0} value"};

bool isFinite(const Scalar& value) {
  if (const auto* real = std::get_if<RealValue>(&value)) return real->value().isFinite();
  const auto* complex = std::get_if<ComplexValue>(&value);
  return !complex || (complex->real.value().isFinite() && complex->imaginary.value().isFinite());
}

/// By repeated squaring.
template <typename Number, typename Multiply>
Number raise(Number base, WideInteger exponent, Multiply multiply) {
  Number result{1};
  const auto bits = static_cast<typed::WideBits>(exponent);
  for (typed::WideBits rest = exponent < 0 ? -bits : bits; rest != 0; rest >>= 1) {
    if (rest & 1) result = multiply(result, base);
    if (rest > 1) base = multiply(base, base);
  }
  return result;
}

WideInteger integerArithmetic(Folder& folder, BinaryOp op, const Type& type, WideInteger left,
                              WideInteger right) {
  if (op == BinaryOp::Power) {
    if (right < 0 && (dividesByZero(folder, left == 0) || (left != 1 && left != -1))) return 0;
    return raise(left, right, [&](WideInteger a, WideInteger b) {
      return integerArithmetic(folder, BinaryOp::Multiply, type, a, b);
    });
  }
  if (op == BinaryOp::Divide && right != -1) return dividesByZero(folder, right == 0) ? 0 : left / right;
  WideInteger result = 0;
  const bool hasWrapped = op == BinaryOp::Add        ? __builtin_add_overflow(left, right, &result)
                          : op == BinaryOp::Subtract ? __builtin_sub_overflow(left, right, &result)
                                                     : __builtin_mul_overflow(left, right, &result);
  return fitInteger(folder, type, result, hasWrapped);
}

/// Reports a real division by zero, unless -fno-range-check lets it give an infinity or a NaN.
bool isInfiniteQuotient(Folder& folder, bool divisorIsZero) {
  return dividesByZero(folder, divisorIsZero && folder.context.options.checkRange);
}

APFloat realArithmetic(Folder& folder, BinaryOp op, const Type& type, APFloat left, const Scalar& other) {
  if (op == BinaryOp::Power) {
    const auto* whole = std::get_if<WideInteger>(&other);
    const Quad exponent =
        whole ? static_cast<Quad>(*whole) : typed::toQuad(std::get<RealValue>(other).value());
    if (isInfiniteQuotient(folder, left.isZero() && exponent < 0)) return left;
    return typed::toAPFloat(quad::pow(typed::toQuad(left), exponent));
  }
  left = realModel(type).round(left);
  const APFloat right = realModel(type).round(std::get<RealValue>(other).value());
  if (op == BinaryOp::Add) return left + right;
  if (op == BinaryOp::Subtract) return left - right;
  if (op == BinaryOp::Multiply) return left * right;
  return isInfiniteQuotient(folder, right.isZero()) ? left : left / right;
}

bool isZero(ComplexQuad z) { return z.real == 0 && z.imaginary == 0; }

ComplexQuad times(ComplexQuad a, ComplexQuad b) {
  return {a.real * b.real - a.imaginary * b.imaginary, a.real * b.imaginary + a.imaginary * b.real};
}

/// The divisor is scaled by a power of two, which keeps its square in range.
ComplexQuad over(ComplexQuad a, ComplexQuad b) {
  if (b.imaginary == 0) return {a.real / b.real, a.imaginary / b.real};
  const int scale = -quad::exponentOf(std::max(quad::fabs(b.real), quad::fabs(b.imaginary))) - 1;
  b = {quad::ldexp(b.real, scale), -quad::ldexp(b.imaginary, scale)};
  const Quad square = b.real * b.real + b.imaginary * b.imaginary;
  const ComplexQuad product = times(a, b);
  return {quad::ldexp(product.real / square, scale), quad::ldexp(product.imaginary / square, scale)};
}

ComplexQuad complexArithmetic(Folder& folder, BinaryOp op, ComplexQuad left, const Scalar& other) {
  if (const auto* exponent = std::get_if<WideInteger>(&other)) {
    const ComplexQuad power = raise(left, *exponent, times);
    return *exponent >= 0 || isInfiniteQuotient(folder, isZero(left)) ? power : over({1}, power);
  }
  const ComplexQuad right = toQuad(std::get<ComplexValue>(other));
  if (op == BinaryOp::Multiply) return times(left, right);
  if (op == BinaryOp::Divide) return isInfiniteQuotient(folder, isZero(right)) ? left : over(left, right);
  return isZero(right) ? ComplexQuad{1} : quad::pow(left, right);
}

Scalar arithmetic(Folder& folder, BinaryOp op, const Type& type, const Scalar& left, const Scalar& right) {
  if (type.isInteger())
    return integerArithmetic(folder, op, type, std::get<WideInteger>(left), std::get<WideInteger>(right));
  const auto onReals = [&](const RealValue& a, const Scalar& b) {
    return fitReal(folder, type, realArithmetic(folder, op, type, a.value(), b), {left, right});
  };
  if (type.isReal()) return onReals(std::get<RealValue>(left), right);
  const auto& a = std::get<ComplexValue>(left);
  if (op != BinaryOp::Add && op != BinaryOp::Subtract)
    return fitComplex(folder, type, complexArithmetic(folder, op, toQuad(a), right), {left, right});
  const auto& b = std::get<ComplexValue>(right);
  return ComplexValue{onReals(a.real, b.real), onReals(a.imaginary, b.imaginary)};
}

std::partial_ordering compareReals(const RealValue& left, const RealValue& right) {
  switch (left.value().compare(right.value())) {
  case APFloat::cmpLessThan: return std::partial_ordering::less;
  case APFloat::cmpEqual: return std::partial_ordering::equivalent;
  case APFloat::cmpGreaterThan: return std::partial_ordering::greater;
  case APFloat::cmpUnordered: break;
  }
  return std::partial_ordering::unordered;
}

std::partial_ordering compare(const Type& type, const Scalar& left, const Scalar& right) {
  if (type.isInteger()) return std::get<WideInteger>(left) <=> std::get<WideInteger>(right);
  if (type.isReal()) return compareReals(std::get<RealValue>(left), std::get<RealValue>(right));
  if (type.isCharacter())
    return compareText(std::get<StringRef>(left), std::get<StringRef>(right), type.kind) <=> 0;
  const auto* a = std::get_if<ComplexValue>(&left);
  const auto* b = std::get_if<ComplexValue>(&right);
  const bool areEqual =
      a ? std::is_eq(compareReals(a->real, b->real)) && std::is_eq(compareReals(a->imaginary, b->imaginary))
        : left == right;
  return areEqual ? std::partial_ordering::equivalent : std::partial_ordering::unordered;
}

/// Toward zero.
WideInteger truncateToInteger(Folder& folder, const Type& type, const APFloat& value) {
  if (value.isNaN()) folder.fail(notANumber, type);
  llvm::APSInt whole(128, /*isUnsigned=*/false);
  bool isExact = false;
  const bool isOutside =
      value.convertToInteger(whole, APFloat::rmTowardZero, &isExact) == APFloat::opInvalidOp;
  return fitInteger(folder, type, isOutside ? 0 : typed::toWideInteger(whole), isOutside);
}

Scalar convertInteger(Folder& folder, WideInteger value, const Type& type) {
  if (type.isInteger()) return wrapInteger(type, fitInteger(folder, type, value));
  if (type.isLogical()) return value != 0;
  APFloat real(realModel(type).format());
  real.convertFromAPInt(typed::toAPInt(value), /*IsSigned=*/true, APFloat::rmNearestTiesToEven);
  return convertScalar(folder, RealValue(real), type);
}

} // namespace

WideInteger fitInteger(Folder& folder, const Type& type, WideInteger value, bool hasWrapped) {
  const WideInteger huge = hugeInteger(type);
  if (!hasWrapped && value <= huge && value >= -huge - 1) return value;
  // As in gfortran, an unchecked value keeps its high bits until it is converted or stored.
  if (!folder.context.options.checkRange) return type.kind > 8 ? value : static_cast<int64_t>(value);
  folder.fail(overflow, type, typed::decimalText(huge));
  return 0;
}

RealValue fitReal(Folder& folder, const Type& type, const APFloat& value, llvm::ArrayRef<Scalar> operands) {
  const typed::RealModel& model = realModel(type);
  const APFloat rounded = model.round(value);
  if (rounded.isFinite() || !llvm::all_of(operands, isFinite) || !folder.context.options.checkRange)
    return rounded;
  if (rounded.isNaN())
    folder.fail(notANumber, type);
  else
    folder.fail(overflow, type, model.largest);
  return APFloat::getZero(model.format());
}

RealValue fitReal(Folder& folder, const Type& type, Quad value, llvm::ArrayRef<Scalar> operands) {
  return fitReal(folder, type, typed::toAPFloat(value), operands);
}

ComplexValue fitComplex(Folder& folder, const Type& type, ComplexQuad value,
                        llvm::ArrayRef<Scalar> operands) {
  return {fitReal(folder, type, value.real, operands), fitReal(folder, type, value.imaginary, operands)};
}

ComplexQuad toQuad(const ComplexValue& value) {
  return {typed::toQuad(value.real.value()), typed::toQuad(value.imaginary.value())};
}

WideInteger wrapInteger(const Type& type, typed::WideBits bits) {
  const int unused = 128 - bitSize(type);
  return static_cast<WideInteger>(bits << unused) >> unused;
}

bool dividesByZero(Folder& folder, bool divisorIsZero) {
  if (divisorIsZero) folder.fail(divisionByZero);
  return divisorIsZero;
}

Scalar applyBinary(Folder& folder, BinaryOp op, const Type& type, const Scalar& left, const Scalar& right) {
  switch (op) {
  case BinaryOp::Add:
  case BinaryOp::Subtract:
  case BinaryOp::Multiply:
  case BinaryOp::Divide:
  case BinaryOp::Power: return arithmetic(folder, op, type, left, right);
  case BinaryOp::Concatenate:
    return folder.arena->save((std::get<StringRef>(left) + std::get<StringRef>(right)).str());
  case BinaryOp::Equal: return std::is_eq(compare(type, left, right));
  case BinaryOp::NotEqual: return std::is_neq(compare(type, left, right));
  case BinaryOp::Less: return std::is_lt(compare(type, left, right));
  case BinaryOp::LessEqual: return std::is_lteq(compare(type, left, right));
  case BinaryOp::Greater: return std::is_gt(compare(type, left, right));
  case BinaryOp::GreaterEqual: return std::is_gteq(compare(type, left, right));
  case BinaryOp::And: return std::get<bool>(left) && std::get<bool>(right);
  case BinaryOp::Or: return std::get<bool>(left) || std::get<bool>(right);
  case BinaryOp::Eqv: return left == right;
  case BinaryOp::Neqv: return left != right;
  }
  llvm_unreachable("unknown operator");
}

Scalar negate(Folder& folder, const Type& type, const Scalar& value) {
  if (type.isInteger())
    return integerArithmetic(folder, BinaryOp::Subtract, type, 0, std::get<WideInteger>(value));
  if (type.isReal()) return RealValue(-std::get<RealValue>(value).value());
  const auto& complex = std::get<ComplexValue>(value);
  return ComplexValue{-complex.real.value(), -complex.imaginary.value()};
}

ComplexValue conjugate(const ComplexValue& value) { return {value.real, -value.imaginary.value()}; }

Scalar convertScalar(Folder& folder, const Scalar& value, const Type& type) {
  if (const auto* integer = std::get_if<WideInteger>(&value)) return convertInteger(folder, *integer, type);
  if (const auto* logical = std::get_if<bool>(&value)) return convertInteger(folder, *logical, type);
  const auto* complex = std::get_if<ComplexValue>(&value);
  const APFloat real = (complex ? complex->real : std::get<RealValue>(value)).value();
  if (type.isInteger()) return truncateToInteger(folder, type, real);
  if (type.isLogical()) return !real.isZero();
  const RealValue first = fitReal(folder, type, real, value);
  if (type.isReal()) return first;
  return ComplexValue{first,
                      fitReal(folder, type, complex ? complex->imaginary.value() : APFloat(0.0), value)};
}

Scalar zeroOf(Folder& folder, const Type& type) {
  return type.isCharacter() ? fitText(folder, "", type) : convertScalar(folder, int64_t{0}, type);
}

StringRef fitText(Folder& folder, StringRef text, const Type& type) {
  const auto size = static_cast<size_t>(std::max<int64_t>(sizeOf(type), 0));
  if (size <= text.size()) return text.take_front(size);
  return folder.arena->save(text.str() +
                            encodeText(std::u32string((size - text.size()) / type.kind, ' '), type.kind));
}

} // namespace ufort::sema
