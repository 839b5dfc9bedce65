#include "test/unit/units/random_units.h"
#include "units/conversion.h"

#include <gtest/gtest.h>

namespace ufort::units {
namespace {

TEST(Algebra, UnitsFormAnAbelianGroupWithRationalPowers) {
  RandomUnits random(1);
  for (int trial = 0; trial < 500; ++trial) {
    const Unit a = random.unit().unit * Unit::declared(random.between(0, 2));
    const Unit b = random.unit().unit;
    const Unit c = random.unit().unit / Unit::declared(random.between(0, 2));
    const Rational p = random.exponent();
    const Rational q = random.exponent();
    ASSERT_EQ((a * b) * c, a * (b * c));
    ASSERT_EQ(a * b, b * a);
    ASSERT_EQ((a * b).hash(), (b * a).hash());
    ASSERT_EQ(a * Unit(), a);
    ASSERT_TRUE((a * a.pow(-1)).isUnitless());
    ASSERT_EQ((a * b).pow(p), a.pow(p) * b.pow(p));
    ASSERT_EQ(a.pow(p + q), a.pow(p) * a.pow(q));
    ASSERT_EQ(a.pow(p).pow(q), a.pow(p * q));
  }
}

TEST(Algebra, SizesMultiplyAsUnitsDo) {
  RandomUnits random(2);
  for (int trial = 0; trial < 50; ++trial) {
    const Unit a = random.unit().unit;
    const Unit b = random.unit().unit;
    ASSERT_EQ((a * b).size(), a.size() * b.size());
    ASSERT_EQ((a * b).dimension(), a.dimension() * b.dimension());
  }
}

TEST(Algebra, AnOverflowedExponentStaysInvalid) {
  const Unit huge = Unit::base(Base::Metre).pow(Rational::limit);
  EXPECT_TRUE(huge.isValid());
  EXPECT_FALSE((huge * huge).isValid());
  EXPECT_FALSE((huge * huge / huge).isValid());
  EXPECT_FALSE(huge.pow(2).pow(0).isValid());
}

TEST(Number, RoundingErrorsDoNotShow) {
  EXPECT_EQ(Number(5) / 9 * 9, 5);
  EXPECT_EQ(Number::parse("0.1") * 10, 1);
  EXPECT_EQ(4 * atan(Number(1)), Number::pi());
  EXPECT_EQ(sqrt(Number(2)) * sqrt(Number(2)), 2);
  EXPECT_EQ(exp(log(Number(7))), 7);
  EXPECT_NE(Number::parse("1.00000000000000000000000000000000000001"), 1);
  EXPECT_FALSE((Number(1) / 0).isValid());
}

TEST(Number, RoundsDecimalsAsTheCLibraryDoes) {
  RandomUnits random(3);
  for (int trial = 0; trial < 2000; ++trial) {
    const std::string digits = std::to_string(random.bits() >> random.between(0, 60));
    const std::string text =
        digits + 'e' + std::to_string(random.between(-345, 310) / (trial % 2 == 0 ? 1 : 7));
    const Number number = Number::parse(text);
    ASSERT_EQ(number.toDouble(), std::strtod(text.c_str(), nullptr)) << text;
    ASSERT_EQ(number.toFloat(), std::strtof(text.c_str(), nullptr)) << text;
  }
}

} // namespace
} // namespace ufort::units
