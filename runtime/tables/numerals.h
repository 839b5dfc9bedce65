// Numbers as spreadsheets write them in any country: `1234.5`, `1234,5`, `1,234.5`, `1.234,5`, `1 234,5`.
#pragma once

#include "runtime/numbers/scan.h"

#include <string>
#include <string_view>

namespace ufort::runtime::tables {

// A cell's number, and what follows it: the cell's own unit.
struct Numeral {
  Number number;
  std::string_view rest;
};

// Whether the cell is one that stands for no value, such as `NA`.
bool meansMissing(std::string_view cell);

// How one table writes its numbers. `1,234` and `1.234` are read only where that is clear.
class Numerals {
public:
  // Takes note of a sample of the table's cells, and then decides from them.
  void observe(std::string_view cell);
  void decide(char separator);
  // For DECIMAL=, which leaves no doubt.
  void impose(char decimalMark);
  char decimalMark() const { return mark; }

  // Returns false, with the reason in `problem`, unless the cell starts with a number. The result is valid
  // until the next call.
  bool read(std::string_view cell, Numeral& numeral, std::string& problem) {
    numeral.rest = {};
    return readPlain(cell, mark, numeral.number) || readAnyForm(cell, numeral, problem);
  }

  // The same for a cell that is just a number in the table's own style. Returns false for any other. The
  // bytes up to `limit` can be read.
  [[gnu::always_inline]] bool readBare(std::string_view cell, const char* limit, Number& number) const {
    const bool isNegative = !cell.empty() && cell.front() == '-';
    const char* const first = cell.begin() + isNegative;
    const auto size = static_cast<int>(std::min<ptrdiff_t>(cell.end() - first, wordSize + 1));
    if (size > wordSize || limit - first < wordSize) return readPlain(cell, mark, number);
    // Most fit in a word. Closing the gap at the mark leaves one run of digits, and needs no loop.
    auto word = load<Word>(first);
    const int whole = std::min(digitsAtStart(word), size);
    const bool hasPoint = whole < size;
    if (hasPoint) {
      const Word before = (Word{1} << 8 * whole) - 1;
      word = (word & before) | (word >> 8 & ~before);
    }
    const int count = size - hasPoint;
    if (count == 0 || digitsAtStart(word) < count || (hasPoint && first[whole] != mark))
      return readPlain(cell, mark, number);
    number = {.digits = {first, cell.end()},
              .exponent = whole - count,
              .mantissa = valueOfDigits(word, count),
              .isNegative = isNegative,
              .hasPoint = hasPoint};
    return true;
  }

  // What follows the number, if the cell starts with one in the style of any table.
  static bool skipNumber(std::string_view& cell);

private:
  char mark = '.';
  bool isSettled = false;
  bool hasGroups = false;
  int points = 0;
  int commas = 0;
  std::string plain;

  // Fortran reads `2020-01` as 202.0, and no table means that.
  static bool lacksExponentLetter(const Number& number) {
    return number.hasExponent && !isLetter(*number.digits.end());
  }
  static bool readPlain(std::string_view cell, char mark, Number& number) {
    return scanWhole(cell, mark, number) && !lacksExponentLetter(number);
  }
  bool readAnyForm(std::string_view cell, Numeral& numeral, std::string& problem);
};

} // namespace ufort::runtime::tables
