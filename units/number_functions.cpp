// The elementary functions of Number: series, and Newton's method from libm's first 53 bits.
#include "units/number.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>

namespace ufort::units {
namespace {

// A term this many bits below a sum no longer changes it.
constexpr int negligibleBits = 390;

bool matters(const Number& term, const Number& sum) {
  return term.isValid() && !term.isZero() && term.binaryExponent() > sum.binaryExponent() - negligibleBits;
}

// For positive numbers, even those beyond the range of a double.
double roughLog2(const Number& x) {
  return std::log2(x.scaled(-x.binaryExponent()).toDouble()) + static_cast<double>(x.binaryExponent());
}

Number wholePower(Number base, std::int64_t exponent) {
  Number result = 1;
  for (std::int64_t rest = std::abs(exponent); rest != 0; rest /= 2) {
    if (rest % 2 != 0) result = result * base;
    if (rest > 1) base = base * base;
  }
  return exponent < 0 ? 1 / result : result;
}

Number root(const Number& x, std::int64_t degree) {
  if (degree == 1 || !x.isValid() || x.isZero()) return x;
  if (x.isNegative()) return degree % 2 != 0 ? -root(-x, degree) : Number::invalid();
  double whole = 0;
  const double fraction = std::modf(roughLog2(x) / static_cast<double>(degree), &whole);
  Number y = Number::fromDouble(std::exp2(fraction)).scaled(static_cast<std::int64_t>(whole));
  for (int step = 0; step < 5; ++step) y = y * (degree - 1 + x / wholePower(y, degree)) / degree;
  return y;
}

} // namespace

Number abs(const Number& x) { return x.isNegative() ? -x : x; }

Number pow(const Number& base, Rational exponent) {
  if (!exponent.isValid() || !base.isValid()) return Number::invalid();
  return wholePower(root(base, exponent.denominator()), exponent.numerator());
}

Number pow(const Number& base, const Number& exponent) {
  if (const std::optional<Rational> fraction = exponent.toRational()) return pow(base, *fraction);
  if (base.isZero() && 0 < exponent) return base;
  return exp(exponent * log(base));
}

Number sqrt(const Number& x) { return root(x, 2); }

Number exp(const Number& x) {
  if (!x.isValid() || x.binaryExponent() > 28) return Number::invalid();
  const std::int64_t halvings = std::max<std::int64_t>(x.binaryExponent() + 12, 0);
  const Number small = x.scaled(-halvings);
  Number sum = 1;
  Number term = small;
  for (int n = 2; matters(term, sum); term = term * small / n++) sum = sum + term;
  for (std::int64_t i = 0; i < halvings; ++i) sum = sum * sum;
  return sum;
}

Number log(const Number& x) {
  if (!(0 < x)) return Number::invalid();
  if (x == 1) return 0;
  Number y = Number::fromDouble(roughLog2(x) * std::log(2.0));
  for (int step = 0; step < 4; ++step) y = y + x * exp(-y) - 1;
  return y;
}

Number log10(const Number& x) { return log(x) / log(Number(10)); }

Number sin(const Number& x) {
  const std::optional<Int128> halfTurns = (x / Number::pi()).toInteger();
  if (!halfTurns) return Number::invalid();
  const Number angle = x - Number::fromInteger(*halfTurns) * Number::pi();
  Number sum = 0;
  Number term = angle;
  for (int n = 2; matters(term, angle); n += 2) {
    sum = sum + term;
    term = -term * angle * angle / (n * (n + 1));
  }
  return *halfTurns % 2 != 0 ? -sum : sum;
}

Number cos(const Number& x) { return sin(Number::pi().scaled(-1) - x); }
Number tan(const Number& x) { return sin(x) / cos(x); }
Number asin(const Number& x) { return atan2(x, sqrt(1 - x * x)); }
Number acos(const Number& x) { return atan2(sqrt(1 - x * x), x); }
Number atan(const Number& x) { return atan2(x, 1); }

Number atan2(const Number& y, const Number& x) {
  const Number scale = abs(x) + abs(y);
  Number angle = Number::fromDouble(std::atan2((y / scale).toDouble(), (x / scale).toDouble()));
  // The correction is the tangent of the error, so each step triples the good bits.
  for (int step = 0; step < 2; ++step) {
    const Number sine = sin(angle);
    const Number cosine = cos(angle);
    angle = angle - (x * sine - y * cosine) / (x * cosine + y * sine);
  }
  return angle;
}

} // namespace ufort::units
