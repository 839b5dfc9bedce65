#include "sema/units/rules/numbers.h"

#include "sema/units/rules/forms.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/Format.h>
#include <llvm/Support/raw_ostream.h>

#include <cmath>
#include <numbers>

namespace ufort::sema {
namespace {

using llvm::StringRef;
using std::numbers::pi;

struct WellKnown {
  double least;
  double most;
  StringRef unit;
};

constexpr WellKnown wellKnown[] = {
    {9.78, 9.83, "m s-2"},                // gravity
    {286.9, 287.2, "J kg-1 K-1"},         // the gas constant of dry air
    {461.0, 461.7, "J kg-1 K-1"},         // and of water vapour
    {1003.0, 1006.0, "J kg-1 K-1"},       // the specific heat of air
    {4180.0, 4220.0, "J kg-1 K-1"},       // and of water
    {5.66e-8, 5.68e-8, "W m-2 K-4"},      // Stefan and Boltzmann's
    {2.499e6, 2.502e6, "J kg-1"},         // the latent heat of vaporization
    {2.83e6, 2.84e6, "J kg-1"},           // of sublimation
    {3.33e5, 3.34e5, "J kg-1"},           // of fusion
    {1000, 1000, "kg m-3"},               // the density of water
    {916.7, 917.0, "kg m-3"},             // and of ice
    {8.31, 8.315, "J mol-1 K-1"},         // the gas constant
    {6.02e23, 6.023e23, "mol-1"},         // Avogadro's
    {1.38e-23, 1.381e-23, "J K-1"},       // Boltzmann's
    {6.62e-34, 6.63e-34, "J s"},          // Planck's
    {2.997e8, 2.998e8, "m s-1"},          // the speed of light
    {6.67e-11, 6.675e-11, "m3 kg-1 s-2"}, // Newton's
    {7.29e-5, 7.293e-5, "s-1"},           // the Earth's rotation
    {6.37e6, 6.38e6, "m"},                // and its radius
    {101325, 101325, "Pa"},               // the standard atmosphere
    {1013.25, 1013.25, "hPa"},
    {273.15, 273.16, "K"},
    {621.9, 622.1, "g/kg"}, // water's molar mass over air's
};

bool isEitherWayAmong(double value, std::initializer_list<double> known) {
  return llvm::any_of(known, [&](double one) { return isNear(value, one) || isNear(1 / value, one); });
}

bool isSimple(double value) {
  constexpr int largestPart = 9;
  for (const int denominator : {1, 2, 3, 4, 5, 6, 8, 9, 10}) {
    const double numerator = std::round(value * denominator);
    if (numerator >= 1 && numerator <= largestPart && isNear(value * denominator, numerator, 1.1e-3))
      return true;
  }
  return isEitherWayAmong(value, {12, pi / 2, pi / 4, pi / 6, 4 * pi, 4 * pi / 3, std::numbers::sqrt2,
                                  std::numbers::sqrt3, std::numbers::inv_sqrtpi, std::numbers::ln2,
                                  std::numbers::ln10});
}

bool isConversion(double value) {
  constexpr double day = 86400;
  return isPowerOfTen(value) ||
         isEitherWayAmong(value,
                          {24,       60,         1440,      3600,     3.6,       3.6e5,      3.6e6,
                           day,      day / 1000, day / 100, day / 10, day * 100, day * 1000, 365,
                           365 * 24, 365 * day,  180,       360,      pi,        2 * pi,     180 / pi,
                           0.3048,   0.0254,     25.4,      2.54,     1609.344,  1852,       1852. / 3600});
}

/// The digits that count, as in a name: `05` for 0.05, and `15` for 1.5.
std::string significantDigits(StringRef text) {
  std::string digits;
  llvm::copy_if(text, std::back_inserter(digits), llvm::isDigit);
  return StringRef(digits).trim('0').str();
}

bool spellsInDigits(StringRef name, double value) {
  const StringRef letters = name.take_until(llvm::isDigit).rtrim('_');
  const StringRef rest = name.drop_until(llvm::isDigit);
  if (rest.empty() ||
      !llvm::is_contained({"c", "p", "r", "f", "d", "cp", "con", "con_p", "const", "num", "h"}, letters))
    return false;
  // `c1_3`, `r2o3`, `c1em3`
  const double first = std::atof(rest.take_while(llvm::isDigit).str().c_str());
  const StringRef tail = rest.drop_while(llvm::isDigit).drop_until(llvm::isDigit);
  const double second = std::atof(tail.take_while(llvm::isDigit).str().c_str());
  if (second != 0 && (isNear(value, first / second) || isNear(value, first * std::pow(10, second)) ||
                      isNear(value, first * std::pow(10, -second))))
    return true;
  std::string printed;
  llvm::raw_string_ostream(printed) << llvm::format("%.9e", value);
  const std::string digits = significantDigits(rest);
  return !digits.empty() &&
         StringRef(significantDigits(StringRef(printed).split('e').first)).starts_with(digits);
}

bool spellsInWords(StringRef name) {
  constexpr StringRef words[] = {"zero",    "one",      "two",     "three", "four",  "five",
                                 "six",     "seven",    "eight",   "nine",  "ten",   "twelve",
                                 "hundred", "thousand", "million", "half",  "third", "quarter",
                                 "pi",      "sqrt",     "root",    "over",  "th",    "s"};
  name = name.substr(name.find_first_not_of('_'));
  for (const StringRef prefix : {"con_", "const_", "c_", "f_", "r_"}) name.consume_front(prefix);
  if (name.size() < 2 || name == "th" || name == "ths") return false;
  while (!(name = name.ltrim("_0123456789")).empty())
    if (llvm::none_of(words, [&](StringRef word) { return name.consume_front(word); })) return false;
  return true;
}

} // namespace

bool isNear(double value, double wanted, double tolerance) {
  return std::abs(value - wanted) <= tolerance * std::abs(wanted);
}

/// Any other is more often a coefficient or a tolerance than a change of unit.
bool isPowerOfTen(double value) {
  const double power = std::round(std::log10(value));
  return (std::abs(power) <= 3 || std::abs(power) == 6) && isNear(value, std::pow(10, power), 1e-6);
}

NumberKind kindOfNumber(double value) {
  value = std::abs(value);
  if (value == 0 || !std::isfinite(value)) return NumberKind::Odd;
  if (isSimple(value) && !isNear(value, 0.1)) return NumberKind::Simple;
  if (isConversion(value)) return NumberKind::Conversion;
  return wellKnownUnits(value).empty() ? NumberKind::Odd : NumberKind::WellKnown;
}

llvm::SmallVector<StringRef, 1> wellKnownUnits(double value) {
  constexpr double rounding = 1e-6;
  llvm::SmallVector<StringRef, 1> units;
  for (const WellKnown& known : wellKnown)
    if (std::abs(value) >= known.least * (1 - rounding) && std::abs(value) <= known.most * (1 + rounding))
      units.push_back(known.unit);
  return units;
}

bool isMultipleOfPi(double value) { return isEitherWayAmong(std::abs(value), {pi, 2 * pi, 180 / pi}); }

bool isFreezingPoint(double value) { return value > 272.99 && value < 273.21; }

bool isGasConstant(double value) {
  return llvm::any_of(std::array{287.05, 461.5, 8.314}, [&](double known) { return isNear(value, known); });
}

bool isRadiationConstant(double value) { return isNear(value, 5.67e-8); }

std::string molarMassUnit(double value) {
  // Of carbon, nitrogen, water, dry air, a unit of carbohydrate, oxygen, carbon dioxide and ozone.
  for (const double grams : {12.005, 14.005, 18.01, 28.97, 30.01, 32., 44.005, 48.})
    for (const int power : {0, 3, 6, 9})
      if (isNear(value * std::pow(10, power), grams)) return "1e" + std::to_string(power) + " g/mol";
  return {};
}

bool isConversionFactor(StringRef name, double value) {
  if (kindOfNumber(value) != NumberKind::Conversion) return false;
  const size_t two = name.find('2');
  return isMultipleOfPi(value) || (two != StringRef::npos && two > 0 && two + 1 < name.size()) ||
         name.contains("_to_") || name.contains("per_") || name.contains("_per") || name.starts_with("conv");
}

bool isToleranceOrMark(StringRef name, std::optional<double> value) {
  const auto has = [&](std::initializer_list<StringRef> parts) {
    return llvm::any_of(parts, [&](StringRef part) { return name.contains(part); });
  };
  const bool isPlain = has({"undef", "spval", "missing", "missval", "fillval", "fill_val"}) ||
                       llvm::is_contained({"puny", "tiny", "bignum", "huge"}, name);
  if (!value) return isPlain;
  const double size = std::abs(*value);
  return (isPlain && (size < 1e-4 || size > 900)) || (has({"eps", "small", "tiny", "tol"}) && size < 1.1e-6);
}

bool isPeriod(double value) {
  return llvm::any_of(std::array{12., 24., 365., 366., 43200., 86400.},
                      [&](double period) { return isNear(value, period); });
}

bool spellsNumber(StringRef name, double value) {
  value = std::abs(value);
  const bool isOfPi = name.contains("pi") && kindOfNumber(value) != NumberKind::Odd;
  return isOfPi || spellsInWords(name) || spellsInDigits(name, value);
}

std::optional<double> constantNumber(const typed::Expr& expr) {
  const typed::Constant* value = expr.value;
  if (!value || !value->extents.empty() || value->elements.empty()) return std::nullopt;
  if (value->type.isInteger()) return value->approximate();
  return value->type.isReal() ? std::optional(value->approximate()) : std::nullopt;
}

void forEachFactor(const typed::Expr& expr, llvm::function_ref<void(const typed::Expr&, int)> visit) {
  llvm::SmallVector<std::pair<const typed::Expr*, int>, 8> pending{{&expr, 1}};
  while (!pending.empty()) {
    const auto [next, exponent] = pending.pop_back_val();
    const auto* binary = llvm::dyn_cast<typed::Binary>(&withoutSign(*next));
    if (isProduct(binary)) {
      pending.emplace_back(binary->right, binary->op == typed::BinaryOp::Divide ? -exponent : exponent);
      pending.emplace_back(binary->left, exponent);
    } else {
      visit(withoutSign(*next), exponent);
    }
  }
}

std::string numberText(double value) {
  std::string text;
  const bool isWhole = std::abs(value) < 1e9 && isNear(std::abs(value), std::round(std::abs(value)), 1e-9);
  llvm::raw_string_ostream(text) << llvm::format(isWhole ? "%.0f" : "%.6g", value);
  return text;
}

} // namespace ufort::sema
