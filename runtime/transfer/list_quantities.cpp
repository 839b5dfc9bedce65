#include "runtime/transfer/list_quantities.h"

#include "runtime/transfer/input_values.h"
#include "runtime/transfer/quantity.h"

#include <optional>

namespace ufort::runtime {
namespace {

// The words after a number, up to the next number, the separator or the record's end. Nothing if it takes the
// scanner's full rules to say where the unit ends.
inline std::optional<std::string_view> simpleUnitAt(const char* next, const char* end, char separator) {
  const char* first = nullptr;
  for (const char* word = next;; word = next) {
    while (word != end && *word == ' ') ++word;
    bool isSigned = word != next && end - word > 1 && isSign(*word);
    if (startsReciprocal(word, end)) return std::nullopt;
    if (word == end || *word == separator || isDigit(word[isSigned ? 1 : 0]))
      return std::string_view(first ? first : next, next);
    if (first && (!isLetter(*word) || next[-1] == '/')) return std::nullopt;
    if (!first) first = word;
    for (next = word + 1; next != end && *next != ' ' && *next != separator;) ++next;
  }
}

class QuantityReader {
public:
  QuantityReader(Statement& statement, ListScanner& scanner, const Items& items, const ItemUnit& unit)
      : statement(statement), scanner(scanner), items(items), unit(unit), converter(statement, unit) {}

  bool read();
  void restore();

private:
  // A value that came before the unit. Its text is in `waitingText`.
  struct Waiting {
    int64_t index;
    uint32_t realLength;
    uint32_t imaginaryLength;
  };

  Statement& statement;
  ListScanner& scanner;
  const Items& items;
  const ItemUnit& unit;
  InputConverter converter;
  int64_t withUnit = 0; // the values so far; a repeated one counts once
  int64_t withoutUnit = 0;
  bool unitCameLast = false;
  Vector<Waiting> waiting;
  Text waitingText;

  void saveOldValue(const Item& item);
  bool takeFamiliar(Number& number);
  const ListValue* take(int64_t index);
  bool accept(const ListValue& value, int64_t index);
  bool convertWaiting();
  bool convert(std::string_view real, std::string_view imaginary, const Item& item);
  bool convertPart(std::string_view text, const Item& part, bool isImaginary);
  bool failMixed();
};

bool QuantityReader::read() {
  statement.oldValues.clear();
  bool mayRestore = (statement.handlers & HandlesError) != 0; // otherwise a failure ends the program
  // A word after the last number may belong to the next item.
  int64_t familiarCount =
      items.first.type == ItemType::Complex ? 0 : items.count - (unit.precedesText ? 1 : 0);
  int64_t index = 0;
  for (; index < items.count; ++index, ++statement.itemCount) {
    ListScanner::Found found = scanner.locate(items.first.type);
    if (found == ListScanner::Found::End) break;
    Item item = items[index];
    if (mayRestore) saveOldValue(item);
    if (found == ListScanner::Found::Null) continue;
    if (Number number; index < familiarCount && takeFamiliar(number)) {
      if (!converter.store(number, item)) return false;
      continue;
    }
    const ListValue* value = take(index);
    if (!value || (value->kind != ListValue::Kind::Null && !accept(*value, index))) return false;
  }
  return !statement.hasFailed() && (waiting.empty() || converter.setUnit("")) && index == items.count;
}

// A copy of a known size is one instruction.
inline void QuantityReader::saveOldValue(const Item& item) {
  char* copy = statement.oldValues.extend(item.size);
  if (item.size == sizeof(double))
    std::memcpy(copy, item.address, sizeof(double));
  else
    std::memcpy(copy, item.address, item.size);
}

// The common case: a number with a unit that the item has met before, or with none where the first value's
// holds.
inline bool QuantityReader::takeFamiliar(Number& number) {
  char separator = statement.settings.separator();
  return scanner.takePlain([&](const char* next, const char* end) -> const char* {
    next = scanReal(next, end, statement.settings.decimalSymbol(), number);
    std::optional<std::string_view> text = next ? simpleUnitAt(next, end, separator) : std::nullopt;
    if (!text) return nullptr;
    if (text->empty() ? withUnit != 1 || unitCameLast : withoutUnit > 0 || !converter.recallUnit(*text))
      return nullptr;
    ++(text->empty() ? withoutUnit : withUnit);
    return text->end();
  });
}

void QuantityReader::restore() {
  auto size = static_cast<size_t>(items.first.size);
  for (size_t index = 0; index < statement.oldValues.size() / size; ++index)
    std::memcpy(items[static_cast<int64_t>(index)].address, statement.oldValues.data() + index * size, size);
}

// Where a character or logical item comes next, the word after the last number may be that item's.
const ListValue* QuantityReader::take(int64_t index) {
  auto takeWith = [&](UnitReach reach) {
    return scanner.takeQuantity(items.first.type, *unit.reader, reach);
  };
  if (!unit.precedesText || index + 1 < items.count) return takeWith(UnitReach::Words);
  if (withUnit != 1) return takeWith(UnitReach::OneWord);
  if (withoutUnit > 0) return takeWith(UnitReach::Attached);
  const ListValue* value = takeWith(UnitReach::OneWord);
  if (value && scanner.hasSeparateUnit() && !converter.knows(value->unit)) scanner.giveBackUnit();
  return value;
}

bool QuantityReader::accept(const ListValue& value, int64_t index) {
  if (!checkForm(statement, value, items.first)) return false;
  bool hasUnit = !value.unit.empty();
  if (!value.isRepeat || index == 0) {
    if (unitCameLast || (hasUnit ? withUnit > 0 && withoutUnit > 0 : withUnit > 1)) return failMixed();
    unitCameLast = hasUnit && withoutUnit > 0;
    ++(hasUnit ? withUnit : withoutUnit);
    if (hasUnit && !(converter.setUnit(value.unit) && convertWaiting())) return false;
  }
  if (withUnit > 0) return convert(value.text, value.imaginary, items[index]);
  Number number;
  if (!scanWhole(value.text, statement.settings.decimalSymbol(), number))
    return failBadValue(statement, value.text, items.first);
  waiting.push(
      {index, static_cast<uint32_t>(value.text.size()), static_cast<uint32_t>(value.imaginary.size())});
  waitingText.add(value.text);
  waitingText.add(value.imaginary);
  return true;
}

bool QuantityReader::convertWaiting() {
  const char* text = waitingText.data();
  for (const Waiting& value : waiting) {
    if (!convert({text, value.realLength}, {text + value.realLength, value.imaginaryLength},
                 items[value.index]))
      return false;
    text += value.realLength + value.imaginaryLength;
  }
  waiting.clear();
  return true;
}

bool QuantityReader::convert(std::string_view real, std::string_view imaginary, const Item& item) {
  if (item.type != ItemType::Complex) return convertPart(real, item, false);
  return convertPart(real, item.part(0), false) && convertPart(imaginary, item.part(1), true);
}

bool QuantityReader::convertPart(std::string_view text, const Item& part, bool isImaginary) {
  Number number;
  if (!scanWhole(text, statement.settings.decimalSymbol(), number))
    return failBadValue(statement, text, items.first);
  return converter.store(number, part, isImaginary);
}

bool QuantityReader::failMixed() {
  std::string_view wanted = unitText(unit.table);
  return statement.fail(
      IoStatus::BadPhysicalUnit,
      "some values for an array in '%.*s' have a unit and some are missing one; give each a "
      "unit, or only the first or only the last",
      static_cast<int>(wanted.size()), wanted.data());
}

} // namespace

bool readQuantities(Statement& statement, ListScanner& scanner, const Items& items, const ItemUnit& unit) {
  if (!checkConcrete(statement, unit)) return false;
  QuantityReader reader(statement, scanner, items, unit);
  bool goesOn = reader.read();
  if (statement.hasFailed()) reader.restore();
  return goesOn;
}

} // namespace ufort::runtime
