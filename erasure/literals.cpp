#include "erasure/literals.h"

#include <llvm/ADT/StringExtras.h>

#include <bit>
#include <charconv>
#include <cmath>

namespace ufort::erasure {
namespace {

std::string quoted(llvm::StringRef text) {
  std::string result = "'";
  for (const char character : text) result.append(character == '\'' ? 2 : 1, character);
  return result + "'";
}

template <typename Real> std::string shortest(Real value) {
  char digits[32];
  const bool isModest = value == 0 || (std::abs(value) >= 1e-4 && std::abs(value) < 1e7);
  const auto style = isModest ? std::chars_format::fixed : std::chars_format::scientific;
  return {digits, std::to_chars(digits, std::end(digits), value, style).ptr};
}

} // namespace

std::string Literals::real(double value, int kind) const {
  if (!std::isfinite(value)) {
    const int64_t bits =
        kind == 4 ? std::bit_cast<int32_t>(static_cast<float>(value)) : std::bit_cast<int64_t>(value);
    return "transfer(" + integer(bits, kind) + ", " + real(1, kind) + ")";
  }
  const std::string digits = kind == 4 ? shortest(static_cast<float>(value)) : shortest(value);
  const auto [significand, power] = llvm::StringRef(digits).split('e');
  const std::string exponent = power.empty() ? "0" : std::to_string(std::stoi(power.str()));
  if (kind > defaultRealKind) return significand.str() + "d" + exponent;
  return significand.str() + (significand.contains('.') ? "" : ".0") + (power.empty() ? "" : "e" + exponent) +
         (kind == defaultRealKind ? "" : "_" + std::to_string(kind));
}

std::string Literals::integer(int64_t value, int kind) {
  const std::string suffix = kind == 4 ? "" : "_" + std::to_string(kind);
  // A literal has no sign, so the most negative number is not one.
  if (value == llvm::minIntN(8 * kind))
    return "(" + std::to_string(value + 1) + suffix + " - 1" + suffix + ")";
  return std::to_string(value) + suffix;
}

std::string Literals::element(const typed::Constant& value, int64_t index) const {
  const typed::Type& type = value.type;
  if (type.isInteger()) return integer(value.integer(index), type.kind);
  if (type.isReal()) return real(value.real(index), type.kind);
  if (type.isLogical()) return value.logical(index) ? ".true." : ".false.";
  if (type.isCharacter()) return quoted(value.text(index));
  return "(" + real(value.complex(index).real(), type.kind) + ", " +
         real(value.complex(index).imag(), type.kind) + ")";
}

std::string Literals::constant(const typed::Constant& value) const {
  if (value.extents.empty()) return element(value, 0);
  std::string vector;
  if (value.size() == 0) {
    vector = "[" + typeName(value.type) + " ::]";
  } else if (value.elements.size() == 1 && value.size() > 1) {
    vector = "spread(" + element(value, 0) + ", 1, " + std::to_string(value.size()) + ")";
  } else {
    for (int64_t index = 0; index < value.size(); ++index)
      vector += (index ? ", " : "[") + element(value, index);
    vector += "]";
  }
  if (value.extents.size() == 1) return vector;
  const auto extents = llvm::map_range(value.extents, [](int64_t extent) { return std::to_string(extent); });
  return "reshape(" + vector + ", [" + llvm::join(extents, ", ") + "])";
}

std::string Literals::typeName(const typed::Type& type) const {
  const std::string name = type.isInteger() ? "integer" : type.isReal() ? "real" : "complex";
  if (type.kind == (type.isInteger() ? 4 : defaultRealKind)) return name;
  return name + "(" + std::to_string(type.kind) + ")";
}

std::string Literals::toReal(const std::string& expression, int kind) const {
  if (kind > defaultRealKind) return "dble(" + expression + ")";
  return "real(" + expression + (kind == defaultRealKind ? "" : ", " + std::to_string(kind)) + ")";
}

} // namespace ufort::erasure
