#include "runtime/tables/table.h"

#include "runtime/tables/reader.h"
#include "runtime/tables/writer.h"
#include "units/text.h"

namespace ufort::runtime::tables {
namespace {

class ConnectedTable final : public HeaderTable {
public:
  explicit ConnectedTable(const Connection& connection) : reader(table), writer(table, connection) {}

  void begin(Statement& statement) override {
    statement.verb == IoVerb::Read ? reader.begin(statement) : writer.begin(statement);
  }
  void transfer(Statement& statement, const Items& items) override {
    statement.verb == IoVerb::Read ? reader.transfer(statement, items) : writer.transfer(statement, items);
  }
  void finish(Statement& statement) override {
    statement.verb == IoVerb::Read ? reader.finish(statement) : writer.finish(statement);
  }
  void destroy() override { delete this; }

private:
  Table table;
  Reader reader;
  Writer writer;
};

} // namespace

std::optional<size_t> Table::otherColumnNamed(const char* name, size_t own) const {
  const std::vector<Column>& columns = header->layout.columns;
  const auto isNamed = [&](const Column& column) { return name && equalIgnoringCase(column.name, name); };
  const auto found = std::ranges::find_if(columns, isNamed);
  if (found == columns.end() || (own < columns.size() && isNamed(columns[own]))) return std::nullopt;
  return found - columns.begin();
}

bool Table::checkNewOrder(Statement& statement) {
  for (size_t index = 0; index < itemNames.size(); ++index) {
    // One item out of place may be there only to pass over a column.
    const std::optional<size_t> other = otherColumnNamed(itemNames[index], index);
    if (other && *other < itemNames.size() && otherColumnNamed(itemNames[*other], *other))
      return failAtLine(statement, IoStatus::BadTable,
                        describeColumn(header->layout, index) + ": the item has the name of " +
                            describeColumn(header->layout, *other) + ", but items take the columns in order");
  }
  header->acceptedNames = itemNames;
  return true;
}

bool failAtLine(Statement& statement, IoStatus status, const std::string& problem, int64_t linesAhead) {
  Connection& connection = *statement.connection;
  const std::string line =
      connection.nextRecord == 0 ? "" : ':' + std::to_string(connection.nextRecord + linesAhead);
  std::string text = problem;
  std::ranges::replace_if(text, [](char c) { return isAscii(c) && c < ' '; }, '?');
  return statement.fail(status, "%s%s: %s", connection.displayName(), line.c_str(), text.c_str());
}

std::string describeColumn(const Layout& layout, size_t index) {
  const bool isNamed = index < layout.columns.size() && !layout.columns[index].name.empty();
  return "column " + std::to_string(index + 1) +
         (isNamed ? " (" + units::quote(layout.columns[index].name) + ')' : "");
}

} // namespace ufort::runtime::tables

ufort::runtime::HeaderTable* ufort_unit_table(ufort::runtime::Statement& statement) {
  return new ufort::runtime::tables::ConnectedTable(*statement.connection);
}
