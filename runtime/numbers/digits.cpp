#include "runtime/numbers/digits.h"

#include <algorithm>
#include <bit>
#include <cfenv>
#include <charconv>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <optional>

namespace ufort::runtime {
namespace {

constexpr int fractionBits = 52;
constexpr int mostFastDigits = 18;

// floor(log2 |value|), for a normal value.
int binaryExponent(double value) {
  return static_cast<int>(std::bit_cast<uint64_t>(value) >> fractionBits & 0x7FF) - 1023;
}

struct Scaled {
  uint64_t whole;
  Remainder remainder;
};

// |value| * 10**power, exactly, where 128 bits are enough: that is, for nearly all output.
__attribute__((always_inline)) inline std::optional<Scaled> scale(double value, int power) {
  constexpr uint64_t hiddenBit = uint64_t{1} << fractionBits;
  uint64_t mantissa = (std::bit_cast<uint64_t>(value) & (hiddenBit - 1)) | hiddenBit;
  int shift = binaryExponent(value) - fractionBits + power;
  if (std::abs(power) > largestPowerOfFive || shift <= -127) return {};
  Wide whole;
  Remainder remainder = Remainder::Zero;
  if (power >= 0) {
    Wide product = Wide{mantissa} * powersOfFive[power];
    if (shift > 10) return {};
    whole = shift < 0 ? product >> -shift : product << shift;
    if (shift < 0) remainder = classify(product - (whole << -shift), Wide{1} << -shift);
  } else {
    if (std::abs(shift) > 63) return {};
    Wide dividend = Wide{mantissa} << std::max(shift, 0);
    Wide divisor = Wide{powersOfFive[-power]} << std::max(-shift, 0);
    whole = dividend / divisor;
    remainder = classify(dividend - whole * divisor, divisor);
  }
  if (whole >= powersOfTen[19]) return {};
  return Scaled{static_cast<uint64_t>(whole), remainder};
}

void setZero(Digits& digits) { digits.count = digits.exponent = 0; }

void setRounded(Digits& digits, Scaled scaled, int power, Round mode, bool isNegative) {
  uint64_t rounded = scaled.whole + roundsAway(mode, scaled.remainder, scaled.whole & 1, isNegative);
  if (rounded == 0) return setZero(digits);
  digits.count = countDigits(rounded);
  digits.exponent = digits.count - power;
  writeDigits(digits.text, digits.count, rounded);
}

// Converts with std::to_chars, and turns its D.DDDe+XX into digits in place.
template <typename Real, typename... Precision>
void setFromLibrary(Digits& digits, Real value, Precision... precision) {
  char* text = digits.text;
  char* end = std::to_chars(text, text + Digits::capacity, std::abs(value), std::chars_format::scientific,
                            precision...)
                  .ptr;
  char* letter = end - 4;
  if (*letter != 'e') --letter;
  int exponent = 0;
  for (const char* digit = letter + 2; digit != end; ++digit) exponent = exponent * 10 + (*digit - '0');
  digits.exponent = (letter[1] == '-' ? -exponent : exponent) + 1;
  digits.count = std::max(1, static_cast<int>(letter - text) - 1);
  std::memmove(text + 1, text + 2, digits.count - 1);
}

void setExact(Digits& digits, double value) {
  setFromLibrary(digits, value, 766);
  while (digits.text[digits.count - 1] == '0') --digits.count;
}

void setPrinted(Digits& digits, units::Quad value, int places) {
  char format[16];
  std::snprintf(format, sizeof format, "%%.%de", places);
  char* text = digits.text;
  units::quad::print(text, Digits::capacity, format, units::quad::fabs(value));
  char* letter = std::strchr(text, 'e');
  digits.exponent = std::atoi(letter + 1) + 1;
  digits.count =
      static_cast<int>(std::remove_if(text, letter, [](char c) { return c < '0' || c > '9'; }) - text);
  while (text[digits.count - 1] == '0') --digits.count;
}

// Digits that round to the first `kept`, or to fewer, as the exact ones do.
void setNearlyExact(Digits& digits, units::Quad value, int kept) {
  // Each binary place after the point adds 0.7 of a significant digit, and each before it 0.3.
  const int last = std::max(units::quad::exponentOf(value), units::quadMinExponent) - units::quadDigits;
  const int all = 36 + (last < 0 ? -last * 699 : last * 302) / 1000;
  kept = std::clamp(kept, 0, all);
  // A few more digits decide it, unless they are zeros.
  const int some = std::min(kept + 8, all);
  setPrinted(digits, value, some);
  if (digits.count <= kept + 1 && some < all) setPrinted(digits, value, all);
}

bool readsBackAs(const Digits& digits, units::Quad magnitude, int kind) {
  char text[64];
  std::snprintf(text, sizeof text, "%.*se%d", digits.count, digits.text, digits.exponent - digits.count);
  return (kind == 10 ? std::strtold(text, nullptr) : units::quad::parse(text, nullptr)) == magnitude;
}

// Rounds exact digits, which do not end in a zero, to the first `kept`. That may be none or fewer.
void roundExact(Digits& digits, int kept, Round mode, bool isNegative) {
  if (kept >= digits.count) return;
  Remainder remainder = Remainder::BelowHalf;
  if (kept >= 0 && digits.text[kept] >= '5')
    remainder = digits.text[kept] == '5' && kept + 1 == digits.count ? Remainder::Half : Remainder::AboveHalf;
  bool isOdd = kept > 0 && digits.text[kept - 1] & 1;
  digits.count = std::max(kept, 0);
  if (!roundsAway(mode, remainder, isOdd, isNegative)) {
    if (kept <= 0) setZero(digits);
    return;
  }
  while (digits.count > 0 && digits.text[digits.count - 1] == '9') --digits.count;
  if (digits.count > 0) {
    ++digits.text[digits.count - 1];
    return;
  }
  digits.text[digits.count++] = '1';
  digits.exponent += 1 - std::min(kept, 0);
}

} // namespace

void roundToSignificant(Digits& digits, double value, int significant, Round mode) {
  if (value == 0) return setZero(digits);
  if (significant >= 1 && significant <= mostFastDigits) {
    // floor(log10 |value|) is this, or one more.
    int magnitude = binaryExponent(value) * 78913 >> 18;
    int power = significant - 1 - magnitude;
    std::optional<Scaled> scaled = scale(value, power);
    if (scaled && scaled->whole >= powersOfTen[significant]) scaled = scale(value, --power);
    if (scaled) return setRounded(digits, *scaled, power, mode, value < 0);
  }
  if (mode <= Round::Nearest && significant >= 1 && significant < 767)
    return setFromLibrary(digits, value, significant - 1);
  setExact(digits, value);
  roundExact(digits, significant, mode, value < 0);
}

void roundToPlaces(Digits& digits, double value, int places, Round mode) {
  if (value == 0) return setZero(digits);
  if (std::optional<Scaled> scaled = scale(value, places))
    return setRounded(digits, *scaled, places, mode, value < 0);
  setExact(digits, value);
  roundExact(digits, digits.exponent + places, mode, value < 0);
}

void shortestDigits(Digits& digits, double value, int kind) {
  if (value == 0)
    setZero(digits);
  else if (kind == 4)
    setFromLibrary(digits, static_cast<float>(value));
  else
    setFromLibrary(digits, value);
}

void roundToSignificant(Digits& digits, units::Quad value, int significant, Round mode) {
  if (value == 0) return setZero(digits);
  setNearlyExact(digits, value, significant);
  roundExact(digits, significant, mode, value < 0);
}

void roundToPlaces(Digits& digits, units::Quad value, int places, Round mode) {
  if (value == 0) return setZero(digits);
  const int mostWholeDigits = units::quad::exponentOf(value) * 30103 / 100000 + 2;
  setNearlyExact(digits, value, mostWholeDigits + places);
  roundExact(digits, digits.exponent + places, mode, value < 0);
}

void shortestDigits(Digits& digits, units::Quad value, int kind) {
  if (value == 0) return setZero(digits);
  constexpr int enoughForQuad = 36;
  setNearlyExact(digits, value, enoughForQuad);
  char exact[enoughForQuad + 1];
  std::memcpy(exact, digits.text, sizeof exact);
  const auto keep = [&, count = digits.count, exponent = digits.exponent](int kept) {
    std::memcpy(digits.text, exact, sizeof exact);
    digits.count = count;
    digits.exponent = exponent;
    roundExact(digits, kept, Round::Nearest, false);
  };
  // The trials neither obey the program's rounding mode nor raise its flags.
  std::fenv_t environment;
  std::feholdexcept(&environment);
  std::fesetround(FE_TONEAREST);
  int enough = enoughForQuad;
  for (int tooFew = 0; enough - tooFew > 1;) {
    const int middle = (tooFew + enough) / 2;
    keep(middle);
    (readsBackAs(digits, units::quad::fabs(value), kind) ? enough : tooFew) = middle;
  }
  std::fesetenv(&environment);
  keep(enough);
  while (digits.text[digits.count - 1] == '0') --digits.count;
}

} // namespace ufort::runtime
