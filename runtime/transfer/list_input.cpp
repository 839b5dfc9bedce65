#include "runtime/transfer/list_input.h"

#include "runtime/transfer/input_values.h"
#include "runtime/transfer/list_quantities.h"
#include "runtime/transfer/wide_text.h"

namespace ufort::runtime {
namespace {

// Undoes what UNITS='LATEX' does to a real.
std::string_view fromLatex(std::string_view text, Text& plain) {
  constexpr std::string_view infinity = "\\infty";
  constexpr std::string_view power = "\\times10^{";
  size_t command = text.find('\\');
  if (command == std::string_view::npos) return text;
  std::string_view rest(text.begin() + command, text.end());
  plain.assign({text.data(), command});
  if (rest == infinity) {
    plain.add("Inf");
  } else if (rest.starts_with(power) && rest.ends_with('}')) {
    plain.push('E');
    plain.add({rest.begin() + power.size(), rest.end() - 1});
  } else {
    return text;
  }
  return plain.view();
}

} // namespace

void ListReader::finish() {
  if (statement.hasFailed()) {
    scanner.explainFailure();
    statement.reportUnlessHandled();
  }
  scanner.finish();
}

bool ListReader::read(const Items& items, const ItemUnit& unit) {
  if (statement.settings.hasUnits() && unit.exists()) return readQuantities(statement, scanner, items, unit);
  for (int64_t index = 0; index < items.count; ++index, ++statement.itemCount) {
    Item item = items[index];
    ListScanner::Found found = scanner.locate(item.type);
    if (found == ListScanner::Found::End) return false;
    if (found == ListScanner::Found::Null || readPlainNumber(item)) continue;
    const ListValue* value = scanner.take(item.type);
    if (!value || !store(*value, item)) return false;
  }
  return true;
}

bool ListReader::readPlainNumber(const Item& item) {
  if (item.type == ItemType::Integer) {
    int64_t value = 0;
    if (!scanner.takePlain(
            [&](const char* next, const char* end) { return scanInteger(next, end, item.size, value); }))
      return false;
    storeInteger(item.address, item.size, value);
    return true;
  }
  Number number;
  char point = statement.settings.decimalSymbol();
  if (item.type != ItemType::Real || !scanner.takePlain([&](const char* next, const char* end) {
        return scanReal(next, end, point, number);
      }))
    return false;
  storeReal(item.address, item.realKind(), number, statement.settings.round);
  return true;
}

bool ListReader::store(const ListValue& value, const Item& item) {
  if (value.kind == ListValue::Kind::Null) return true;
  if (!value.unit.empty()) return failUnwantedUnit(statement, value.unit);
  if (!checkForm(statement, value, item)) return false;
  switch (item.type) {
  case ItemType::Integer: return storeWhole(statement, value.text, item);
  case ItemType::Real: return storePart(value.text, item, item);
  case ItemType::Logical: return storeLogical(statement, value.text, item);
  case ItemType::Complex: {
    char parts[largestNumberSize];
    Item copy = item.at(parts);
    if (!storePart(value.text, copy.part(0), item) || !storePart(value.imaginary, copy.part(1), item))
      return false;
    std::memcpy(item.address, parts, item.size);
    return true;
  }
  default: storeText(statement, value.text, item); return true;
  }
}

bool ListReader::storePart(std::string_view text, const Item& part, const Item& whole) {
  std::string_view plain =
      statement.settings.units == UnitsMode::Latex ? fromLatex(text, statement.scratch) : text;
  Number number;
  if (!scanWhole(plain, statement.settings.decimalSymbol(), number))
    return storeHexadecimalReal(part.address, part.realKind(), text) || failBadValue(statement, text, whole);
  storeReal(part.address, part.realKind(), number, statement.settings.round);
  return true;
}

} // namespace ufort::runtime
