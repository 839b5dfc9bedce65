#include "driver/calculator/calculate.h"
#include "test/unit/units/random_units.h"

#include <gtest/gtest.h>

namespace ufort::calculator {
namespace {

TEST(RoundTrip, WhatIsWrittenReadsBackInEachNotation) {
  units::RandomUnits random(7);
  for (int trial = 0; trial < 1000; ++trial) {
    const std::string digits = std::to_string(random.between(-999'999'999, 999'999'999));
    const units::Number value = units::Number::parse(digits + 'e' + std::to_string(random.between(-30, 30)));
    const Quantity written{value, random.unit(), Quantity::Origin::Written, trial % 2 == 0};
    for (const Notation notation : {Notation::Plain, Notation::Latex, Notation::MathJson}) {
      const std::string text = write(written, notation);
      try {
        Warnings warnings;
        const Quantity read = std::get<Quantity>(evaluate(text, warnings));
        EXPECT_TRUE(read.value == written.value && read.unit.unit == written.unit.unit) << text;
      } catch (const Mistake& mistake) {
        ADD_FAILURE() << text << ": " << mistake.message;
      }
    }
  }
}

} // namespace
} // namespace ufort::calculator
