// What the reading and the writing of one connection's table share.
#pragma once

#include "runtime/io/statement.h"
#include "runtime/tables/layout.h"

#include <optional>

namespace ufort::runtime::tables {

struct Header {
  Layout layout;
  // The file's position after it. Anywhere before, the table starts afresh.
  int64_t end = 0;
  // Tells it from the connection's earlier ones.
  uint64_t serial = 0;
  // The items' names that were last found to suit it.
  std::vector<const char*> acceptedNames = {};
};

struct Table {
  std::optional<Header> header;
  uint64_t headersSoFar = 0;
  // Of the statement's items so far, by column. Null for one that has none.
  std::vector<const char*> itemNames;

  bool isInside(const File& file) const { return header && file.position() >= header->end; }
  void adopt(Layout layout, int64_t end) { header = {std::move(layout), end, ++headersSoFar}; }

  // The column that has this name, in any case, unless column `own` has it.
  std::optional<size_t> otherColumnNamed(const char* name, size_t own) const;
  // Fails if items have changed places by their names, which no unit shows of `tmin, tmax`.
  bool checkOrder(Statement& statement) {
    return std::ranges::equal(itemNames, header->acceptedNames) || checkNewOrder(statement);
  }

private:
  bool checkNewOrder(Statement& statement);
};

// Fails with "FILE:LINE: PROBLEM", for a line that many after the connection's next.
bool failAtLine(Statement& statement, IoStatus status, const std::string& problem, int64_t linesAhead = 0);
// "column 2 ('wind')".
std::string describeColumn(const Layout& layout, size_t index);

} // namespace ufort::runtime::tables
