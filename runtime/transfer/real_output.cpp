#include "runtime/transfer/real_output.h"

#include "runtime/io/environment.h"
#include "runtime/numbers/digits.h"
#include "runtime/numbers/powers.h"
#include "runtime/support/memory.h"

#include <cmath>

namespace ufort::runtime {
namespace {

// How digits are set out: sign, `whole` digits, the point, `zeros`, `fraction` digits, the exponent,
// `blanks`.
struct Layout {
  int whole = 0;
  int zeros = 0;
  int fraction = 0;
  char exponentLetter = 0;
  int exponent = 0;
  int exponentDigits = 0; // 0 for no exponent
  int blanks = 0;
  int zeroFitsBelow = 0; // with no width, the length up to which a fraction gets a leading zero
};

// The digits before the point under G, or a number outside 0 to `d`. Like gfortran, this takes the standard's
// bounds in the item's own precision, which decides for values such as 0.99999994.
template <typename Real> int wholeDigitsUnderG(Real magnitude, int d) {
  Real limit = 1;
  for (int count = 0; count < d && __builtin_isfinite(limit); ++count) limit *= 10;
  const Real justBelow = 1 - Real{0.5} / limit;
  using Product = std::conditional_t<sizeof(Real) == 4, double, Real>;
  if (magnitude < static_cast<Real>(Product{1} / 10 * justBelow) || limit - magnitude <= Real{0.5}) return -1;
  int whole = 0;
  for (Real power = 1; whole < d && magnitude >= power * justBelow; power *= 10) ++whole;
  return whole;
}

// With no width, `d` may be left out. Where it is zero and so would leave no digit at all, it counts as left
// out.
bool wantsAllDigits(const Edit& edit, int32_t scale) {
  const bool hasWholeDigit =
      edit.kind == EditKind::ES || edit.kind == EditKind::EN || (edit.kind != EditKind::G && scale == 1);
  return edit.width == 0 && (edit.digits < 0 || (edit.digits == 0 && !hasWholeDigit));
}

// What gfortran does for a kind where a descriptor has no width.
struct Defaults {
  int significance;
  int zeroFitsBelow;
};

constexpr Defaults defaultsFor(int kind) {
  return kind == 4    ? Defaults{9, 16}
         : kind == 8  ? Defaults{17, 25}
         : kind == 10 ? Defaults{21, 30}
                      : Defaults{36, 45};
}

// `Real` is double for the kinds 4 and 8, and Quad for the wider ones.
template <typename Real> class RealWriter {
public:
  RealWriter(OutputRecord& record, const Edit& edit, const Settings& modes, int32_t scale, Real value,
             int kind)
      : record(record), edit(edit), modes(modes), scale(scale), value(value), kind(kind),
        significance(wantsAllDigits(edit, scale) ? defaultsFor(kind).significance : edit.digits),
        sign(__builtin_signbit(value) ? '-'
             : showsPlus(modes)       ? '+'
                                      : 0) {}

  bool writeValue();

private:
  OutputRecord& record;
  const Edit& edit;
  const Settings& modes;
  int32_t scale;
  Real value;
  int kind;
  int significance; // d; all that the kind has, for a descriptor such as G0
  char sign;
  Digits digits;

  void writeNonFinite();
  void writeFixed(int places, int shift, int blanks);
  bool writeScaled(char letter);
  void writeScientific();
  void writeEngineering();
  void writeHexadecimal();
  bool writeGeneral();
  void writeAsterisks(int width) { record.fill('*', width); }
  void writeWithExponent(Layout layout, char letter, int exponent);
  void write(const Layout& layout);
  char* copyDigits(char* text, int first, int count) const;
};

// Past the last digit come zeros.
template <typename Real> char* RealWriter<Real>::copyDigits(char* text, int first, int count) const {
  for (int index = first; index < first + count; ++index)
    *text++ = index < digits.count ? digits.text[index] : '0';
  return text;
}

template <typename Real> void RealWriter<Real>::write(const Layout& layout) {
  int exponentLength =
      layout.exponentDigits == 0 ? 0 : (layout.exponentLetter != 0) + 1 + layout.exponentDigits;
  int places = layout.zeros + layout.fraction;
  int length = (sign != 0) + layout.whole + 1 + places + exponentLength + layout.blanks;
  // The zero before the point is optional, unless it is the only digit.
  bool hasRoomForZero = edit.width == 0 ? layout.zeroFitsBelow > length : length < edit.width;
  bool hasZero = layout.whole == 0 && (places == 0 || hasRoomForZero);
  length += hasZero;
  int width = edit.width == 0 ? length : edit.width;
  if (length > width) return writeAsterisks(width);
  char* text = record.field(width);
  if (!text) return;
  std::memset(text, ' ', width);
  text += width - length;
  *text = sign;
  text += sign != 0;
  if (hasZero) *text++ = '0';
  text = copyDigits(text, 0, layout.whole);
  *text++ = modes.decimalSymbol();
  text = std::fill_n(text, layout.zeros, '0');
  text = copyDigits(text, layout.whole, layout.fraction);
  if (layout.exponentDigits == 0) return;
  if (layout.exponentLetter != 0) *text++ = layout.exponentLetter;
  *text++ = layout.exponent < 0 ? '-' : '+';
  writeDigits(text, layout.exponentDigits, std::abs(layout.exponent));
}

template <typename Real> void RealWriter<Real>::writeWithExponent(Layout layout, char letter, int exponent) {
  layout.exponent = value == 0 ? 0 : exponent;
  layout.exponentLetter = letter;
  layout.zeroFitsBelow = defaultsFor(kind).zeroFitsBelow;
  int needed = countDigits(std::abs(layout.exponent));
  int allowed = edit.exponentDigits;
  if (allowed == 0 || (allowed == absent && edit.width == 0)) {
    allowed = needed;
  } else if (allowed == absent) {
    // A third digit takes the letter's place.
    allowed = needed > 2 ? 3 : 2;
    layout.exponentLetter = needed > 2 ? '\0' : letter;
  }
  layout.exponentDigits = allowed;
  if (needed > allowed)
    writeAsterisks(edit.width == 0 ? allowed + 2 : edit.width);
  else
    write(layout);
}

template <typename Real> void RealWriter<Real>::writeNonFinite() {
  bool isNan = __builtin_isnan(value);
  int signLength = !isNan && sign != 0;
  int width = edit.width == 0 ? 3 + signLength : edit.width;
  if (width == 3 && sign == '+') signLength = 0;
  std::string_view name = isNan ? "NaN" : width >= 8 + signLength ? "Infinity" : "Inf";
  int length = signLength + static_cast<int>(name.size());
  if (length > width) return writeAsterisks(width);
  record.fill(' ', width - length);
  record.fill(sign, signLength);
  record.write(name);
}

template <typename Real> void RealWriter<Real>::writeFixed(int places, int shift, int blanks) {
  roundToPlaces(digits, value, places + shift, modes.round);
  int exponent = digits.count == 0 ? 0 : digits.exponent + shift;
  int zeros = std::clamp(-exponent, 0, places);
  write({.whole = std::max(exponent, 0),
         .zeros = zeros,
         .fraction = places - zeros,
         .blanks = blanks,
         .zeroFitsBelow = edit.kind == EditKind::G ? INT32_MAX : 0});
}

template <typename Real> bool RealWriter<Real>::writeScaled(char letter) {
  if (scale <= -significance || scale >= significance + 2) return false;
  Layout layout = scale > 0 ? Layout{.whole = scale, .fraction = significance - scale + 1}
                            : Layout{.zeros = -scale, .fraction = significance + scale};
  roundToSignificant(digits, value, layout.whole + layout.fraction, modes.round);
  writeWithExponent(layout, letter, digits.exponent - scale);
  return true;
}

template <typename Real> void RealWriter<Real>::writeScientific() {
  roundToSignificant(digits, value, significance + 1, modes.round);
  writeWithExponent({.whole = 1, .fraction = significance}, 'E', digits.exponent - 1);
}

template <typename Real> void RealWriter<Real>::writeEngineering() {
  auto wholeDigits = [&] { return value == 0 ? 1 : ((digits.exponent - 1) % 3 + 3) % 3 + 1; };
  roundToSignificant(digits, value, 1, Round::Zero);
  roundToSignificant(digits, value, wholeDigits() + significance, modes.round);
  writeWithExponent({.whole = wholeDigits(), .fraction = significance}, 'E', digits.exponent - wholeDigits());
}

template <typename Real> void RealWriter<Real>::writeHexadecimal() {
  namespace quad = units::quad;
  constexpr int allPlaces = (units::quadDigits - 1) / 4;
  int exponent = 1;
  auto bits = static_cast<Wide>(quad::ldexp(quad::frexp(quad::fabs(value), &exponent), units::quadDigits));
  exponent = value == 0 ? 0 : exponent - 1;
  int places = edit.digits == 0 ? allPlaces : std::min(edit.digits, allPlaces);
  Wide lastPlace = Wide{1} << 4 * (allPlaces - places);
  Remainder remainder = classify(bits % lastPlace, lastPlace);
  bits /= lastPlace;
  bits += roundsAway(modes.round, remainder, (bits & 1) != 0, value < 0);
  if (bits >> 4 * places == 2) {
    bits /= 2;
    ++exponent;
  }
  for (; edit.digits == 0 && places > 0 && bits % 16 == 0; --places) bits /= 16;
  char significand[allPlaces + 2] = {};
  for (int place = places; place >= 0; --place, bits /= 16)
    significand[place] = "0123456789ABCDEF"[bits % 16];
  int zeros = std::max(edit.digits - places, 0);
  int needed = countDigits(std::abs(exponent));
  int exponentDigits = edit.exponentDigits > 0 ? edit.exponentDigits : needed;
  int length = (sign != 0) + 4 + places + zeros + 2 + exponentDigits;
  int width = edit.width == 0 ? length : edit.width;
  if (length > width || needed > exponentDigits) return writeAsterisks(width);
  record.fill(' ', width - length);
  record.fill(sign, sign != 0);
  const char start[] = {'0', 'X', significand[0], modes.decimalSymbol()};
  record.write({start, sizeof start});
  record.write(significand + 1);
  record.fill('0', zeros);
  record.write(exponent < 0 ? "P-" : "P+");
  if (char* text = record.field(exponentDigits)) writeDigits(text, exponentDigits, std::abs(exponent));
}

// Fixed notation, whatever the scale factor, for a value that rounds to at least 0.1 and less than 10**d.
template <typename Real> bool RealWriter<Real>::writeGeneral() {
  if (significance == 0) return writeScaled('E');
  int whole = 1;
  if (value != 0 && modes.round <= Round::Compatible) {
    const Real magnitude = value < 0 ? -value : value;
    whole = kind == 4    ? wholeDigitsUnderG(static_cast<float>(magnitude), significance)
            : kind == 10 ? wholeDigitsUnderG(static_cast<long double>(magnitude), significance)
                         : wholeDigitsUnderG(magnitude, significance);
  } else if (value != 0) {
    roundToSignificant(digits, value, significance, modes.round);
    whole = digits.exponent;
  }
  if (whole < 0 || whole > significance) {
    // A positive scale factor would add a digit to those that the kind has.
    significance -= scale > 0 && edit.digits <= 0;
    return writeScaled('E');
  }
  writeFixed(significance - whole, 0,
             edit.width == 0           ? 0
             : edit.exponentDigits > 0 ? edit.exponentDigits + 2
                                       : 4);
  return true;
}

template <typename Real> bool RealWriter<Real>::writeValue() {
  if (!__builtin_isfinite(value))
    writeNonFinite();
  else if (edit.kind == EditKind::F)
    writeFixed(edit.digits, scale, 0);
  else if (edit.kind == EditKind::ES)
    writeScientific();
  else if (edit.kind == EditKind::EN)
    writeEngineering();
  else if (edit.kind == EditKind::EX)
    writeHexadecimal();
  else if (edit.kind == EditKind::G)
    return writeGeneral();
  else
    return writeScaled(edit.kind == EditKind::D ? 'D' : 'E');
  return true;
}

} // namespace

bool writeReal(OutputRecord& record, const Edit& edit, const Settings& modes, int32_t scale,
               const Item& item) {
  const int kind = item.realKind();
  if (kind <= 8)
    return RealWriter(record, edit, modes, scale, loadReal(item.address, kind), kind).writeValue();
  return RealWriter(record, edit, modes, scale, loadWideReal(item.address, kind), kind).writeValue();
}

} // namespace ufort::runtime
