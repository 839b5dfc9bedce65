#include "runtime/transfer/formatted_output.h"

#include "runtime/io/environment.h"
#include "runtime/numbers/digits.h"
#include "runtime/support/memory.h"
#include "runtime/transfer/quantity.h"
#include "runtime/transfer/real_output.h"
#include "runtime/transfer/wide_text.h"

namespace ufort::runtime {
namespace {

size_t countCharacters(std::string_view text) {
  size_t count = 0;
  for (const char* next = text.begin(); next != text.end(); next += characterLength(next, text.end()))
    ++count;
  return count;
}

// G has a `d`, which does not apply to integers.
int32_t leastDigits(const Edit& edit) {
  return edit.kind == EditKind::G || edit.digits == absent ? 1 : edit.digits;
}

} // namespace

void FormattedWriter::transfer(const Items& items) {
  for (int64_t index = 0; index < items.count; ++index, ++statement.itemCount) {
    Item item = items[index];
    if (item.type == ItemType::Complex ? !writeItem(item.part(0)) || !writeItem(item.part(1))
                                       : !writeItem(item))
      return;
  }
}

void FormattedWriter::finish() {
  if (!statement.hasFailed()) nextDataEdit(false);
  record.finish(sawDollar || statement.settings.advance == Advance::No);
}

const Edit* FormattedWriter::nextDataEdit(bool hasItem) {
  return control.nextDataEdit(hasItem, [this](const Edit& edit) { return apply(edit); });
}

bool FormattedWriter::apply(const Edit& edit) {
  if (edit.kind == EditKind::Literal) return writeLiteral(edit);
  if (edit.kind == EditKind::TabRight)
    record.position += edit.value;
  else if (edit.kind == EditKind::TabLeft)
    record.position = std::max(record.origin, positionOf(column() - std::min<size_t>(column(), edit.value)));
  else if (edit.kind == EditKind::TabTo)
    record.position = positionOf(record.origin + edit.value - 1);
  else if (edit.kind == EditKind::Dollar)
    sawDollar = true;
  else if (edit.kind == EditKind::Slash || !sawDollar)
    for (int32_t count = 0; count < edit.repeat; ++count)
      if (!record.advance()) return false;
  return true;
}

bool FormattedWriter::writeLiteral(const Edit& edit) {
  std::string_view text(statement.format.text.data() + edit.offset, edit.width);
  size_t quote = 0;
  while (edit.value != 0 && (quote = text.find(static_cast<char>(edit.value))) != std::string_view::npos) {
    if (!record.write({text.data(), quote + 1})) return false;
    text.remove_prefix(std::min(quote + 2, text.size()));
  }
  return record.write(text);
}

bool FormattedWriter::writeItem(const Item& item) {
  const Edit* edit = nextDataEdit(true);
  if (!edit) return false;
  std::optional<EditKind> kind = effectiveKind(edit->kind, item.type);
  if (!kind) return control.failMismatch(*edit, item);
  switch (*kind) {
  case EditKind::I: writeInteger(*edit, item); break;
  case EditKind::B: writeBits(*edit, item, 1); break;
  case EditKind::O: writeBits(*edit, item, 3); break;
  case EditKind::Z: writeBits(*edit, item, 4); break;
  case EditKind::L:
    writeRightJustified(edit->width, loadInteger(item.address, item.size) != 0 ? "T" : "F");
    break;
  case EditKind::A:
    isRecoded(statement, item) ? writeRecoded(edit->width, item)
                               : writeRightJustified(edit->width, item.text());
    break;
  default:
    if (!writeReal(record, *edit, statement.settings, control.scale, item))
      return control.fail("the scale factor leaves no digits for E or D to show");
  }
  if (edit->unitWidth != absent) writeUnit(edit->unitWidth);
  return !statement.hasFailed();
}

// Writes all of a field but its last `digits` characters, and returns where they go. Null if they do not fit.
char* FormattedWriter::integerField(const Edit& edit, char sign, int digits) {
  int length = digits + (sign != 0);
  int width = edit.width == 0 ? std::max(length, 1) : edit.width;
  char* text = record.field(width);
  if (!text) return nullptr;
  std::memset(text, length > width ? '*' : ' ', width);
  if (length > width) return nullptr;
  if (sign != 0) text[width - length] = sign;
  return text + (width - digits);
}

void FormattedWriter::writeInteger(const Edit& edit, const Item& item) {
  __int128 value = loadWideInteger(item.address, item.size);
  Wide magnitude = value < 0 ? 0 - static_cast<Wide>(value) : value;
  int digits = std::max(value == 0 ? 0 : countWideDigits(magnitude), leastDigits(edit));
  char sign = value < 0 ? '-' : showsPlus(statement.settings) && digits != 0 ? '+' : '\0';
  if (char* text = integerField(edit, sign, digits)) writeWideDigits(text, digits, magnitude);
}

void FormattedWriter::writeBits(const Edit& edit, const Item& item, int bitsPerDigit) {
  Wide bits = 0;
  std::memcpy(&bits, item.address,
              item.type == ItemType::Character
                  ? std::min<int64_t>(item.size, std::max<int>(item.specialKind, 1))
                  : item.realKind());
  int needed = 0;
  for (Wide rest = bits; rest != 0; rest >>= bitsPerDigit) ++needed;
  int digits = std::max(needed, leastDigits(edit));
  char* text = integerField(edit, '\0', digits);
  for (; text && digits > 0; bits >>= bitsPerDigit)
    text[--digits] = "0123456789ABCDEF"[bits & ((1U << bitsPerDigit) - 1)];
}

// A text that is too long loses its end.
void FormattedWriter::writeRightJustified(int32_t width, std::string_view text) {
  size_t count = width <= 0 ? text.size() : width;
  if (count > text.size()) record.fill(' ', count - text.size());
  record.write({text.data(), std::min(count, text.size())});
}

void FormattedWriter::writeRecoded(int32_t width, Item item) {
  if (width > item.length())
    record.fill(' ', width - item.length());
  else if (width > 0)
    item.size = item.size / item.length() * width;
  const std::string_view text = recode(statement, item);
  record.write(text);
  if (statement.isWideInternal && !std::all_of(text.begin(), text.end(), isAscii)) updateWideFile(statement);
  hasUtf8 = isUtf8(statement);
}

// The position of a column, which is counted from 0.
size_t FormattedWriter::positionOf(size_t column) const {
  if (!hasUtf8) return column;
  const std::string_view written = record.written();
  size_t bytes = 0;
  for (; column > 0 && bytes < written.size(); --column)
    bytes += utf8Length(written.begin() + bytes, written.end());
  return bytes + column;
}

size_t FormattedWriter::column() const {
  if (!hasUtf8) return record.position;
  const std::string_view passed(record.written().data(), std::min(record.position, record.written().size()));
  return countCharacters(passed) + (record.position - passed.size());
}

void FormattedWriter::writeUnit(int32_t width) {
  if (!checkConcrete(statement, statement.itemUnit)) return;
  std::string_view text = statement.itemUnit.table ? unitText(statement.itemUnit.table) : "";
  if (width == 0 && text.empty()) return;
  size_t count = countCharacters(text);
  size_t columns = width == 0 ? count : width;
  record.write(" ");
  if (count > columns)
    record.fill('*', columns);
  else if (record.write(text))
    record.fill(' ', columns - count);
}

} // namespace ufort::runtime
