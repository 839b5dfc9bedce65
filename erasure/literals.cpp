#include "erasure/literals.h"

#include "sema/constants/text.h"

#include <llvm/ADT/StringExtras.h>

namespace ufort::erasure {
namespace {

std::string quoted(llvm::StringRef text) {
  std::string result = "'";
  for (const char character : text) result.append(character == '\'' ? 2 : 1, character);
  return result + "'";
}

/// Moves the point of `1.5e2`, or of `1.5e-2`.
std::string withoutExponent(llvm::StringRef significand, int exponent) {
  const std::string sign = significand.consume_front("-") ? "-" : "";
  std::string digits = significand.str();
  llvm::erase(digits, '.');
  if (exponent < 0) return sign + "0." + std::string(-exponent - 1, '0') + digits;
  const size_t whole = exponent + 1;
  return sign +
         (digits.size() > whole ? digits.insert(whole, ".") : digits.append(whole - digits.size(), '0'));
}

} // namespace

std::string Literals::real(units::Quad exact, int kind) const {
  const llvm::APFloat value = realModel(typed::Type::real(kind)).round(typed::toAPFloat(exact));
  if (!value.isFinite()) {
    const typed::WideInteger bits = typed::toWideInteger(value.bitcastToAPInt().sext(128));
    return "transfer(" + integer(bits, kind == 10 ? 16 : kind) + ", " + real(1, kind) + ")";
  }
  const std::string digits = typed::shortestText(value);
  const auto [first, power] = llvm::StringRef(digits).split('e');
  const int exponent = std::stoi(power.str());
  const bool isModest = exponent >= -4 && exponent < 7;
  const std::string significand = isModest ? withoutExponent(first, exponent) : first.str();
  if (kind == 8 && defaultRealKind < 8) return significand + "d" + (isModest ? "0" : power.str());
  return significand + (significand.find('.') == std::string::npos ? ".0" : "") +
         (isModest ? "" : "e" + power.str()) + (kind == defaultRealKind ? "" : "_" + std::to_string(kind));
}

std::string Literals::integer(typed::WideInteger value, int kind) {
  const std::string suffix = kind == 4 ? "" : "_" + std::to_string(kind);
  // A literal has no sign, so the most negative number is not one.
  if (value == -hugeInteger(typed::Type::integer(kind)) - 1)
    return "(" + typed::decimalText(value + 1) + suffix + " - 1" + suffix + ")";
  return typed::decimalText(value) + suffix;
}

std::string Literals::element(const typed::Constant& value, int64_t index) const {
  const typed::Type& type = value.type;
  if (type.isInteger()) return integer(value.wideInteger(index), type.kind);
  if (type.isReal()) return real(typed::toQuad(value.real(index)), type.kind);
  if (type.isLogical()) return value.logical(index) ? ".true." : ".false.";
  if (type.isWideCharacter()) {
    std::string text = "4_''";
    for (const char32_t code : sema::decodeText(value.text(index), type.kind))
      text += " // char(" + integer(code, 8) + ", 4)";
    return "(" + text + ")";
  }
  if (type.isCharacter()) return quoted(value.text(index));
  return "(" + real(typed::toQuad(value.complex(index).real.value()), type.kind) + ", " +
         real(typed::toQuad(value.complex(index).imaginary.value()), type.kind) + ")";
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
  if (kind == 8 && defaultRealKind < 8) return "dble(" + expression + ")";
  return "real(" + expression + (kind == defaultRealKind ? "" : ", " + std::to_string(kind)) + ")";
}

} // namespace ufort::erasure
