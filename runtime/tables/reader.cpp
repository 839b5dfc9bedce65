#include "runtime/tables/reader.h"

#include "runtime/io/encoding.h"
#include "runtime/transfer/quantity.h"
#include "runtime/transfer/start.h"
#include "runtime/transfer/wide_text.h"
#include "runtime/units/interpret.h"
#include "units/io_table.h"
#include "units/text.h"

namespace ufort::runtime::tables {
namespace {

// Cells that each have a unit of their own must not use up memory.
constexpr size_t mostConversions = 512;

UnitTable plainNumberTable() {
  static const auto* const table = new std::string(units::buildInputTable({}, {}, {}));
  return table->data();
}

std::string quoted(std::string_view text) { return units::quote(units::toUtf8(text)); }

std::string counted(size_t count, const char* noun) {
  return std::to_string(count) + ' ' + noun + (count == 1 ? "" : "s");
}

std::optional<bool> truthOf(std::string_view cell) {
  for (const std::string_view word : {"T", "TRUE", ".TRUE.", "Y", "YES", "1"})
    if (equalIgnoringCase(cell, word)) return true;
  for (const std::string_view word : {"F", "FALSE", ".FALSE.", "N", "NO", "0"})
    if (equalIgnoringCase(cell, word)) return false;
  return std::nullopt;
}

} // namespace

bool Reader::fail(Statement& statement, IoStatus status, const std::string& problem) const {
  const Layout& layout = table.header->layout;
  // What is wrong with a whole row is no item's fault.
  const char* const name = status == IoStatus::BadTable ? nullptr : statement.itemName;
  const std::optional<size_t> other = table.otherColumnNamed(name, column);
  const std::string hint = other ? "; the item has the name of " + describeColumn(layout, *other) +
                                       ", but items take the columns in order"
                                 : "";
  return failAtLine(statement, status, describeColumn(layout, column) + ": " + problem + hint);
}

bool Reader::findHeader(Statement& statement) {
  Connection& connection = *statement.connection;
  File& file = connection.file;
  if (file.position() == 0 && !interpretByteOrderMark(file)) return statement.failInSystem("read");
  Survey survey = surveyTable(file);
  switch (survey.outcome) {
  case Survey::Outcome::Found: break;
  case Survey::Outcome::Empty: return hitEndOfFile(statement);
  case Survey::Outcome::Unreadable: return statement.failInSystem("read");
  case Survey::Outcome::Malformed:
    return failAtLine(statement, IoStatus::BadTable, survey.problem, survey.linesBefore);
  }
  file.skip(survey.layout.size);
  if (connection.nextRecord != 0) connection.nextRecord += survey.layout.lines;
  table.adopt(std::move(survey.layout), file.position());
  return true;
}

bool Reader::loadRow(Statement& statement) {
  File& file = statement.connection->file;
  for (bool isAll = false; !splitRow(file.ahead(), isAll, table.header->layout.separator, row);) {
    const size_t size = file.ahead().size();
    if (size > longestFormattedRecord)
      return failAtLine(statement, IoStatus::RecordTooLong, "the row is too long");
    if (!file.fill(size + 1)) return statement.failInSystem("read");
    isAll = file.ahead().size() == size;
  }
  return hasRow = row.size != 0 || hitEndOfFile(statement);
}

// An empty row, or a comment. `#1` can start a row of data.
bool Reader::isPassedOver() const {
  const size_t columns = table.header->layout.columns.size();
  if (row.startsWithHash()) return row.cells.size() < columns || row.text.starts_with("# ");
  // In a table of one column, an empty cell is written with quotes.
  return row.width() == 0 && row.flaw == Row::Flaw::None && (columns > 1 || !row.cells[0].isQuoted);
}

// A cell too many or too few may have moved the others to the wrong columns.
bool Reader::checkShape(Statement& statement) {
  const Layout& layout = table.header->layout;
  const size_t columns = layout.columns.size();
  if (row.flaw != Row::Flaw::None) {
    column = row.cells.size() - 1;
    return fail(statement, IoStatus::BadTable,
                row.flaw == Row::Flaw::UnclosedQuote
                    ? "the quote that opens the cell is never closed"
                    : "the cell goes on after its closing quote; a quote inside quotes is written twice");
  }
  if (row.cells.size() == columns || (row.cells.size() > columns && row.width() <= columns)) return true;
  const bool isShort = row.cells.size() < columns;
  column = std::min(row.cells.size(), columns);
  const char* const hint = !isShort && layout.separator == ','
                               ? "; a cell with a comma in it, even a decimal one, needs quotes"
                               : "";
  return fail(statement, IoStatus::BadTable,
              "the row has " + counted(isShort ? row.cells.size() : row.width(), "cell") +
                  ", and the header has " + std::to_string(columns) + hint);
}

void Reader::passRow(Connection& connection) {
  connection.file.skip(row.size);
  if (connection.nextRecord != 0) connection.nextRecord += row.lines;
  hasRow = false;
}

void Reader::begin(Statement& statement) {
  Connection& connection = *statement.connection;
  connection.unread.reset();
  column = 0;
  table.itemNames.clear();
  changed.clear();
  oldValues.clear();
  if (!table.isInside(connection.file) && !findHeader(statement)) return;
  Layout& layout = table.header->layout;
  if (recentHeader != table.header->serial) recent.assign(layout.columns.size(), {});
  recentHeader = table.header->serial;
  if (statement.settings.decimal != DecimalMode::Unset)
    layout.numerals.impose(statement.settings.decimalSymbol());
  while (loadRow(statement) && isPassedOver()) passRow(connection);
  if (hasRow) checkShape(statement);
}

[[gnu::always_inline]] inline void Reader::remember(char* address, size_t size) {
  changed.push({address, size});
  // A copy of a known size is no call.
  if (size == sizeof(double))
    std::memcpy(oldValues.extend(sizeof(double)), address, sizeof(double));
  else if (size == sizeof(float))
    std::memcpy(oldValues.extend(sizeof(float)), address, sizeof(float));
  else
    oldValues.append(address, size);
}

// A bare number, in a column that has been read into such an item before.
[[gnu::always_inline]] inline bool Reader::readQuickly(const Statement& statement, const Item& item) {
  if (item.type > ItemType::Real || column == recent.size()) return false;
  const auto [unit, conversion] = recent[column];
  Number number;
  if (!conversion || unit != statement.itemUnit.table ||
      !table.header->layout.numerals.readBare(row.cells[column].text,
                                              statement.connection->file.ahead().end(), number) ||
      conversion->real.store(number, item, statement.settings.round) != DecimalConverter::Outcome::Stored)
    return false;
  table.itemNames.push_back(statement.itemName);
  ++column;
  return true;
}

void Reader::transfer(Statement& statement, const Items& items) {
  if (statement.itemUnit.isAbstract && !checkConcrete(statement, statement.itemUnit)) return;
  for (int64_t index = 0; index < items.count; ++index, ++statement.itemCount) {
    const Item item = items[index];
    if ((statement.handlers & HandlesError) != 0) remember(item.address, item.size);
    if (readQuickly(statement, item)) continue;
    const bool succeeded = item.type == ItemType::Complex
                               ? read(statement, item.part(0), false) && read(statement, item.part(1), true)
                               : read(statement, item, false);
    if (!succeeded) return;
  }
}

void Reader::finish(Statement& statement) {
  if (statement.hasFailed() || !table.checkOrder(statement)) {
    // The last first, as a variable may be in the list twice.
    const char* old = oldValues.end();
    for (size_t index = changed.size(); index-- > 0;) {
      old -= changed[index].size();
      std::copy_n(old, changed[index].size(), changed[index].data());
    }
    if (hasRow) statement.dataRecord = row.text;
    statement.reportUnlessHandled();
  }
  if (hasRow) passRow(*statement.connection);
}

bool Reader::read(Statement& statement, const Item& item, bool isImaginary) {
  const size_t columns = table.header->layout.columns.size();
  if (column == columns)
    return fail(statement, IoStatus::BadTable,
                "the table has only " + counted(columns, "column") +
                    (columns == 1 ? "; commas, semicolons or tabs separate them, and blanks do not" : ""));
  const Cell& cell = row.cells[column];
  const std::string_view bare = cell.isQuoted ? trimBlanks(cell.text) : cell.text;
  if (item.type == ItemType::Character) {
    statement.settings.encoding = Encoding::Utf8;
    storeText(statement, textOf(cell, buffer), item);
  } else if (bare.empty() && item.type != ItemType::Real) {
    return fail(statement, IoStatus::BadValue,
                std::string("the cell is empty, and the item is ") + typeName(item.type) +
                    ", which has no NaN");
  } else if (item.type == ItemType::Logical) {
    const std::optional<bool> truth = truthOf(bare);
    if (!truth) return fail(statement, IoStatus::BadValue, quoted(bare) + " is neither true nor false");
    storeInteger(item.address, item.size, *truth);
  } else if (!readNumber(statement, bare, item, isImaginary)) {
    return false;
  }
  table.itemNames.push_back(statement.itemName);
  ++column;
  return true;
}

bool Reader::readNumber(Statement& statement, std::string_view cell, const Item& item, bool isImaginary) {
  const Round mode = statement.settings.round;
  Numeral numeral;
  if (!table.header->layout.numerals.read(cell, numeral, buffer)) {
    if (item.type != ItemType::Real || !meansMissing(cell))
      return fail(statement, IoStatus::BadValue, buffer);
    storeReal(item.address, item.realKind(), {.kind = Number::Kind::NaN}, mode);
    return true;
  }
  const UnitTable unit = statement.itemUnit.table ? statement.itemUnit.table : plainNumberTable();
  Conversion* const conversion = numeral.rest.empty() ? conversionOfColumn(statement, unit)
                                                      : conversionFor(statement, unit, numeral.rest, false);
  if (!conversion) return false;
  DecimalConverter& converter = isImaginary ? conversion->imaginary : conversion->real;
  switch (converter.store(numeral.number, item, mode)) {
  case DecimalConverter::Outcome::Stored: return true;
  case DecimalConverter::Outcome::NotWhole:
    return fail(statement, IoStatus::BadValue,
                quoted(cell) +
                    (conversion->isIdentity
                         ? " is"
                         : " converts to " + converter.exactly(numeral.number).text() + ", which is") +
                    " not a whole number");
  case DecimalConverter::Outcome::TooLarge: break;
  }
  return fail(statement, IoStatus::BadValue, quoted(cell) + " does not fit in the variable");
}

Reader::Conversion* Reader::conversionOfColumn(Statement& statement, UnitTable item) {
  const UnitTable declared = statement.itemUnit.table;
  if (recent[column].conversion && recent[column].item == declared) return recent[column].conversion;
  const Column& heading = table.header->layout.columns[column];
  const bool isPlain = unitText(item).empty();
  if (!isPlain && heading.unit.empty()) {
    fail(statement, IoStatus::BadPhysicalUnit,
         "the header gives no unit, where " + quoted(unitText(item)) +
             " or a related unit is wanted; write it as in " +
             quoted(heading.name + " [" + std::string(unitText(item)) + ']'));
    return nullptr;
  }
  const bool isBare = heading.unit.empty() || heading.unit == "-" || (isPlain && heading.mayBeRemark);
  Conversion* const conversion =
      conversionFor(statement, item, isBare ? "1" : std::string_view(heading.unit), true);
  if (conversion) recent[column] = {declared, conversion};
  return conversion;
}

Reader::Conversion* Reader::conversionFor(Statement& statement, UnitTable item, std::string_view unit,
                                          bool isColumns) {
  // The two settings read a text differently.
  std::pair key(item, (isColumns ? "[" : " ") + std::string(unit));
  if (const auto known = conversions.find(key); known != conversions.end()) return &known->second;
  const units::Result<units::Conversion> formula =
      interpretUnit(item, unit, isColumns ? Setting::Alone : Setting::AfterNumber);
  if (!formula) {
    const bool isPlain = isColumns && unitText(item).empty();
    fail(statement, IoStatus::BadPhysicalUnit,
         formula.error().message + (isPlain ? "; give the item a unit, or read the cell as a string" : ""));
    return nullptr;
  }
  if (conversions.size() == mostConversions) {
    conversions.clear();
    recent.assign(recent.size(), {});
  }
  const Conversion conversion{DecimalConverter(*formula), DecimalConverter(formula->withoutOffset()),
                              formula->isIdentity()};
  return &conversions.emplace(std::move(key), conversion).first->second;
}

} // namespace ufort::runtime::tables
