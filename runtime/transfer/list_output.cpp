#include "runtime/transfer/list_output.h"

#include "runtime/io/environment.h"
#include "runtime/numbers/digits.h"
#include "runtime/support/memory.h"
#include "runtime/transfer/quantity.h"
#include "runtime/transfer/wide_text.h"

namespace ufort::runtime {
namespace {

// A long list goes to the file in pieces of about this size, so that its record needs no limit.
constexpr size_t releaseSize = 64 * 1024;
constexpr size_t longestNumber = 64;

char* put(char* text, std::string_view part) { return std::copy(part.begin(), part.end(), text); }

char* putSign(char* text, bool isNegative, const Settings& modes) {
  *text = isNegative ? '-' : '+';
  return text + (isNegative || showsPlus(modes));
}

char* putDigits(char* text, uint64_t value, int least = 1) {
  int count = std::max(countDigits(value), least);
  writeDigits(text, count, value);
  return text + count;
}

char* putInteger(char* text, __int128 value, const Settings& modes) {
  const Wide magnitude = value < 0 ? 0 - static_cast<Wide>(value) : value;
  const int count = countWideDigits(magnitude);
  text = putSign(text, value < 0, modes);
  writeWideDigits(text, count, magnitude);
  return text + count;
}

char* putExponent(char* text, int exponent, const Settings& modes) {
  if (modes.units != UnitsMode::Latex)
    return putDigits(put(text, exponent < 0 ? "E-" : "E+"), std::abs(exponent), 2);
  return put(putInteger(put(text, "\\times10^{"), exponent, {.sign = Sign::Suppress}), "}");
}

template <typename Real> char* putReal(char* text, Real value, int kind, const Settings& modes) {
  if (__builtin_isnan(value)) return put(text, "NaN");
  text = putSign(text, __builtin_signbit(value), modes);
  if (__builtin_isinf(value)) return put(text, modes.units == UnitsMode::Latex ? "\\infty" : "Infinity");
  Digits digits;
  shortestDigits(digits, value, kind);
  bool isFixed = digits.exponent > -4 && digits.exponent <= 16;
  int whole = isFixed ? digits.exponent : 1;
  int shown = std::clamp(whole, 0, digits.count);
  text = std::copy_n(digits.text, shown, text);
  text = std::fill_n(text, std::max(whole, 1) - shown, '0');
  *text++ = modes.decimalSymbol();
  text = std::fill_n(text, shown == digits.count ? 1 : std::max(-whole, 0), '0');
  text = std::copy_n(digits.text + shown, digits.count - shown, text);
  return isFixed ? text : putExponent(text, digits.exponent - 1, modes);
}

char* putReal(char* text, const Item& item, const Settings& modes) {
  const int kind = item.realKind();
  return kind <= 8 ? putReal(text, loadReal(item.address, kind), kind, modes)
                   : putReal(text, loadWideReal(item.address, kind), kind, modes);
}

void appendString(Text& word, std::string_view text, Delim delim) {
  if (delim <= Delim::None) return word.add(text);
  char quote = delim == Delim::Quote ? '"' : '\'';
  word.push(quote);
  for (char character : text) {
    if (character == quote) word.push(quote);
    word.push(character);
  }
  word.push(quote);
}

} // namespace

void appendNumber(Text& word, const Item& item, const Settings& modes) {
  char* text = word.extend(2 * longestNumber);
  if (item.type == ItemType::Integer) {
    text = putInteger(text, loadWideInteger(item.address, item.size), modes);
  } else if (item.type == ItemType::Real) {
    text = putReal(text, item, modes);
  } else {
    text = putReal(put(text, "("), item.part(0), modes);
    *text++ = modes.separator();
    text = put(putReal(text, item.part(1), modes), ")");
  }
  word.resize(text - word.data());
}

void ListWriter::transfer(const Items& items) {
  bool isBare = items.first.type == ItemType::Character && statement.settings.delim <= Delim::None;
  for (int64_t index = 0; index < items.count; ++index, ++statement.itemCount) {
    if (!(isBare ? writeBareString(textToWrite(statement, items[index]))
                 : writeValue(items[index], statement.itemUnit)))
      return;
    followsBareString = isBare;
  }
}

bool ListWriter::writeValue(const Item& item, const ItemUnit& unit, std::string_view before,
                            std::string_view after) {
  const Settings& modes = statement.settings;
  Text& word = statement.token;
  word.assign(before);
  if (item.type == ItemType::Character)
    appendString(word, textToWrite(statement, item), modes.delim);
  else if (item.type == ItemType::Logical)
    word.push(loadInteger(item.address, item.size) != 0 ? 'T' : 'F');
  else
    appendNumber(word, item, modes);
  if (modes.hasUnits() && unit.exists()) {
    if (!checkConcrete(statement, unit)) return false;
    word.add(modes.units == UnitsMode::Latex ? "\\," : " ");
    word.add(modes.units == UnitsMode::Latex ? unitLatex(unit.table) : unitText(unit.table));
  }
  word.add(after);
  if (item.type != ItemType::Character || word.size() < record.room()) return writeWord(word.view());
  return (record.position == 0 || record.isLastOfFile() || record.advance()) && record.write(gap()) &&
         writeAcrossRecords(word.view(), "");
}

std::string_view ListWriter::gap() const {
  return statement.itemCount == 0 || statement.style == IoStyle::Namelist ? " " : environment.listSeparator;
}

bool ListWriter::writeWord(std::string_view word) {
  if (record.position > releaseSize && !record.release()) return false;
  if (word.size() >= record.room() && record.position != 0 && !record.isLastOfFile() && !record.advance())
    return false;
  if (gap() != " ") [[unlikely]]
    return record.write(gap()) && record.write(word);
  char* text = record.field(1 + word.size());
  if (!text) return false;
  *text = ' ';
  std::memcpy(text + 1, word.data(), word.size());
  return true;
}

bool ListWriter::writeBareString(std::string_view text) {
  if (record.position > releaseSize && !record.release()) return false;
  if (followsBareString) return writeAcrossRecords(text, " ");
  if (record.room() <= 1 && record.position != 0 && !record.isLastOfFile() && !record.advance()) return false;
  return record.write(gap()) && writeAcrossRecords(text, " ");
}

bool ListWriter::writeAcrossRecords(std::string_view text, std::string_view indent) {
  while (text.size() > record.room() && !record.isLastOfFile()) {
    size_t fitting = record.room();
    if (!record.write({text.data(), fitting}) || !record.advance() || !record.write(indent)) return false;
    text.remove_prefix(fitting);
    if (record.room() == 0) break;
  }
  return record.write(text);
}

} // namespace ufort::runtime
