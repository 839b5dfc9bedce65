#include "units/unit_string.h"

#include <gtest/gtest.h>

namespace ufort::units {
namespace {

Unit unitOf(std::string_view text) {
  const Result<CatalogueUnit> result = parseUnit(text);
  if (result) return result->unit;
  ADD_FAILURE() << text << ": " << result.error().message;
  return {};
}

// The bytes at fault, and the message.
std::string mistakeIn(std::string_view text) {
  const Result<CatalogueUnit> result = parseUnit(text);
  if (result) return "accepted";
  const TextError& error = result.error();
  return '<' + std::string(text.substr(error.begin, error.end - error.begin)) + "> " + error.message;
}

TEST(UnitString, HasManySpellings) {
  for (const char* text : {"kg m s-2", "kg*m/s**2", "kg.m.s^-2", "kg·m·s⁻²", "(kg m)/s/s", "1e3 g m s\u22122",
                           "J/m", "newtons", "kg\u00a0m/s^(4/2)", "1/(s2/(m kg))"})
    EXPECT_EQ(unitOf(text), unitOf("N")) << text;
  for (const char* text : {"\u00b5\u03a9", "\u03bc\u2126", "uohm", "microohms"})
    EXPECT_EQ(unitOf(text), unitOf("1e-6 V/A")) << text;
}

TEST(UnitString, EquivalenceNeedsTheExactSize) {
  EXPECT_EQ(unitOf("hPa"), unitOf("mbar"));
  EXPECT_EQ(unitOf("L"), unitOf("dm3"));
  EXPECT_EQ(unitOf("201.168 m"), unitOf("220 yd"));
  EXPECT_NE(unitOf("Torr"), unitOf("mmHg"));
  EXPECT_NE(unitOf("mm"), unitOf("Mm"));
}

TEST(UnitString, AWholeSymbolBeatsAPrefix) {
  EXPECT_EQ(unitOf("min"), unitOf("60 s"));
  EXPECT_EQ(unitOf("ft"), unitOf("12 in"));
  EXPECT_EQ(unitOf("cd"), Unit::base(Base::Candela));
  EXPECT_EQ(unitOf("ms"), unitOf("0.001 s"));
}

TEST(UnitString, ATemperatureIsAReadingOnlyAlone) {
  EXPECT_TRUE(unitOf("°C").isReading());
  EXPECT_EQ(unitOf("J/(kg degC)"), unitOf("J/kg/K"));
  EXPECT_EQ(unitOf("degF/s"), unitOf("degR/s"));
}

TEST(UnitString, PrintsWithoutBlanks) {
  EXPECT_EQ(parseUnit("J kg-1 K-1")->spelling.text(), "J/(kg*K)");
  EXPECT_EQ(parseUnit("1/s")->spelling.text(), "s^-1");
  EXPECT_EQ(parseUnit("Hz^0.5")->spelling.text(), "Hz^(1/2)");
  EXPECT_EQ(parseUnit("1e-3 kg m-2")->spelling.text(), "[1e-3*kg/m^2]");
}

TEST(UnitString, AMistakeIsPlacedAndExplained) {
  EXPECT_EQ(mistakeIn("m hpa"), "<hpa> unknown unit 'hpa'; did you mean 'hPa'?");
  EXPECT_EQ(mistakeIn("m/hrs"), "<hrs> unknown unit 'hrs'; did you mean 'h'?");
  EXPECT_EQ(mistakeIn("kilomter"), "<kilomter> unknown unit 'kilomter'; did you mean 'kilometer'?");
  EXPECT_EQ(mistakeIn("kdegC"), "<kdegC> unknown unit 'kdegC'; 'degC' takes no prefix");
  EXPECT_EQ(mistakeIn("mkg"), "<mkg> unknown unit 'mkg'; 'kg' takes no prefix");
  EXPECT_EQ(mistakeIn("J/kg K"), "</kg K> 'J/kg K' is ambiguous; write 'J/(kg K)' or 'J K/kg'");
  EXPECT_EQ(mistakeIn("m^"), "<> expected an exponent, such as 2, -1 or (1/2)");
  EXPECT_EQ(mistakeIn("kg/(m s"), "<(> missing ')' in a unit");
  EXPECT_EQ(mistakeIn("m 3"), "<3> a number in a unit must come first, as in '1e-3 kg'");
  EXPECT_EQ(mistakeIn("0 m"), "<0> a number in a unit must not be zero");
  EXPECT_EQ(mistakeIn("m^99999999999"), "<m^99999999999> an exponent in a unit may be at most 10000");
}

} // namespace
} // namespace ufort::units
