// Seeded random units, for the property tests.
#pragma once

#include "units/catalogue_table.h"
#include "units/text.h"
#include "units/unit_string.h"

#include <random>
#include <string>

namespace ufort::units {

class RandomUnits {
public:
  explicit RandomUnits(unsigned seed) : engine(seed) {}

  int between(int low, int high) { return low + static_cast<int>(engine() % (high - low + 1)); }
  std::uint64_t bits() { return engine(); }

  template <class List> auto pick(const List& list) { return list[engine() % list.size()]; }

  /// Not zero, and usually whole.
  Rational exponent() {
    return {between(1, 3) * (between(0, 1) * 2 - 1), between(0, 4) == 0 ? between(2, 3) : 1};
  }

  /// A symbol of the catalogue, perhaps with a prefix.
  std::string symbol() {
    const CatalogueRow row = pick(catalogueRows());
    const bool hasPrefix = row.family != Family::Unprefixed && between(0, 1) == 0;
    return std::string(hasPrefix ? pick(words(pick(prefixRows()).symbols)) : "")
        .append(pick(words(row.symbols)));
  }

  std::string text() {
    if (between(0, 4) == 0) return symbol();
    std::string result = between(0, 9) == 0 ? "2.5e-3 " : "";
    for (int left = between(1, 4); left > 0; --left) {
      result += symbol();
      result += "^(" + exponent().text() + ") ";
    }
    return result;
  }

  CatalogueUnit unit() { return *parseUnit(text()); }

private:
  std::mt19937_64 engine;
};

} // namespace ufort::units
