// Unit input rounds once. With a decimal factor, the C library can say what the result must be.
#include "runtime/units/converter.h"

#include <gtest/gtest.h>

#include <cmath>
#include <random>

namespace ufort::runtime {
namespace {

template <class Real>
Real converted(DecimalConverter& converter, std::string_view text, Round mode = Round::Unset) {
  Number number;
  EXPECT_TRUE(scanWhole(text, '.', number));
  Real value = 0;
  converter.store(number, {reinterpret_cast<char*>(&value), ItemType::Real, sizeof value}, mode);
  return value;
}

TEST(UnitInput, IsCorrectlyRounded) {
  std::mt19937_64 random(8);
  DecimalConverter inchToCentimetre({units::Number::parse("2.54")});
  for (int trial = 0; trial < 200'000; ++trial) {
    const int64_t digits = static_cast<int64_t>(random()) >> (8 + random() % 55);
    const int exponent = static_cast<int>(random() % 60) - 45;
    const std::string text = std::to_string(digits) + 'e' + std::to_string(exponent);
    const std::string result = std::to_string(digits * 254) + 'e' + std::to_string(exponent - 2);
    ASSERT_EQ(converted<double>(inchToCentimetre, text), std::strtod(result.c_str(), nullptr)) << text;
    ASSERT_EQ(converted<float>(inchToCentimetre, text), std::strtof(result.c_str(), nullptr)) << text;
  }
}

TEST(UnitInput, IsCorrectlyRoundedAcrossAnOffset) {
  DecimalConverter toFahrenheit({units::Number::parse("1.8"), 32});
  for (int hundredths = -30'000; hundredths < 30'000; ++hundredths) {
    const std::string result = std::to_string(hundredths * 18 + 32'000) + "e-3";
    ASSERT_EQ(converted<double>(toFahrenheit, std::to_string(hundredths) + "e-2"),
              std::strtod(result.c_str(), nullptr));
  }
  EXPECT_EQ(converted<double>(toFahrenheit, "100.000000000000000000000000"), 212);
  EXPECT_EQ(converted<double>(toFahrenheit, "1e-300"), 32);
  EXPECT_EQ(converted<double>(toFahrenheit, "1e300"), 1.8e300);
}

TEST(UnitInput, KeepsTheSignOfZeroAndObeysTheRoundingMode) {
  DecimalConverter third({units::Number(1) / 3});
  EXPECT_TRUE(std::signbit(converted<double>(third, "-0.0")));
  EXPECT_EQ(converted<float>(third, "1", Round::Up), 0x1.555556p-2F);
  EXPECT_EQ(converted<float>(third, "1", Round::Down), 0x1.555554p-2F);
  EXPECT_EQ(converted<float>(third, "-1", Round::Zero), -0x1.555554p-2F);
  EXPECT_EQ(converted<float>(third, "3", Round::Down), 1);
}

} // namespace
} // namespace ufort::runtime
