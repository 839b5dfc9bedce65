#include "runtime/transfer/input_values.h"

#include "runtime/numbers/scan.h"

#include <cinttypes>

namespace ufort::runtime {
namespace {

// "item 3", or in a namelist the object's name.
const char* describeItem(Statement& statement) {
  if (statement.style == IoStyle::Namelist) return statement.objectName.terminated();
  char text[32];
  std::snprintf(text, sizeof text, "item %" PRId64, statement.itemCount + 1);
  statement.objectName.assign(text);
  return statement.objectName.terminated();
}

bool failOverflow(Statement& statement, std::string_view text, const Item& item) {
  return statement.fail(statement.style == IoStyle::Formatted ? IoStatus::Overflow : IoStatus::BadValue,
                        "%s is too large for %s, which has %" PRId64 " bits", Excerpt(text).text(),
                        describeItem(statement), 8 * item.size);
}

int digitValue(char c) { return isDigit(c) ? c - '0' : isLetter(c) ? toUpper(c) - 'A' + 10 : INT32_MAX; }

} // namespace

bool storeWhole(Statement& statement, std::string_view text, const Item& item) {
  int64_t value = 0;
  if (!text.empty() && scanInteger(text.begin(), text.end(), item.size, value) == text.end()) {
    storeInteger(item.address, item.size, value);
    return true;
  }
  bool isNegative = false;
  const char* digits = scanSign(text.begin(), text.end(), isNegative);
  bool isNumber = digits != text.end() && std::all_of(digits, text.end(), isDigit);
  if (!isNumber) return failBadValue(statement, text, item);
  // Only an integer(16) may still have room.
  const Wide largest = (Wide{1} << (8 * item.size - 1)) - !isNegative;
  Wide magnitude = 0;
  for (; digits != text.end(); ++digits) {
    if (magnitude > (largest - digitValue(*digits)) / 10) return failOverflow(statement, text, item);
    magnitude = magnitude * 10 + digitValue(*digits);
  }
  storeInteger(item.address, item.size, static_cast<__int128>(isNegative ? 0 - magnitude : magnitude));
  return true;
}

bool storeBits(Statement& statement, std::string_view text, int bitsPerDigit, const Item& item) {
  auto size =
      std::min<size_t>(item.size, item.type == ItemType::Character ? sizeof(uint64_t) : item.realKind());
  bool isNegative = false;
  const char* next = scanSign(text.begin(), text.end(), isNegative);
  if (size == 0 || next == text.end()) return failBadValue(statement, text, item);
  Wide bits = 0;
  for (; next != text.end(); ++next) {
    if (digitValue(*next) >> bitsPerDigit != 0) return failBadValue(statement, text, item);
    if (bits >> (8 * size - bitsPerDigit) != 0) return failOverflow(statement, text, item);
    bits = bits << bitsPerDigit | digitValue(*next);
  }
  if (isNegative) bits = 0 - bits;
  std::memcpy(item.address, &bits, size);
  return true;
}

bool storeLogical(Statement& statement, std::string_view text, const Item& item) {
  size_t first = text.starts_with('.') ? 1 : 0;
  char letter = first < text.size() ? toUpper(text[first]) : '\0';
  if (letter != 'T' && letter != 'F') return failBadValue(statement, text, item);
  storeInteger(item.address, item.size, letter == 'T');
  return true;
}

bool failBadValue(Statement& statement, std::string_view text, const Item& item) {
  return statement.fail(IoStatus::BadValue, "cannot read '%s' into %s, which is %s", Excerpt(text).text(),
                        describeItem(statement), typeName(item.type));
}

bool failUnwantedUnit(Statement& statement, std::string_view unit) {
  return statement.fail(IoStatus::BadPhysicalUnit, "the data is in '%s', but %s is unitless",
                        Excerpt(unit).text(), describeItem(statement));
}

} // namespace ufort::runtime
