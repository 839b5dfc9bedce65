#include "runtime/numbers/scan.h"

#include "runtime/numbers/digits.h"
#include "runtime/support/memory.h"
#include "runtime/support/vector.h"

#include <algorithm>
#include <bit>
#include <cfenv>
#include <cmath>
#include <cstdlib>
#include <limits>

namespace ufort::runtime {
namespace {

constexpr int64_t largestExponent = 999'999'999'999;

constexpr auto exactPowersOfTen = [] {
  std::array<double, 23> powers{1};
  for (size_t index = 1; index < powers.size(); ++index) powers[index] = powers[index - 1] * 10;
  return powers;
}();

const char* scanSpecial(const char* next, const char* end, Number& number) {
  number.kind = Number::Kind::Infinity;
  if (startsWithWord(next, end, "INFINITY")) return next + 8;
  if (startsWithWord(next, end, "INF")) return next + 3;
  if (!startsWithWord(next, end, "NAN")) return nullptr;
  number.kind = Number::Kind::NaN;
  next += 3;
  if (next == end || *next != '(') return next;
  const char* closing = std::find_if_not(next + 1, end, isNameCharacter);
  return closing != end && *closing == ')' ? closing + 1 : next;
}

int bitWidth(Wide value) {
  auto high = static_cast<uint64_t>(value >> 64);
  return static_cast<int>(high ? 64 + std::bit_width(high) : std::bit_width(static_cast<uint64_t>(value)));
}

// Exact, for a short mantissa and a power of five that fits in 64 bits. The result is never subnormal.
template <typename Real> Real convertByIntegers(const Number& number, Round mode) {
  int power = static_cast<int>(number.exponent);
  int shift = power;
  Wide scaled;
  if (power >= 0) {
    scaled = Wide{number.mantissa} * powersOfFive[power];
  } else {
    uint64_t divisor = powersOfFive[-power];
    int widening = bitWidth(divisor) + 63 - bitWidth(number.mantissa);
    Wide dividend = Wide{number.mantissa} << widening;
    scaled = dividend / divisor;
    scaled |= scaled * divisor != dividend; // the lowest bit only has to tell that there is a remainder
    shift -= widening;
  }
  int dropped = std::max(bitWidth(scaled) - std::numeric_limits<Real>::digits, 0);
  auto kept = static_cast<int64_t>(scaled >> dropped);
  Remainder remainder = classify(scaled - (static_cast<Wide>(kept) << dropped), Wide{1} << dropped);
  kept += roundsAway(mode, remainder, kept & 1, number.isNegative);
  double twoToTheShift = std::bit_cast<double>(static_cast<uint64_t>(1023 + shift + dropped) << 52);
  return static_cast<Real>(static_cast<double>(kept) * twoToTheShift);
}

template <typename Real> Real parseWithLibrary(const char* text, char** end) {
  if constexpr (sizeof(Real) == 4)
    return std::strtof(text, end);
  else if constexpr (std::is_same_v<Real, double>)
    return std::strtod(text, end);
  else if constexpr (std::is_same_v<Real, long double>)
    return std::strtold(text, end);
  else
    return units::quad::parse(text, end);
}

void appendExponent(Text& text, int64_t exponent) {
  text.add(exponent < 0 ? "e-" : "e");
  uint64_t magnitude = std::abs(exponent);
  writeDigits(text.extend(countDigits(magnitude)), countDigits(magnitude), magnitude);
}

// The text has no decimal symbol, so that the locale does not matter.
template <typename Real> __attribute__((noinline)) Real convertByLibrary(const Number& number, Round mode) {
  Text text;
  for (char digit : number.digits)
    if (isDigit(digit)) text.push(digit);
  appendExponent(text, number.exponent);
  if (mode <= Round::Compatible) return parseWithLibrary<Real>(text.terminated(), nullptr);
  int saved = std::fegetround();
  std::fesetround(mode == (number.isNegative ? Round::Down : Round::Up) ? FE_UPWARD : FE_TOWARDZERO);
  Real magnitude = parseWithLibrary<Real>(text.terminated(), nullptr);
  std::fesetround(saved);
  return magnitude;
}

template <typename Real> Real magnitudeOf(const Number& number, Round mode) {
  using Limits = std::numeric_limits<Real>;
  if (number.kind != Number::Kind::Finite) [[unlikely]]
    return number.kind == Number::Kind::NaN ? Limits::quiet_NaN() : Limits::infinity();
  if (number.isLong) return convertByLibrary<Real>(number, mode);
  // One operation on two exact operands is correctly rounded.
  int64_t places = std::abs(number.exponent);
  if (mode <= Round::Nearest && number.mantissa >> Limits::digits == 0 &&
      places <= (sizeof(Real) == 4 ? 10 : 22)) {
    auto whole = static_cast<Real>(static_cast<int64_t>(number.mantissa));
    auto power = static_cast<Real>(exactPowersOfTen[places]);
    return number.exponent < 0 ? whole / power : whole * power;
  }
  if (number.mantissa == 0) return 0;
  bool mayOverflow = number.exponent > Limits::max_exponent10 - 19;
  if (places <= largestPowerOfFive && !mayOverflow) return convertByIntegers<Real>(number, mode);
  return convertByLibrary<Real>(number, mode);
}

template <typename Real> void storeAs(void* address, const Number& number, Round mode) {
  // Signs are as good as random in data, so this avoids a branch.
  static constexpr Real signs[] = {1, -1};
  store(address, std::copysign(magnitudeOf<Real>(number, mode), signs[number.isNegative]));
}

__attribute__((noinline)) void storeWide(void* address, int kind, const Number& number, Round mode) {
  units::Quad magnitude = number.kind == Number::Kind::NaN ? NAN : INFINITY;
  if (number.kind == Number::Kind::Finite)
    magnitude = kind == 10 ? convertByLibrary<long double>(number, mode)
                           : convertByLibrary<units::Quad>(number, mode);
  storeWideReal(address, kind, number.isNegative ? -magnitude : magnitude);
}

} // namespace

bool overflowsMantissa(std::string_view digits) {
  const char* first = std::find_if(digits.begin(), digits.end(), [](char c) { return c >= '1' && c <= '9'; });
  return std::count_if(first, digits.end(), isDigit) > 19;
}

// An exponent has a letter, a sign or both.
const char* scanExponent(const char* start, const char* end, Number& number) {
  const char* next = start;
  char letter = toUpper(*next);
  if (letter == 'E' || letter == 'D' || letter == 'Q') ++next;
  bool isNegative;
  const char* sign = next;
  next = scanSign(next, end, isNegative);
  number.hasWideSign = next - sign > 1;
  if (next == end || !isDigit(*next)) return start;
  int64_t exponent = 0;
  for (; next != end && isDigit(*next); ++next)
    exponent = std::min(exponent * 10 + (*next - '0'), largestExponent);
  number.exponent += isNegative ? -exponent : exponent;
  number.hasExponent = true;
  return next;
}

const char* scanReal(const char* next, const char* end, char decimalSymbol, Number& number) {
  number = {};
  const char* first = scanSign(next, end, number.isNegative);
  uint64_t mantissa = 0;
  next = accumulateDigits(first, end, mantissa);
  if (next != end && *next == decimalSymbol) {
    const char* fraction = next + 1;
    next = accumulateDigits(fraction, end, mantissa);
    number.hasPoint = true;
    number.exponent = fraction - next;
  }
  if (next - first == number.hasPoint) return scanSpecial(first, end, number);
  number.mantissa = mantissa;
  number.digits = {first, next};
  if (next - first > 19) number.isLong = overflowsMantissa(number.digits);
  return next == end || *next == ' ' ? next : scanExponent(next, end, number);
}

void storeReal(void* address, int kind, const Number& number, Round mode) {
  // The conversions count on arithmetic that rounds to nearest, which a program may have changed.
  if (const int arithmetic = mode >= Round::Nearest ? std::fegetround() : FE_TONEAREST;
      arithmetic != FE_TONEAREST) [[unlikely]] {
    std::fesetround(FE_TONEAREST);
    storeReal(address, kind, number, mode);
    std::fesetround(arithmetic);
  } else if (kind == 4)
    storeAs<float>(address, number, mode);
  else if (kind == 8)
    storeAs<double>(address, number, mode);
  else
    storeWide(address, kind, number, mode);
}

void spell(const Number& number, Text& text) {
  if (number.isNegative) text.push('-');
  if (number.kind != Number::Kind::Finite) return text.add(number.kind == Number::Kind::NaN ? "NaN" : "Inf");
  int64_t exponent = number.exponent;
  for (const char& digit : number.digits) {
    text.push(isDigit(digit) ? digit : '.');
    if (!isDigit(digit)) exponent += number.digits.end() - &digit - 1;
  }
  if (exponent != 0) appendExponent(text, exponent);
}

bool storeHexadecimalReal(void* address, int kind, std::string_view text) {
  if (text.empty() || !startsWithWord(text.begin() + isSign(text.front()), text.end(), "0X")) return false;
  Text copy;
  copy.assign(text);
  char* end;
  const char* start = copy.terminated();
  const units::Quad value = kind == 4    ? parseWithLibrary<float>(start, &end)
                            : kind == 8  ? parseWithLibrary<double>(start, &end)
                            : kind == 10 ? parseWithLibrary<long double>(start, &end)
                                         : parseWithLibrary<units::Quad>(start, &end);
  if (end != copy.end()) return false;
  if (kind == 4)
    store(address, static_cast<float>(value));
  else if (kind == 8)
    store(address, static_cast<double>(value));
  else
    storeWideReal(address, kind, value);
  return true;
}

} // namespace ufort::runtime
