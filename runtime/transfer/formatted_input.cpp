#include "runtime/transfer/formatted_input.h"

#include "runtime/transfer/dialect.h"
#include "runtime/transfer/input_values.h"
#include "runtime/transfer/quantity.h"
#include "runtime/transfer/wide_text.h"

namespace ufort::runtime {
namespace {

// A pasted minus sign or no-break space takes one column, as the character that it stands for does.
int columnLength(const char* next, const char* end) {
  return std::max({blankLength(next, end), minusLength(next, end), 1});
}

// The bytes in the first `columns` columns of `text`, which is thought of as padded with blanks.
template <typename Length> size_t bytesIn(std::string_view text, size_t columns, Length length) {
  size_t bytes = 0;
  for (; columns > 0 && bytes < text.size(); --columns)
    bytes += isAscii(text[bytes]) ? 1 : length(text.begin() + bytes, text.end());
  return bytes + columns;
}

template <typename Length> size_t columnsIn(std::string_view text, Length length) {
  size_t columns = 0;
  for (const char* next = text.begin(); next != text.end(); next += length(next, text.end())) ++columns;
  return columns;
}

std::string_view prefix(std::string_view text, size_t count) {
  return {text.data(), std::min(count, text.size())};
}

// A field may leave out its digits, as in `+`, `.` or `E5`, and is then zero.
bool scanField(std::string_view text, char decimalSymbol, Number& number) {
  if (const char* end = scanReal(text.begin(), text.end(), decimalSymbol, number)) return end == text.end();
  number = {.digits = "0"};
  const char* next = scanSign(text.begin(), text.end(), number.isNegative);
  if (next != text.end() && *next == decimalSymbol) ++next;
  return next == text.end() || scanExponent(next, text.end(), number) == text.end();
}

} // namespace

void FormattedReader::transfer(const Items& items) {
  for (int64_t index = 0; index < items.count; ++index, ++statement.itemCount) {
    Item item = items[index];
    if (!(item.type == ItemType::Complex ? readComplex(item) : readItem(item, false))) return;
  }
}

// A bad unit in the second part leaves the first as it was, too.
bool FormattedReader::readComplex(const Item& item) {
  char old[largestNumberSize];
  std::memcpy(old, item.address, item.size);
  if (readItem(item.part(0), false) && readItem(item.part(1), true)) return true;
  if (statement.status == IoStatus::BadPhysicalUnit) std::memcpy(item.address, old, item.size);
  return false;
}

void FormattedReader::finish() {
  if (!statement.hasFailed()) nextDataEdit(false);
  if (statement.hasFailed()) statement.reportUnlessHandled();
  statement.defineResult(Specifier::Size, charactersRead);
  if (statement.parent)
    leaveForParent(statement.parent->place);
  else if (statement.settings.advance == Advance::No && !statement.hasFailed())
    record.stopAt(position);
  else
    record.pass();
}

void FormattedReader::leaveForParent(RecordPlace& place) const {
  const int64_t count = place.charactersRead + charactersRead;
  place = record.place(position);
  place.charactersRead = count;
}

const Edit* FormattedReader::nextDataEdit(bool hasItem) {
  return control.nextDataEdit(hasItem, [this, hasItem](const Edit& edit) {
    // With nothing left to read, a slash may move just past the end of an internal file.
    return !(edit.kind == EditKind::Slash && !hasItem && record.isLastOfFile()) && apply(edit);
  });
}

bool FormattedReader::apply(const Edit& edit) {
  if (edit.kind == EditKind::Slash || edit.kind == EditKind::End) return nextRecords(edit.repeat);
  if (edit.kind == EditKind::Literal) return control.fail("a string cannot be read into; skip it with X");
  const auto length = isUtf8(statement) ? utf8Length : columnLength;
  if (edit.kind == EditKind::TabRight) {
    position += bytesIn(rest(), edit.value, length);
  } else if (edit.kind == EditKind::TabTo) {
    position = record.origin;
    position += bytesIn(rest(), edit.value - 1, length);
  } else if (edit.kind == EditKind::TabLeft) {
    std::string_view passed = prefix(record.text(), position);
    size_t column = columnsIn(passed, length) + (position - passed.size());
    position = std::max(record.origin,
                        bytesIn(record.text(), column - std::min<size_t>(column, edit.value), length));
  }
  return true;
}

bool FormattedReader::nextRecords(int32_t count) {
  position = 0;
  commaAfterUnit = SIZE_MAX;
  while (count > 0 && record.advance()) --count;
  return count == 0;
}

std::string_view FormattedReader::rest() const {
  std::string_view text = record.text();
  text.remove_prefix(std::min(position, text.size()));
  return text;
}

// Moves past a field, and returns whether its item is to be defined.
bool FormattedReader::take(size_t width) {
  size_t available = rest().size();
  position += width;
  charactersRead += static_cast<int64_t>(std::min(width, available));
  if (width <= available) return true;
  if (statement.settings.pad == Pad::No || statement.settings.advance == Advance::No)
    statement.fail(IoStatus::EndOfRecord, "End of record");
  return statement.settings.pad != Pad::No;
}

bool FormattedReader::readItem(const Item& item, bool isImaginary) {
  const Edit* edit = nextDataEdit(true);
  if (!edit) return false;
  std::optional<EditKind> kind = effectiveKind(edit->kind, item.type);
  if (!kind) return control.failMismatch(*edit, item);
  if (edit->width == 0) return control.fail("input needs a positive width");
  if (*kind == EditKind::A) return readCharacters(*edit, item);
  bool isDecimal = *kind == EditKind::I || (*kind >= EditKind::F && *kind <= EditKind::G);
  const size_t start = position;
  if (!isDecimal || !readPlainNumber(*edit, item, isImaginary)) readField(*edit, *kind, item, isImaginary);
  if (!statement.hasFailed()) return true;
  std::string_view field = prefix(record.text(), position);
  field.remove_prefix(std::min(start, field.size()));
  explainPunctuation(statement, field, false);
  return false;
}

bool FormattedReader::readCharacters(const Edit& edit, const Item& item) {
  const bool countsUtf8 = isRecoded(statement, item) && isUtf8(statement);
  const auto bytesOf = [&](std::string_view text, size_t columns) {
    return countsUtf8 ? bytesIn(text, columns, utf8Length) : columns;
  };
  size_t width = edit.width == absent ? item.length() : edit.width;
  size_t bytes = bytesOf(rest(), width);
  std::string_view field = prefix(rest(), bytes);
  charactersRead -= static_cast<int64_t>(bytes - width);
  if (!take(bytes)) return false;
  // A field that is too wide loses its start.
  field.remove_prefix(std::min(field.size(), bytesOf(field, width - std::min<size_t>(width, item.length()))));
  storeText(statement, field, item);
  return !statement.hasFailed();
}

void FormattedReader::applyScaling(const Edit& edit, Number& number) const {
  if (!number.hasPoint) number.exponent -= edit.digits;
  if (!number.hasExponent) number.exponent -= control.scale;
}

// The common case: a whole field of ASCII that holds one number. If it is anything else, nothing changes.
bool FormattedReader::readPlainNumber(const Edit& edit, const Item& item, bool isImaginary) {
  bool hasUnit = edit.unitWidth != absent;
  if (position + edit.width > record.text().size() || (hasUnit && !statement.itemUnit.table)) return false;
  const char* next = record.text().data() + position;
  const char* end = next + edit.width;
  next = skipSpaces(next, end);
  if (next == end || !isAscii(*next)) return false;
  auto endsField = [&](const char* stop) {
    return stop == end || (stop && statement.settings.blank != Blank::Zero && skipSpaces(stop, end) == end);
  };
  Number number;
  if (item.type == ItemType::Integer && !hasUnit) {
    int64_t value = 0;
    if (!endsField(scanInteger(next, end, item.size, value))) return false;
    storeInteger(item.address, item.size, value);
  } else {
    if (!endsField(scanReal(next, end, statement.settings.decimalSymbol(), number)) || number.hasWideSign)
      return false;
    if (item.type == ItemType::Real) applyScaling(edit, number);
    if (!hasUnit) storeReal(item.address, item.realKind(), number, statement.settings.round);
  }
  position += edit.width;
  charactersRead += edit.width;
  if (hasUnit) storeQuantity(number, takeUnit(edit.unitWidth), item, isImaginary);
  return true;
}

void FormattedReader::storeQuantity(const Number& number, std::string_view unit, const Item& item,
                                    bool isImaginary) {
  if (statement.hasFailed() && statement.settings.pad == Pad::No) return;
  // The unit `1` needs its blank: without one it is a digit that the field was too narrow for.
  if (unit == "1" && unit.begin() != record.text().begin() && !isBlank(unit.begin()[-1])) [[unlikely]] {
    statement.fail(IoStatus::BadPhysicalUnit, "the number goes on beyond its field");
    return;
  }
  InputConverter converter(statement, statement.itemUnit);
  // `setUnit` alone would do, but the inline test makes a column of values a tenth faster to read.
  if (converter.recallUnit(unit) || converter.setUnit(unit)) converter.store(number, item, isImaginary);
}

// In an external file a comma ends a field early.
std::string_view FormattedReader::takeField(size_t width) {
  if (position == commaAfterUnit) ++position;
  size_t bytes = bytesIn(rest(), width, columnLength);
  std::string_view field = prefix(rest(), bytes);
  size_t comma = statement.isInternal ? std::string_view::npos : field.find(statement.settings.separator());
  take(comma == std::string_view::npos ? bytes : comma + 1);
  return prefix(field, comma);
}

std::string_view FormattedReader::takeUnit(int32_t width) {
  std::string_view text = rest();
  if (width > 0) {
    size_t bytes = bytesIn(text, width + 1, characterLength);
    take(bytes);
    return trimBlanks(prefix(text, bytes));
  }
  if (!statement.itemUnit.exists()) return {};
  const char* first = skipBlanks(text.begin(), text.end());
  const char* last = skipEnclosed(first, text.end());
  char separator = statement.settings.separator();
  while (last != text.end() && isLetter(*last)) ++last;
  while (last != text.end() && *last != ',' && *last != separator && blankLength(last, text.end()) == 0)
    last += characterLength(last, text.end());
  take(last - text.begin());
  if (last != text.end() && blankLength(last, text.end()) == 0) commaAfterUnit = position;
  return {first, last};
}

// Drops the blanks in a field, or under BZ makes zeros of those after its start, unless it is Inf or NaN.
std::string_view FormattedReader::squeeze(std::string_view field) {
  Text& buffer = statement.token;
  buffer.clear();
  bool makesZeros =
      statement.settings.blank == Blank::Zero && field.find_first_of("Nn") == std::string_view::npos;
  for (const char* next = skipBlanks(field.begin(), field.end()); next != field.end();) {
    int blank = blankLength(next, field.end());
    if (blank == 0)
      buffer.push(*next);
    else if (makesZeros)
      buffer.push('0');
    next += std::max(blank, 1);
  }
  return buffer.view();
}

// Blanks stand for zero, even after a sign.
std::string_view FormattedReader::squeezeWhole(std::string_view field) {
  std::string_view text = squeeze(field);
  return text.empty() || (text.size() == 1 && isSign(text.front()) && field.back() == ' ') ? "0" : text;
}

void FormattedReader::readField(const Edit& edit, EditKind kind, const Item& item, bool isImaginary) {
  std::string_view field = takeField(edit.width == absent ? 1 : edit.width);
  std::string_view unit = edit.unitWidth == absent ? "" : takeUnit(edit.unitWidth);
  if (statement.hasFailed() && statement.settings.pad == Pad::No) return;
  if (edit.unitWidth != absent && statement.itemUnit.exists()) {
    Number number;
    if (kind >= EditKind::B && kind <= EditKind::Z)
      control.fail("B, O and Z cannot read a number with a unit");
    else if (checkConcrete(statement, statement.itemUnit) && scanNumber(edit, field, item, number))
      storeQuantity(number, unit, item, isImaginary);
  } else if (!unit.empty()) {
    failUnwantedUnit(statement, unit);
  } else {
    storeField(edit, kind, field, item);
  }
}

bool FormattedReader::scanNumber(const Edit& edit, std::string_view field, const Item& item, Number& number) {
  if (!scanField(squeeze(field), statement.settings.decimalSymbol(), number))
    return failBadValue(statement, trimBlanks(field), item);
  if (item.type == ItemType::Real) applyScaling(edit, number);
  return true;
}

bool FormattedReader::storeField(const Edit& edit, EditKind kind, std::string_view field, const Item& item) {
  switch (kind) {
  case EditKind::L: return storeLogical(statement, trimBlanks(field), item);
  case EditKind::I: return storeWhole(statement, squeezeWhole(field), item);
  case EditKind::B: return storeBits(statement, squeezeWhole(field), 1, item);
  case EditKind::O: return storeBits(statement, squeezeWhole(field), 3, item);
  case EditKind::Z: return storeBits(statement, squeezeWhole(field), 4, item);
  default:
    Number number;
    if (storeHexadecimalReal(item.address, item.realKind(), trimBlanks(field))) return true;
    if (!scanNumber(edit, field, item, number)) return false;
    storeReal(item.address, item.realKind(), number, statement.settings.round);
    return true;
  }
}

} // namespace ufort::runtime
