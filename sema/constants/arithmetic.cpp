#include "sema/constants/arithmetic.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/Support/MathExtras.h>

#include <cmath>

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::BinaryOp;
using typed::Scalar;
using typed::Type;
using Complex = std::complex<double>;

constexpr Error<> divisionByZero{"division-by-zero", "this constant expression divides by zero"};
constexpr Error<Type, StringRef> overflow{"overflow",
                                          "this value is too large for {0}, which holds up to {1}"};
constexpr Error<Type> notANumber{"undefined-value", "this constant expression has no {0} value"};

bool isFinite(const Scalar& value) {
  if (const auto* real = std::get_if<double>(&value)) return std::isfinite(*real);
  const auto* complex = std::get_if<Complex>(&value);
  return !complex || (std::isfinite(complex->real()) && std::isfinite(complex->imag()));
}

/// By repeated squaring.
template <typename Number, typename Multiply> Number raise(Number base, int64_t exponent, Multiply multiply) {
  Number result = 1;
  for (uint64_t rest = exponent < 0 ? -static_cast<uint64_t>(exponent) : exponent; rest != 0; rest >>= 1) {
    if (rest & 1) result = multiply(result, base);
    if (rest > 1) base = multiply(base, base);
  }
  return result;
}

int64_t integerPower(Folder& folder, const Type& type, int64_t base, int64_t exponent) {
  if (exponent < 0 && (dividesByZero(folder, base == 0) || (base != 1 && base != -1))) return 0;
  return raise(base, exponent,
               [&](int64_t a, int64_t b) { return fitInteger(folder, type, __int128{a} * b); });
}

int64_t integerArithmetic(Folder& folder, BinaryOp op, const Type& type, __int128 left, int64_t right) {
  switch (op) {
  case BinaryOp::Add: return fitInteger(folder, type, left + right);
  case BinaryOp::Subtract: return fitInteger(folder, type, left - right);
  case BinaryOp::Multiply: return fitInteger(folder, type, left * right);
  case BinaryOp::Divide:
    return dividesByZero(folder, right == 0) ? 0 : fitInteger(folder, type, left / right);
  default: return integerPower(folder, type, static_cast<int64_t>(left), right);
  }
}

/// Reports a real division by zero, unless -fno-range-check lets it give an infinity or a NaN.
bool isInfiniteQuotient(Folder& folder, bool divisorIsZero) {
  return dividesByZero(folder, divisorIsZero && folder.context.options.checkRange);
}

// In double, not in Wide: a real(8) is then rounded once, and for a real(4) rounding twice is harmless.
Wide realArithmetic(Folder& folder, BinaryOp op, double left, const Scalar& other) {
  if (op == BinaryOp::Power) {
    const auto* whole = std::get_if<int64_t>(&other);
    const Wide exponent = whole ? static_cast<Wide>(*whole) : std::get<double>(other);
    return isInfiniteQuotient(folder, left == 0 && exponent < 0) ? 0 : std::pow(Wide{left}, exponent);
  }
  const double right = std::get<double>(other);
  switch (op) {
  case BinaryOp::Add: return left + right;
  case BinaryOp::Subtract: return left - right;
  case BinaryOp::Multiply: return left * right;
  default: return isInfiniteQuotient(folder, right == 0) ? 0 : left / right;
  }
}

std::complex<Wide> complexArithmetic(Folder& folder, BinaryOp op, Complex left, const Scalar& other) {
  const std::complex<Wide> wide = left;
  if (const auto* exponent = std::get_if<int64_t>(&other)) {
    const std::complex<Wide> power = raise(wide, *exponent, std::multiplies());
    return *exponent >= 0 || isInfiniteQuotient(folder, left == 0.0) ? power : Wide{1} / power;
  }
  const Complex right = std::get<Complex>(other);
  switch (op) {
  case BinaryOp::Add: return left + right;
  case BinaryOp::Subtract: return left - right;
  case BinaryOp::Multiply: return wide * std::complex<Wide>(right);
  case BinaryOp::Divide:
    return isInfiniteQuotient(folder, right == 0.0) ? wide : wide / std::complex<Wide>(right);
  default: return right == 0.0 ? 1 : std::pow(wide, std::complex<Wide>(right));
  }
}

Scalar arithmetic(Folder& folder, BinaryOp op, const Type& type, const Scalar& left, const Scalar& right) {
  if (type.isInteger())
    return integerArithmetic(folder, op, type, std::get<int64_t>(left), std::get<int64_t>(right));
  if (type.isReal())
    return fitReal(folder, type, realArithmetic(folder, op, std::get<double>(left), right), {left, right});
  return fitComplex(folder, type, complexArithmetic(folder, op, std::get<Complex>(left), right),
                    {left, right});
}

std::partial_ordering compare(const Type& type, const Scalar& left, const Scalar& right) {
  if (type.isInteger()) return std::get<int64_t>(left) <=> std::get<int64_t>(right);
  if (type.isReal()) return std::get<double>(left) <=> std::get<double>(right);
  if (type.isCharacter()) return compareText(std::get<StringRef>(left), std::get<StringRef>(right)) <=> 0;
  return left == right ? std::partial_ordering::equivalent : std::partial_ordering::unordered;
}

std::complex<Wide> widen(const Scalar& value) {
  if (const auto* integer = std::get_if<int64_t>(&value)) return static_cast<Wide>(*integer);
  if (const auto* real = std::get_if<double>(&value)) return *real;
  if (const auto* logical = std::get_if<bool>(&value)) return *logical ? 1 : 0;
  return std::get<Complex>(value);
}

} // namespace

int64_t fitInteger(Folder& folder, const Type& type, __int128 value) {
  const int64_t huge = hugeInteger(type);
  // As in gfortran, an unchecked value keeps its high bits until it is converted or stored.
  if ((value <= huge && value >= -huge - 1) || !folder.context.options.checkRange)
    return static_cast<int64_t>(value);
  folder.fail(overflow, type, std::to_string(huge));
  return 0;
}

int64_t truncateToInteger(Folder& folder, const Type& type, Wide value) {
  if (std::isnan(value)) folder.fail(notANumber, type);
  constexpr Wide outside = 0x1p64L;
  return fitInteger(folder, type, static_cast<__int128>(std::fabs(value) < outside ? value : outside));
}

double fitReal(Folder& folder, const Type& type, Wide value, llvm::ArrayRef<Scalar> operands) {
  const double rounded = type.kind == 4 ? static_cast<float>(value) : static_cast<double>(value);
  if (std::isfinite(rounded) || !llvm::all_of(operands, isFinite) || !folder.context.options.checkRange)
    return rounded;
  if (std::isnan(rounded))
    folder.fail(notANumber, type);
  else
    folder.fail(overflow, type, type.kind == 4 ? "3.4e38" : "1.8e308");
  return 0;
}

Complex fitComplex(Folder& folder, const Type& type, std::complex<Wide> value,
                   llvm::ArrayRef<Scalar> operands) {
  return {fitReal(folder, type, value.real(), operands), fitReal(folder, type, value.imag(), operands)};
}

int64_t wrapInteger(const Type& type, uint64_t bits) { return llvm::SignExtend64(bits, bitSize(type)); }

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

Scalar convertScalar(Folder& folder, const Scalar& value, const Type& type) {
  if (const auto* integer = std::get_if<int64_t>(&value); integer && type.isInteger())
    return wrapInteger(type, fitInteger(folder, type, *integer));
  const std::complex<Wide> wide = widen(value);
  if (type.isInteger()) return truncateToInteger(folder, type, wide.real());
  if (type.isReal()) return fitReal(folder, type, wide.real(), value);
  if (type.isComplex()) return fitComplex(folder, type, wide, value);
  return wide.real() != 0;
}

Scalar zeroOf(Folder& folder, const Type& type) {
  return type.isCharacter() ? fitText(folder, "", type.length) : convertScalar(folder, int64_t{0}, type);
}

int compareText(StringRef left, StringRef right) {
  const auto at = [](StringRef text, size_t index) {
    return index < text.size() ? text.bytes_begin()[index] : ' ';
  };
  for (size_t index = 0; index < std::max(left.size(), right.size()); ++index)
    if (const int difference = at(left, index) - at(right, index)) return difference;
  return 0;
}

StringRef fitText(Folder& folder, StringRef text, int64_t length) {
  const auto size = static_cast<size_t>(std::max<int64_t>(length, 0));
  if (size <= text.size()) return text.take_front(size);
  std::string padded = text.str();
  padded.resize(size, ' ');
  return folder.arena->save(padded);
}

} // namespace ufort::sema
