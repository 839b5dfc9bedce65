// The accuracy of conversion steps. The references are 113-bit floats and whole numbers, not Number.
#include "test/unit/units/random_units.h"
#include "units/conversion.h"

#include <gtest/gtest.h>

#include <cmath>

namespace ufort::units {
namespace {

#ifdef __SIZEOF_FLOAT128__
using Quad = __float128;
#else
using Quad = long double;
#endif

ConversionStep stepFor(std::string_view from, std::string_view to) {
  return makeStep(conversionBetween(parseUnit(from)->unit, parseUnit(to)->unit).value()).value();
}

ConversionStep stepFor(std::int64_t numerator, std::int64_t denominator) {
  return makeStep({Number(numerator) / denominator}).value();
}

template <class Real> bool isWithinOneUlp(Real result, Quad exact) {
  return Quad(std::nextafter(result, -INFINITY)) < exact && exact < Quad(std::nextafter(result, INFINITY));
}

TEST(Conversion, IsWithinOneUlp) {
  RandomUnits random(4);
  for (int trial = 0; trial < 300; ++trial) {
    const auto numerator = static_cast<std::int64_t>((random.bits() >> random.between(24, 62)) + 1);
    const auto denominator = static_cast<std::int64_t>((random.bits() >> random.between(24, 62)) + 1);
    const ConversionStep step = stepFor(numerator, denominator);
    for (int sample = 0; sample < 200; ++sample) {
      const double x =
          std::ldexp(static_cast<double>(static_cast<std::int64_t>(random.bits())), random.between(-110, 0));
      const auto single = static_cast<float>(x);
      ASSERT_TRUE(isWithinOneUlp(apply(step.real8, x), Quad(x) * numerator / denominator));
      ASSERT_TRUE(isWithinOneUlp(apply(step.real4, single), Quad(single) * numerator / denominator));
    }
  }
}

TEST(Conversion, IsExactWhereTheResultIsRepresentable) {
  RandomUnits random(5);
  for (int trial = 0; trial < 300; ++trial) {
    const int numerator = random.between(1, 4000);
    const int denominator = random.between(1, 4000);
    const ConversionStep step = stepFor(numerator, denominator);
    for (int sample = 0; sample < 200; ++sample) {
      const auto large = static_cast<double>(random.bits() >> 23);
      const auto small = static_cast<float>(random.between(-4000, 4000));
      ASSERT_EQ(apply(step.real8, large * denominator), large * numerator);
      ASSERT_EQ(apply(step.real4, small * static_cast<float>(denominator)),
                small * static_cast<float>(numerator));
    }
  }
}

TEST(Conversion, ByAWholeNumberIsOneOperation) {
  EXPECT_EQ(stepFor("km", "m").real8, (RealStep{.scaling = RealStep::Scaling::Multiply, .factor = 1000}));
  EXPECT_EQ(stepFor("s", "h").real4, (RealStep{.scaling = RealStep::Scaling::Divide, .factor = 3600}));
  EXPECT_EQ(stepFor("hPa", "mbar").real8, RealStep{});
}

TEST(Conversion, KeepsSignedZerosInfinitiesAndExtremes) {
  const RealStep step = stepFor("in", "cm").real8;
  EXPECT_TRUE(std::signbit(apply(step, -0.0)));
  EXPECT_EQ(apply(step, HUGE_VAL), HUGE_VAL);
  EXPECT_TRUE(std::isnan(apply(step, std::nan(""))));
  for (const double x : {7e307, 1e-300, 3e-308, 1e-320})
    EXPECT_TRUE(isWithinOneUlp(apply(step, x), Quad(x) * 254 / 100)) << x;
}

TEST(Conversion, FixedPointsOfTemperatureScalesAreExact) {
  const ConversionStep toCelsius = stepFor("degF", "degC");
  const ConversionStep toFahrenheit = stepFor("degC", "degF");
  for (int celsius = -270; celsius <= 1000; celsius += 5) {
    const int fahrenheit = celsius / 5 * 9 + 32;
    ASSERT_EQ(apply(toCelsius.real8, double(fahrenheit)), celsius);
    ASSERT_EQ(apply(toCelsius.real4, float(fahrenheit)), celsius);
    ASSERT_EQ(apply(toCelsius.integer, fahrenheit, 32), celsius);
    ASSERT_EQ(apply(toFahrenheit.real8, double(celsius)), fahrenheit);
    ASSERT_EQ(apply(toFahrenheit.real4, float(celsius)), fahrenheit);
  }
}

TEST(Conversion, IntegersRoundToNearestWithTiesAway) {
  RandomUnits random(6);
  for (int trial = 0; trial < 300; ++trial) {
    const int numerator = random.between(1, 50);
    const int denominator = random.between(numerator, 100);
    const std::int64_t x = static_cast<std::int64_t>(random.bits()) >> random.between(1, 60);
    const Int128 size = (Int128{std::abs(x)} * numerator * 2 + denominator) / (Int128{2} * denominator);
    ASSERT_EQ(apply(stepFor(numerator, denominator).integer, x, 64),
              static_cast<std::int64_t>(x < 0 ? -size : size));
  }
  EXPECT_EQ(apply(stepFor("mm", "m").integer, -1500, 32), -2);
  EXPECT_EQ(apply(stepFor("rad", "deg").integer, 1'000'000'000, 64), 57'295'779'513);
  EXPECT_EQ(apply(stepFor("km", "mm").integer, 2148, 32), std::nullopt);
}

} // namespace
} // namespace ufort::units
