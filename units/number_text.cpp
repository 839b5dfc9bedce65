// Number, from and to decimal text.
#include "units/decimal.h"
#include "units/number.h"

#include <algorithm>
#include <cmath>

namespace ufort::units {
namespace {

Number powerOfTen(std::int64_t exponent) { return pow(Number(10), Rational(exponent)); }

std::string digitsOf(Int128 whole) {
  std::string digits;
  for (; whole != 0; whole /= 10) digits += static_cast<char>('0' + whole % 10);
  std::ranges::reverse(digits);
  return digits;
}

// Lays out d.ddd * 10^exponent.
std::string layOut(std::string digits, std::int64_t exponent, int precision) {
  digits.erase(digits.find_last_not_of('0') + 1);
  if (exponent < -4 || exponent >= precision) {
    if (digits.size() > 1) digits.insert(1, 1, '.');
    return digits + 'e' + std::to_string(exponent);
  }
  if (exponent < 0) return "0." + std::string(-exponent - 1, '0') + digits;
  const std::size_t wholeDigits = exponent + 1;
  if (digits.size() > wholeDigits) return digits.insert(wholeDigits, 1, '.');
  return digits.append(wholeDigits - digits.size(), '0');
}

} // namespace

Number Number::parse(std::string_view text) {
  const Decimal decimal = scanDecimal(text, ExponentStyle::Fortran);
  if (decimal.length == 0 || decimal.length != text.size()) return invalid();
  Number digits = fromInteger(decimal.digits);
  std::int64_t exponent = decimal.exponent;
  if (decimal.truncated) {
    digits = 0;
    exponent = decimal.writtenExponent;
    bool inFraction = false;
    for (const char c : decimal.mantissa) {
      exponent -= inFraction;
      inFraction |= c == '.';
      if (c != '.') digits = digits * 10 + (c - '0');
    }
  }
  return (decimal.negative ? -digits : digits) * powerOfTen(exponent);
}

std::string Number::text(int digits) const {
  if (!valid) return "NaN";
  if (isZero()) return "0";
  // The estimate is right or one too small, and rounding may carry into another digit.
  auto decimalExponent = static_cast<std::int64_t>(std::floor((exponent - 1.0) * std::log10(2.0) - 1e-6));
  for (;; ++decimalExponent) {
    const std::optional<Int128> whole = (abs(*this) * powerOfTen(digits - 1 - decimalExponent)).toInteger();
    if (!whole) return "NaN";
    const std::string all = digitsOf(*whole);
    if (std::ssize(all) <= digits) return (negative ? "-" : "") + layOut(all, decimalExponent, digits);
  }
}

} // namespace ufort::units
