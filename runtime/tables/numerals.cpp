#include "runtime/tables/numerals.h"

#include "units/text.h"

#include <optional>

namespace ufort::runtime::tables {
namespace {

constexpr char otherMark(char mark) { return mark == '.' ? ',' : '.'; }

// The digits at the start of a cell, with whatever stands between them.
struct Form {
  const char* begin = nullptr;
  const char* end = nullptr;
  char mark = 0;  // the decimal one
  char group = 0; // a blank stands for any that is no point or comma
  // Whether the mark may as well separate thousands.
  bool isAmbiguous = false;
};

int gapLength(const char* next, const char* end) {
  if (*next == '.' || *next == ',' || *next == '\'') return 1;
  if (startsWithWord(next, end, "\u2019") || startsWithWord(next, end, "\u2009")) return 3;
  return blankLength(next, end);
}

std::optional<Form> formOf(std::string_view cell) {
  bool isNegative = false;
  Form form{scanSign(cell.begin(), cell.end(), isNegative)};
  const char* next = std::find_if_not(form.begin, cell.end(), isDigit);
  const bool mayGroup = next != form.begin && next - form.begin <= 3 && *form.begin != '0';
  int gaps = 0;
  char last = 0;
  bool isTriple = false;
  for (; next != cell.end() && gapLength(next, cell.end()) != 0; ++gaps) {
    const char* const digits = next + gapLength(next, cell.end());
    const char* const after = std::find_if_not(digits, cell.end(), isDigit);
    const char gap = *next == '.' || *next == ',' ? *next : ' ';
    if (after == digits && gap == ' ') break;
    // Only the last gap can be the decimal mark.
    if (gaps > 0 && (!mayGroup || !isTriple || (form.group != 0 && form.group != last))) return std::nullopt;
    if (gaps > 0) form.group = last;
    last = gap;
    isTriple = after - digits == 3;
    next = after;
  }
  form.end = next;
  if (std::none_of(form.begin, form.end, isDigit)) return std::nullopt;
  if (last == ' ' || (gaps > 0 && last == form.group)) {
    if (!mayGroup || !isTriple || (form.group != 0 && form.group != last)) return std::nullopt;
    form.group = last;
    return form;
  }
  form.mark = last;
  Number ignored;
  const bool hasExponent = next != cell.end() && scanExponent(next, cell.end(), ignored) != next;
  form.isAmbiguous = gaps == 1 && mayGroup && isTriple && !hasExponent;
  return form;
}

// The decimal mark that the form shows the table to have, or 0.
char markShownBy(const Form& form) {
  if (form.mark != 0) return form.isAmbiguous ? 0 : form.mark;
  return form.group == '.' || form.group == ',' ? otherMark(form.group) : 0;
}

const char* nameOf(char mark) { return mark == '.' ? "point" : "comma"; }

} // namespace

bool meansMissing(std::string_view cell) {
  return std::ranges::any_of(std::initializer_list<std::string_view>{"", "NA", "N/A", "#N/A", "NULL"},
                             [&](std::string_view word) { return equalIgnoringCase(cell, word); });
}

void Numerals::observe(std::string_view cell) {
  const std::optional<Form> form = formOf(cell);
  if (!form) return;
  points += markShownBy(*form) == '.';
  commas += markShownBy(*form) == ',';
  hasGroups |= form->group == '.' || form->group == ',';
}

void Numerals::decide(char separator) {
  isSettled = points + commas != 0;
  // It is a decimal comma that makes a spreadsheet separate by semicolons.
  mark = commas > points || (!isSettled && separator == ';') ? ',' : '.';
}

void Numerals::impose(char decimalMark) {
  mark = decimalMark;
  isSettled = hasGroups = true;
}

bool Numerals::skipNumber(std::string_view& cell) {
  Numeral numeral;
  const std::optional<Form> form = formOf(cell);
  if (!form && !readPlain(cell, '.', numeral.number)) return false;
  const char* end = form ? form->end : cell.end();
  if (end != cell.end() && isLetter(*end)) end = scanExponent(end, cell.end(), numeral.number);
  cell = trimBlanks({end, cell.end()});
  return true;
}

bool Numerals::readAnyForm(std::string_view cell, Numeral& numeral, std::string& problem) {
  const auto refuse = [&](const std::string& reason) {
    problem = units::quote(units::toUtf8(cell)) + reason;
    return false;
  };
  std::optional<Form> form = formOf(cell);
  if (!form) return refuse(" is not a number");
  if (form->isAmbiguous && form->mark != mark) {
    if (!hasGroups)
      return refuse(
          std::string(" is ambiguous, as its ") + nameOf(form->mark) +
          " may be the decimal one or may separate thousands; give DECIMAL='POINT' or 'COMMA' in OPEN");
    form->mark = 0;
  }
  if (const char shown = markShownBy(*form); shown != 0) {
    if (shown != mark && isSettled)
      return refuse(std::string(" is not a number in this table, which has a decimal ") + nameOf(mark));
    mark = shown;
    isSettled = true;
  }
  plain.assign(cell.begin(), form->begin);
  for (const char* next = form->begin; next != form->end; ++next)
    if (isDigit(*next) || (*next == form->mark && *next != 0)) plain += isDigit(*next) ? *next : '.';
  plain.append(form->end, cell.end());
  const char* const end = plain.data() + plain.size();
  const char* const after = scanReal(plain.data(), end, '.', numeral.number);
  if (!after || lacksExponentLetter(numeral.number)) return refuse(" is not a number");
  numeral.rest = trimBlanks({after, end});
  // What is left of a date, a time or a range.
  const bool isStray = !numeral.rest.empty() && std::string_view("-+:/.,").find(numeral.rest[0]) != cell.npos;
  return !isStray || refuse(" is not a number");
}

} // namespace ufort::runtime::tables
