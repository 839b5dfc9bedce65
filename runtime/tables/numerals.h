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
    return readPlain(cell, mark, numeral) || readAnyForm(cell, numeral, problem);
  }

  // The same for a cell that is just a sign, a few digits and the table's mark. Returns false for any other.
  bool readShort(std::string_view cell, Number& number) const {
    constexpr size_t longest = 18;
    if (cell.size() - 1 >= longest) return false;
    number.isNegative = cell.front() == '-';
    const char* next = cell.begin() + number.isNegative;
    number.digits = {next, cell.end()};
    uint64_t mantissa = 0;
    for (; next != cell.end() && isDigit(*next); ++next) mantissa = 10 * mantissa + (*next - '0');
    if (next != cell.end() && *next == mark) {
      number.hasPoint = true;
      number.exponent = ++next - cell.end();
      for (; next != cell.end() && isDigit(*next); ++next) mantissa = 10 * mantissa + (*next - '0');
    }
    number.mantissa = mantissa;
    return next == cell.end() && number.digits.size() > size_t{number.hasPoint};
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
  static bool readPlain(std::string_view cell, char mark, Numeral& numeral) {
    numeral.rest = {};
    return scanWhole(cell, mark, numeral.number) && !lacksExponentLetter(numeral.number);
  }
  bool readAnyForm(std::string_view cell, Numeral& numeral, std::string& problem);
};

} // namespace ufort::runtime::tables
