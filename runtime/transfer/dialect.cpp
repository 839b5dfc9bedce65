#include "runtime/transfer/dialect.h"

namespace ufort::runtime {
namespace {

bool contains(std::string_view text, std::string_view part) { return text.find(part) != text.npos; }

// The digits, points and commas on either side of the value's start.
std::string_view numeralAround(std::string_view record, std::string_view value) {
  const auto belongs = [](char c) { return isDigit(c) || c == '.' || c == ','; };
  const char* first = value.begin() + isSign(value.front());
  const char* last = std::find_if_not(first, record.end(), belongs);
  if (first == last) return {};
  while (first != record.begin() && belongs(first[-1])) --first;
  while (first != last && *first == ',') ++first;
  while (first != last && last[-1] == ',') --last;
  return {first, last};
}

const char* causeOf(const Statement& statement, std::string_view value, bool isString) {
  if (startsWithTypographicQuote(value)) return "typographic quotes are not quotes to Fortran; use ' or \"";
  if (isQuote(value.front()) && !isString) return "only a string can be in quotes; remove them";
  const std::string_view numeral = numeralAround(statement.dataRecord, value);
  const auto commas = std::count(numeral.begin(), numeral.end(), ',');
  if (statement.settings.decimal != DecimalMode::Comma) {
    if (contains(value, ";"))
      return "semicolons separate values only under DECIMAL='COMMA', which also reads decimal commas";
    return commas == 1 && !contains(numeral, ".") ? "a decimal comma needs DECIMAL='COMMA'" : nullptr;
  }
  if (contains(numeral, "."))
    return "under DECIMAL='COMMA' a number has a decimal comma, and no decimal point";
  return contains(value, ",") && (commas != 1 || value.ends_with(','))
             ? "under DECIMAL='COMMA' semicolons separate values, and commas do not"
             : nullptr;
}

} // namespace

bool startsWithTypographicQuote(std::string_view text) {
  // In UTF-8, and then in Windows-1252.
  constexpr std::string_view quotes[] = {"\u2018", "\u2019", "\u201C", "\u201D", "\u201E",
                                         "\x91",   "\x92",   "\x93",   "\x94"};
  return std::ranges::any_of(quotes, [&](std::string_view quote) { return text.starts_with(quote); });
}

void explainPunctuation(Statement& statement, std::string_view value, bool isString) {
  if (statement.status != IoStatus::BadValue && statement.status != IoStatus::BadPhysicalUnit) return;
  value = trimBlanks(value);
  const char* cause = value.empty() ? nullptr : causeOf(statement, value, isString);
  if (!cause) return;
  statement.message.add("; ");
  statement.message.add(cause);
}

} // namespace ufort::runtime
