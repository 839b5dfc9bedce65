// The fast conversions between binary and decimal must agree with the C library's exact ones.
#include "runtime/numbers/digits.h"
#include "runtime/numbers/scan.h"

#include <gtest/gtest.h>

#include <cfenv>
#include <charconv>
#include <cmath>
#include <random>

namespace ufort::runtime {
namespace {

constexpr std::pair<Round, int> modes[] = {{Round::Nearest, FE_TONEAREST},
                                           {Round::Up, FE_UPWARD},
                                           {Round::Down, FE_DOWNWARD},
                                           {Round::Zero, FE_TOWARDZERO}};

class Numbers : public testing::Test {
protected:
  std::mt19937_64 random{1};

  int between(int least, int most) { return std::uniform_int_distribution(least, most)(random); }

  // Short fractions make ties, and a wide exponent leaves the fast paths.
  double anyValue() {
    const int bits = between(1, 53);
    const double value = std::ldexp(static_cast<double>(random() >> (64 - bits) | 1),
                                    between(0, 9) == 0 ? between(-1074, 960) : between(-70, 30));
    return between(0, 1) == 0 ? value : -value;
  }

  template <typename Action> static auto inMode(int mode, Action action) {
    std::fesetround(mode);
    auto result = action();
    std::fesetround(FE_TONEAREST);
    return result;
  }

  // The digits that printf gives, without the zeros at either end.
  static std::string printed(const char* format, int precision, double value, int mode) {
    char buffer[1500];
    inMode(mode, [&] { return std::snprintf(buffer, sizeof buffer, format, precision, value); });
    std::string text(buffer, std::strcspn(buffer, "e"));
    std::erase_if(text, [](char c) { return !isDigit(c); });
    return significant(text);
  }

  static std::string significant(std::string text) {
    text.erase(text.find_last_not_of('0') + 1);
    return text.erase(0, text.find_first_not_of('0'));
  }
};

TEST_F(Numbers, RoundToDigitsAsPrintfDoes) {
  for (int trial = 0; trial < 20'000; ++trial) {
    const double value = anyValue();
    const int count = between(1, 25);
    const auto [round, mode] = modes[trial % 4];
    Digits digits;
    roundToSignificant(digits, value, count, round);
    ASSERT_EQ(significant({digits.text, digits.text + digits.count}),
              printed("%.*e", count - 1, value, mode));
    roundToPlaces(digits, value, count, round);
    ASSERT_EQ(significant({digits.text, digits.text + digits.count}), printed("%.*f", count, value, mode));
  }
}

TEST_F(Numbers, ScanAsStrtodDoes) {
  for (int trial = 0; trial < 40'000; ++trial) {
    char text[64];
    std::snprintf(text, sizeof text, "%.*e", between(0, 24), anyValue());
    Number number;
    ASSERT_TRUE(scanWhole(text, '.', number));
    const auto [round, mode] = modes[trial % 4];
    double wide = 0;
    float narrow = 0;
    storeReal(&wide, sizeof wide, number, round);
    storeReal(&narrow, sizeof narrow, number, round);
    ASSERT_EQ(wide, inMode(mode, [&] { return std::strtod(text, nullptr); })) << text;
    ASSERT_EQ(narrow, inMode(mode, [&] { return std::strtof(text, nullptr); })) << text;
  }
}

TEST_F(Numbers, ShortestDigitsAreThoseOfToChars) {
  const auto check = [](auto value) {
    char buffer[64];
    char* end = std::to_chars(buffer, std::end(buffer), std::abs(value), std::chars_format::scientific).ptr;
    std::string text(buffer, std::find(buffer, end, 'e'));
    std::erase(text, '.');
    Digits digits;
    shortestDigits(digits, value, sizeof value);
    ASSERT_EQ(std::string(digits.text, digits.count), text) << value;
  };
  for (int trial = 0; trial < 40'000; ++trial) {
    const double value = anyValue();
    check(value);
    if (std::isnormal(static_cast<float>(value))) check(static_cast<float>(value));
  }
}

TEST_F(Numbers, IntegersStopAtTheLimitsOfTheirKind) {
  const auto scans = [](std::string_view text, int64_t size) {
    int64_t value = 0;
    return scanInteger(text.begin(), text.end(), size, value) == text.end();
  };
  EXPECT_TRUE(scans("-128", 1));
  EXPECT_FALSE(scans("128", 1));
  EXPECT_TRUE(scans("-9223372036854775808", 8));
  EXPECT_FALSE(scans("9223372036854775808", 8));
  EXPECT_FALSE(scans("18446744073709551617", 8));
  EXPECT_TRUE(scans("000000000000000000000000000007", 4));
}

} // namespace
} // namespace ufort::runtime
