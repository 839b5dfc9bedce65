// Works out, from the start of a file, where its table's header is and how the table is written.
#pragma once

#include "runtime/io/file.h"
#include "runtime/tables/numerals.h"
#include "runtime/tables/rows.h"

#include <string>
#include <vector>

namespace ufort::runtime::tables {

struct Column {
  std::string name;
  std::string unit; // empty if the header gives none
  // Whether it was in parentheses and looks like no unit, as in `station (WMO)`.
  bool mayBeRemark = false;
};

struct Layout {
  char separator = ',';
  Numerals numerals;
  std::vector<Column> columns;
  // What comes before the first row.
  size_t size = 0;
  int64_t lines = 0;
};

struct Survey {
  enum class Outcome : uint8_t { Found, Empty, Unreadable, Malformed };

  Outcome outcome = Outcome::Found;
  Layout layout = {};
  // If it is malformed: why, and how many lines come before the one at fault.
  std::string problem = {};
  int64_t linesBefore = 0;
};

// Looks ahead from the file's position, which stays as it is.
Survey surveyTable(File& file);

} // namespace ufort::runtime::tables
