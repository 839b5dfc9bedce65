#include "runtime/transfer/list_scanner.h"

#include "runtime/transfer/input_values.h"

namespace ufort::runtime {
namespace {

constexpr int64_t largestRepeat = 200'000'000;

} // namespace

bool checkForm(Statement& statement, const ListValue& value, const Item& item) {
  bool isComplex = value.kind == ListValue::Kind::Complex;
  bool isQuoted = value.kind == ListValue::Kind::Quoted;
  if (isComplex == (item.type == ItemType::Complex) && (!isQuoted || item.type == ItemType::Character))
    return true;
  Text& shown = statement.scratch;
  shown.assign(isComplex ? "(" : isQuoted ? "\"" : "");
  shown.add(value.text);
  shown.add(isComplex ? "," : "");
  shown.add(value.imaginary);
  shown.add(isComplex ? ")" : isQuoted ? "\"" : "");
  return failBadValue(statement, shown.view(), item);
}

ListScanner::ListScanner(Statement& statement)
    : statement(statement), record(statement), next(record.text().begin()), end(record.text().end()),
      separator(statement.settings.separator()), isNamelist(statement.style == IoStyle::Namelist) {}

bool ListScanner::nextRecord() {
  bool succeeded = record.advance();
  end = record.text().end();
  next = succeeded ? record.text().begin() : end;
  return succeeded;
}

bool ListScanner::skipSpace() {
  for (next = skipBlanks(next, end); next == end || (isNamelist && *next == '!');
       next = skipBlanks(next, end))
    if (!nextRecord()) return false;
  return true;
}

ListScanner::Found ListScanner::locateSlowly(ItemType type) {
  for (; skipSpace(); followsValue = false) {
    if (*next != separator) return startsValue(type) ? Found::Value : Found::End;
    ++next;
    if (!followsValue) return Found::Null;
  }
  return Found::End;
}

bool ListScanner::endsValue(const char* place) const {
  return place == end || *place == separator || *place == '/' || blankLength(place, end) != 0 ||
         (isNamelist && (*place == '!' || *place == '&' || *place == '$'));
}

const char* ListScanner::wordEnd(const char* place) const {
  while (!endsValue(place)) place += characterLength(place, end);
  return place;
}

// Whether a designator and its `=` start here.
bool ListScanner::startsName(const char* place) const {
  if (!isLetter(*place)) return false;
  auto skipName = [this](const char* name) { return std::find_if_not(name, end, isNameCharacter); };
  for (place = skipName(place); (place = skipBlanks(place, end)) != end;) {
    if (*place == '%') {
      place = skipName(skipBlanks(place + 1, end));
    } else if (*place == '(') {
      place = std::find(place, end, ')');
      place += place != end;
    } else {
      return *place == '=';
    }
  }
  return false;
}

bool ListScanner::startsValue(ItemType type) const {
  if (*next == '/') return false;
  if (!isNamelist) return true;
  if (*next == '&' || *next == '$' || startsName(next)) return false;
  if (!isLetter(*next)) return true;
  // Any other word may be a name whose `=` is on the next line.
  if (type == ItemType::Logical) return toUpper(*next) == 'T' || toUpper(*next) == 'F';
  return type == ItemType::Real && startsNumber(next);
}

bool ListScanner::startsNumber(const char* place) const {
  if (isDigit(*place)) return true;
  bool isComplex = *place == '(';
  if (isComplex) place = skipBlanks(place + 1, end);
  Number number;
  const char* stop = scanReal(place, end, statement.settings.decimalSymbol(), number);
  if (!stop) return false;
  if (!isComplex) return number.kind == Number::Kind::Finite || endsValue(stop);
  stop = skipBlanks(stop, end);
  return stop == end || *stop == separator;
}

// Deals with a repeat count, and returns whether `value` is then already the answer.
bool ListScanner::takeRepeat() {
  if (repeatsLeft > 0) {
    --repeatsLeft;
    return value.isRepeat = true;
  }
  value = {};
  followsValue = true;
  const char* star = std::find_if_not(next, end, isDigit);
  if (star == next || star == end || *star != '*') return false;
  int64_t count = 0;
  if (!scanInteger(next, star, sizeof count, count) || count == 0 || count > largestRepeat) {
    statement.fail(IoStatus::BadValue, "the repeat count %s is not from 1 to 200000000",
                   Excerpt({next, star}).text());
    return true;
  }
  repeatsLeft = count - 1;
  next = star + 1;
  return endsValue(next);
}

const ListValue* ListScanner::take(ItemType type) {
  if (!takeRepeat()) {
    if (isQuote(*next))
      takeQuoted();
    else if (*next == '(' && type != ItemType::Character)
      takeComplex();
    else
      takeBare();
    if (!endsValue(next))
      statement.fail(IoStatus::BadValue, "expected a blank or '%c' before '%s'", separator,
                     Excerpt(rest()).text());
  }
  return statement.hasFailed() ? nullptr : &value;
}

void ListScanner::takeBare() {
  value.kind = ListValue::Kind::Bare;
  value.text = {next, wordEnd(next)};
  next = value.text.end();
}

bool ListScanner::takeQuoted() {
  char quote = *next++;
  Text& text = statement.token;
  text.clear();
  for (;;) {
    const char* closing = std::find(next, end, quote);
    text.add({next, closing});
    if (closing == end) {
      if (!nextRecord()) return false;
      continue;
    }
    next = closing + 1;
    if (next == end || *next != quote) break;
    text.push(*next++);
  }
  value.kind = ListValue::Kind::Quoted;
  value.text = text.view();
  return true;
}

// Copies a part of a complex value, as the other may be in another record.
bool ListScanner::takePart(char closing) {
  ++next;
  if (!skipSpace()) return false;
  const char* last = wordEnd(next);
  const char* stop = std::find(next, last, closing);
  // The first parenthesis may be that of NaN(...).
  if (stop != last && std::find(next, stop, '(') != stop && closing == ')') ++stop;
  statement.token.add({next, stop});
  next = stop;
  if (!skipSpace()) return false;
  return *next == closing ||
         statement.fail(IoStatus::BadValue, "expected '%c' in a complex value, before '%s'", closing,
                        Excerpt(rest()).text());
}

bool ListScanner::takeComplex() {
  Text& parts = statement.token;
  parts.clear();
  if (!takePart(separator)) return false;
  size_t split = parts.size();
  if (!takePart(')')) return false;
  ++next;
  value.kind = ListValue::Kind::Complex;
  value.text = {parts.data(), split};
  value.imaginary = {parts.data() + split, parts.size() - split};
  return true;
}

const ListValue* ListScanner::takeQuantity(const UnitReader& reader, UnitReach reach) {
  if (takeRepeat() || (statement.settings.units == UnitsMode::Latex && takeLatex(reader)))
    return statement.hasFailed() ? nullptr : &value;
  Number number;
  if (*next == '(') {
    if (!takeComplex()) return nullptr;
  } else if (const char* stop = scanReal(next, end, statement.settings.decimalSymbol(), number)) {
    value.kind = ListValue::Kind::Bare;
    value.text = {next, stop};
    next = stop;
  } else {
    takeBare();
    return &value;
  }
  takeUnit(reach);
  return &value;
}

// Leaves a number with no LaTeX in it to be read as plain text.
bool ListScanner::takeLatex(const UnitReader& reader) {
  LatexQuantity quantity = reader.scanLatex(rest());
  if (std::string_view(next, quantity.length).find_first_of("\\^") == std::string_view::npos) return false;
  next += quantity.length;
  value.kind = ListValue::Kind::Bare;
  value.unit = quantity.unit;
  Text& text = statement.token;
  text.assign(quantity.number);
  char* comma = std::find(text.begin(), text.end(), ',');
  value.text = text.view();
  if (comma == text.end()) return true;
  value.kind = ListValue::Kind::Complex;
  value.text = {text.begin() + 1, comma};
  value.imaginary = {comma + 1, text.end() - 1};
  return true;
}

// A slash with no blank on either side belongs to the unit. `depth` counts open parentheses.
const char* ListScanner::unitWordEnd(const char* place, int& depth) const {
  for (; !endsValue(place) || (place != end && *place == '/' && !endsValue(place + 1));
       place += characterLength(place, end))
    depth += static_cast<int>(*place == '(') - static_cast<int>(*place == ')');
  return place;
}

void ListScanner::takeUnit(UnitReach reach) {
  const char* first = reach == UnitReach::Attached ? next : skipBlanks(next, end);
  const char* last = skipEnclosed(first, end);
  bool isEnclosed = last != first;
  int depth = 0;
  for (const char* word = first; !isEnclosed; word = skipBlanks(last, end)) {
    bool isAttached = word == next;
    if (!isAttached && (endsValue(word) || isQuote(*word))) break;
    if (!isAttached && depth <= 0 && (startsNumber(word) || (isNamelist && startsName(word)))) break;
    last = unitWordEnd(word, depth);
    if (last == word || reach != UnitReach::Words) break;
  }
  value.unit = {first, last};
  value.isUnitSeparate = first != last && first != next;
  if (first != last) next = last;
}

void ListScanner::giveBackUnit() {
  next = value.unit.begin();
  value.unit = {};
}

} // namespace ufort::runtime
