// The rows and cells of a file of separated values, as RFC 4180 and spreadsheets have them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace ufort::runtime::tables {

// In place of a separator, for a table of one column.
inline constexpr char noSeparator = '\n';

struct Cell {
  std::string_view text; // without its quotes, or else without the blanks around it
  bool isQuoted = false;
};

struct Row {
  enum class Flaw : uint8_t { None, UnclosedQuote, TextAfterQuote };

  std::vector<Cell> cells;
  std::string_view text; // without its line end
  size_t size = 0;       // with it
  int64_t lines = 1;     // a cell in quotes can have line ends
  // It is in the last cell, and the row is then only its first line.
  Flaw flaw = Flaw::None;

  // The number of cells, less the empty ones at the end.
  size_t width() const {
    size_t count = cells.size();
    while (count > 0 && cells[count - 1].text.empty()) --count;
    return count;
  }
  bool startsWithHash() const { return cells[0].text.starts_with('#') && !cells[0].isQuoted; }
};

// Splits the row that starts `data`. Returns false if it may go on beyond, which it cannot if `data` `isAll`.
bool splitRow(std::string_view data, bool isAll, char separator, Row& row);

// The text that a cell stands for, in UTF-8. `buffer` holds it if the cell itself does not.
std::string_view textOf(const Cell& cell, std::string& buffer);

// Appends a cell that `textOf` reads back, and that no spreadsheet takes for a formula.
void appendText(std::string& row, std::string_view text);

} // namespace ufort::runtime::tables
