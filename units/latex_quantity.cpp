// Finds the number and the unit of a quantity in LaTeX, without interpreting the unit.
#include "units/decimal.h"
#include "units/latex.h"

namespace ufort::units {
namespace {

// Takes a command and its argument, such as `\mathrm{cm}`.
std::optional<std::string_view> takeCommand(Cursor& cursor, std::initializer_list<std::string_view> names) {
  Cursor next = cursor;
  if (!next.take("\\") || std::ranges::find(names, next.takeWhile(isLetter)) == names.end())
    return std::nullopt;
  // siunitx's options only affect the layout.
  if (next.take("[")) {
    next.takeWhile([](char c) { return c != ']'; });
    next.take("]");
  }
  const std::optional<std::string_view> argument = takeLatexGroup(next);
  if (argument) cursor = next;
  return argument;
}

// Takes `10^{-3}` or `10^3`.
std::optional<std::int64_t> takePowerOfTen(Cursor& cursor) {
  Cursor next = cursor;
  if (!next.take("10^")) return std::nullopt;
  const std::optional<std::string_view> group = takeLatexGroup(next);
  const std::string_view text = group ? *group : next.takeWhile(isDigit);
  const Decimal power = scanDecimal(text, ExponentStyle::Plain);
  if (power.length == 0 || power.length != text.size() || power.exponent != 0 || power.digits > 100'000'000)
    return std::nullopt;
  cursor = next;
  return static_cast<std::int64_t>(power.digits) * (power.negative ? -1 : 1);
}

std::string takeUnsignedNumber(Cursor& cursor) {
  if (cursor.takeAny({"\\infty", "Infinity", "Inf"})) return "Inf";
  if (cursor.take("NaN")) return "NaN";
  if (const auto power = takePowerOfTen(cursor)) return "1e" + std::to_string(*power);
  if (!isDigit(cursor.peek()) && cursor.peek() != '.') return {};
  const Decimal decimal = scanDecimal(cursor.rest(), ExponentStyle::Plain);
  if (decimal.length == 0) return {};
  cursor.position += decimal.length;

  std::int64_t exponent = decimal.writtenExponent;
  Cursor next = cursor;
  skipLatexSpace(next);
  if (next.takeAny({"\\times", "\\cdot"})) {
    skipLatexSpace(next);
    if (const auto power = takePowerOfTen(next)) {
      exponent += *power;
      cursor = next;
    }
  }
  return std::string(decimal.mantissa) + (exponent == 0 ? "" : 'e' + std::to_string(exponent));
}

std::string takeComplexNumber(Cursor& cursor) {
  Cursor next = cursor;
  std::string result;
  for (const std::string_view opener : {"(", ","}) {
    if (!next.take(opener)) return {};
    next.skipBlanks();
    const std::string part = takeLatexNumber(next);
    if (part.empty()) return {};
    next.skipBlanks();
    result.append(opener).append(part);
  }
  if (!next.take(")")) return {};
  cursor = next;
  return result + ')';
}

// The number that is all of `text`, or nothing.
std::string wholeNumber(std::string_view text) {
  Cursor cursor{text};
  cursor.skipBlanks();
  const std::string number = takeLatexNumber(cursor);
  cursor.skipBlanks();
  return cursor.atEnd() ? number : "";
}

bool takeUnitPiece(Cursor& cursor) {
  if (cursor.takeAny({"\\mu ", "\\mu"}) || cursor.takeAny({"{}^{\\circ}", "^{\\circ}", "^\\circ"})) {
    cursor.takeWhile(isLetter);
    return true;
  }
  if (!takeCommand(cursor, {"mathrm", "text", "textrm", "unit", "si"}) &&
      !cursor.takeAny({"\\%", "\\Omega", "\\AA"}))
    return false;
  if (cursor.take("^") && !takeLatexGroup(cursor)) {
    cursor.takeMinus();
    cursor.takeWhile(isDigit);
  }
  return true;
}

} // namespace

std::string numberToLatex(std::string_view number) {
  const std::size_t letter = number.find('e');
  if (letter == number.npos) return std::string(number);
  return std::string(number.substr(0, letter)) + "\\times10^{" + std::string(number.substr(letter + 1)) + '}';
}

void skipLatexSpace(Cursor& cursor) {
  while (cursor.skipBlanks() || cursor.takeAny({"~", "\\,", "\\;", "\\:", "\\!", "\\ ", "\\quad"})) continue;
}

std::optional<std::string_view> takeLatexGroup(Cursor& cursor) {
  if (cursor.peek() != '{') return std::nullopt;
  const std::string_view rest = cursor.rest();
  std::size_t depth = 0;
  for (std::size_t i = 0; i < rest.size(); ++i) {
    depth += rest[i] == '{';
    if (rest[i] == '}' && --depth == 0) {
      cursor.position += i + 1;
      return rest.substr(1, i - 1);
    }
  }
  return std::nullopt;
}

std::string takeLatexNumber(Cursor& cursor) {
  Cursor next = cursor;
  const bool negative = !next.take("+") && next.takeMinus();
  const std::string number = takeUnsignedNumber(next);
  if (number.empty()) return {};
  cursor = next;
  return negative ? '-' + number : number;
}

std::string_view takeLatexUnit(Cursor& cursor) {
  const std::size_t begin = cursor.position;
  for (Cursor next = cursor; takeUnitPiece(next);) {
    cursor = next;
    skipLatexSpace(next);
    if (next.takeAny({"\\cdot", "/"})) skipLatexSpace(next);
  }
  return cursor.since(begin);
}

LatexParts takeLatexQuantity(Cursor& cursor) {
  LatexParts parts;
  Cursor next = cursor;
  if (const auto number = takeCommand(next, {"qty", "SI"})) {
    const std::optional<std::string_view> unit = takeLatexGroup(next);
    parts.number = wholeNumber(*number);
    if (!unit || parts.number.empty()) return {};
    parts.unit = *unit;
    cursor = next;
    return parts;
  }
  if (const auto number = takeCommand(next, {"num"})) {
    parts.number = wholeNumber(*number);
    if (parts.number.empty()) return {};
  } else {
    parts.number = next.peek() == '(' ? takeComplexNumber(next) : takeLatexNumber(next);
  }
  if (!parts.number.empty()) {
    cursor = next;
    skipLatexSpace(next);
  }
  parts.unit = takeLatexUnit(next);
  if (!parts.unit.empty()) cursor = next;
  return parts;
}

} // namespace ufort::units
