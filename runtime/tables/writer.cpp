#include "runtime/tables/writer.h"

#include "runtime/io/encoding.h"
#include "runtime/transfer/list_output.h"
#include "runtime/transfer/quantity.h"
#include "runtime/transfer/wide_text.h"
#include "units/scales.h"
#include "units/unit_string.h"

#include <fcntl.h>
#include <map>
#include <utility>

namespace ufort::runtime::tables {
namespace {

// As it stands between a header's brackets.
std::string headingUnit(UnitTable unit) {
  std::string_view text = unit ? unitText(unit) : "";
  if (text.starts_with('[')) text = text.substr(1, text.size() - 2);
  return units::withSince(text);
}

bool isSameUnit(const Column& column, const std::string& own) {
  const bool isBare = column.unit.empty() || column.unit == "-" || column.mayBeRemark;
  if (column.unit == own || (isBare && own.empty())) return true;
  const auto theirs = units::parseUnit(column.unit);
  const auto ours = units::parseUnit(own.empty() ? "1" : own);
  return theirs && ours && theirs->unit == ours->unit;
}

std::string describeUnit(const std::string& unit) {
  return unit.empty() ? "no unit" : "the unit " + units::quote(unit);
}

} // namespace

// The connection may be for writing only, so this opens the file again.
bool Writer::findOwnHeader(Statement& statement) {
  Connection& connection = *statement.connection;
  const int descriptor = connection.file.flush() ? open(connection.displayName(), O_RDONLY | O_CLOEXEC) : -1;
  if (descriptor < 0) return statement.failInSystem("read the header of");
  File file;
  file.attach(descriptor);
  Survey survey = interpretByteOrderMark(file) ? surveyTable(file) : Survey{Survey::Outcome::Unreadable};
  if (file.isSubstituted()) survey = {Survey::Outcome::Malformed, {}, "it is in UTF-16"};
  const bool hasLast = file.seek(connection.file.position() - 1) && file.fill(1) && !file.ahead().empty();
  lacksLineEnd = hasLast && file.ahead()[0] != '\n' && file.ahead()[0] != '\r';
  if (survey.outcome == Survey::Outcome::Unreadable) statement.failInSystem("read the header of");
  file.close();
  if (survey.outcome == Survey::Outcome::Malformed)
    failAtLine(statement, IoStatus::BadTable, "cannot add a row: " + survey.problem);
  if (survey.outcome == Survey::Outcome::Found) {
    const auto end = static_cast<int64_t>(survey.layout.size);
    table.adopt(std::move(survey.layout), end);
  }
  return !statement.hasFailed();
}

void Writer::begin(Statement& statement) {
  const File& file = statement.connection->file;
  table.itemNames.clear();
  row.clear();
  column = 0;
  draft.reset();
  if (mayContinue && !table.header && file.position() != 0 && !findOwnHeader(statement)) return;
  mayContinue = false;
  if (table.isInside(file)) {
    if (std::exchange(checkedHeader, table.header->serial) != table.header->serial) checked.clear();
    return;
  }
  draft = {.separator = statement.settings.separator()};
  draft->numerals.impose(statement.settings.decimalSymbol());
}

bool Writer::startCell(Statement& statement, const char* suffix) {
  const UnitTable unit = statement.itemUnit.table;
  std::vector<Column>& columns = layout().columns;
  if (draft) {
    columns.push_back(
        {statement.itemName ? statement.itemName + std::string(suffix) : "", headingUnit(unit)});
  } else if (column < columns.size() && (column >= checked.size() || checked[column] != unit)) {
    if (const std::string own = headingUnit(unit); !isSameUnit(columns[column], own))
      return failAtLine(statement, IoStatus::BadPhysicalUnit,
                        describeColumn(layout(), column) + ": the header has " +
                            describeUnit(columns[column].unit) + ", and the item has " + describeUnit(own) +
                            "; output never converts");
    checked.resize(std::max(checked.size(), column + 1));
    checked[column] = unit;
  }
  table.itemNames.push_back(statement.itemName);
  if (column++ != 0) row += layout().separator;
  return true;
}

void Writer::appendValue(Statement& statement, const Item& item) {
  statement.settings.encoding = Encoding::Utf8;
  if (item.type == ItemType::Character) return appendText(row, trimEnd(textToWrite(statement, item)));
  if (item.type == ItemType::Logical)
    return row.push_back(loadInteger(item.address, item.size) != 0 ? 'T' : 'F');
  const bool hasComma = layout().numerals.decimalMark() == ',';
  const char* const quote = hasComma && layout().separator == ',' ? "\"" : "";
  statement.token.clear();
  // A spreadsheet would take a plus sign for the start of a formula.
  appendNumber(statement.token, item,
               {.decimal = hasComma ? DecimalMode::Comma : DecimalMode::Point, .sign = Sign::Suppress});
  row.append(quote).append(statement.token.view()).append(quote);
}

void Writer::transfer(Statement& statement, const Items& items) {
  if (!checkConcrete(statement, statement.itemUnit)) return;
  const bool isComplex = items.first.type == ItemType::Complex;
  for (int64_t index = 0; index < items.count; ++index, ++statement.itemCount) {
    for (int part = 0; part <= int{isComplex}; ++part) {
      if (!startCell(statement, !isComplex ? "" : part == 0 ? "_re" : "_im")) return;
      appendValue(statement, isComplex ? items[index].part(part) : items[index]);
    }
  }
}

// Columns that would share a name, as the elements of an array do, are numbered.
std::string Writer::headerText() {
  std::map<std::string, std::pair<int, int>> counts;
  for (const Column& each : draft->columns) ++counts[each.name].first;
  std::string text;
  for (size_t index = 0; index < draft->columns.size(); ++index) {
    Column& each = draft->columns[index];
    auto& [total, soFar] = counts[each.name];
    if (each.name.empty())
      each.name = "column" + std::to_string(index + 1);
    else if (total > 1)
      each.name += '_' + std::to_string(++soFar);
    if (index != 0) text += draft->separator;
    appendText(text, each.unit.empty() ? each.name : each.name + " [" + each.unit + ']');
  }
  return text;
}

void Writer::finish(Statement& statement) {
  if (statement.hasFailed() || (!draft && !table.checkOrder(statement))) return;
  if (column != 0 && column != layout().columns.size()) {
    failAtLine(statement, IoStatus::BadTable,
               "the header has " + std::to_string(layout().columns.size()) +
                   " columns, and this row would have " + std::to_string(column));
    return;
  }
  // A row of blank strings must not pass for an empty one.
  if (column != 0 && row.size() == column - 1) row.insert(0, column == 1 ? "\"\"" : "'");
  OutputRecord record(statement);
  if (std::exchange(lacksLineEnd, false)) record.advance();
  if (draft && column != 0 && record.write(headerText()) && record.advance())
    table.adopt(std::move(*draft), statement.connection->file.position());
  if (!statement.hasFailed()) record.write(row);
  record.finish(false);
}

} // namespace ufort::runtime::tables
