#include "runtime/transfer/list_scanner.h"

#include "runtime/transfer/dialect.h"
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
      separator(statement.settings.separator()), isNamelist(statement.style == IoStyle::Namelist) {
  if (statement.parent) resume(statement.parent->place);
}

void ListScanner::finish() {
  if (statement.parent)
    statement.parent->place = place();
  else
    record.pass();
}

RecordPlace ListScanner::place() const {
  RecordPlace result = record.place(next - record.text().begin());
  result.followsValue = followsValue;
  return result;
}

void ListScanner::resume(const RecordPlace& place) {
  next = place.text.begin() + record.resume(place);
  end = place.text.end();
  valueStart = nullptr;
  followsValue = place.followsValue;
}

bool ListScanner::nextRecord() {
  bool succeeded = record.advance();
  valueStart = nullptr;
  end = record.text().end();
  next = succeeded ? record.text().begin() : end;
  return succeeded;
}

bool ListScanner::skipSpace() {
  while ((next = isNamelist ? skipComments(next, end) : skipBlanks(next, end)) == end)
    if (!nextRecord()) return false;
  return true;
}

void ListScanner::blameNextWord() {
  valueStart = next;
  next = wordEnd(next);
  isString = true;
}

void ListScanner::explainFailure() {
  if (valueStart) explainPunctuation(statement, {valueStart, wordEnd(next)}, isString);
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

// Of the namelist designator at `place`, and the blanks after it.
const char* ListScanner::designatorEnd(const char* place) const {
  auto skipName = [this](const char* name) { return std::find_if_not(name, end, isNameCharacter); };
  for (place = skipName(place); (place = skipComments(place, end)) != end;) {
    if (*place == '%') {
      place = skipName(skipBlanks(place + 1, end));
    } else if (*place == '(') {
      place = std::find(place, end, ')');
      place += place != end;
    } else {
      break;
    }
  }
  return place;
}

// Whether a designator and its `=` start here.
bool ListScanner::startsName(const char* place) const {
  if (!isLetter(*place)) return false;
  place = designatorEnd(place);
  return place != end && *place == '=';
}

bool ListScanner::isNameOfLaterEquals() {
  if (designatorEnd(next) != end) return false;
  const ptrdiff_t left = end - next;
  const bool isName = record.firstAfterComments() == '=';
  end = record.text().end();
  next = end - left;
  valueStart = nullptr;
  return isName;
}

bool ListScanner::startsValue(ItemType type) {
  if (*next == '/') return false;
  if (!isNamelist) return true;
  if (*next == '&' || *next == '$' || startsName(next)) return false;
  // Only the program's procedure knows what its values look like.
  if (type == ItemType::Derived) return true;
  if (!isLetter(*next)) return true;
  // Even `infinity` and `t` may be names, whose `=` is on a later line.
  const bool looksLikeValue = type == ItemType::Logical ? toUpper(*next) == 'T' || toUpper(*next) == 'F'
                                                        : type == ItemType::Real && startsNumber(next);
  return looksLikeValue && !isNameOfLaterEquals();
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
bool ListScanner::takeRepeat(ItemType type) {
  isString = type == ItemType::Character;
  if (repeatsLeft > 0) {
    --repeatsLeft;
    return value.isRepeat = true;
  }
  value = {};
  valueStart = next;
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
  if (takeRepeat(type)) return statement.hasFailed() ? nullptr : &value;
  if (isQuote(*next) && isString)
    takeQuoted();
  else if (*next == '(' && type == ItemType::Complex)
    takeComplex();
  else
    takeBare();
  // A namelist's strings are in quotes, so these were meant to be.
  if (isNamelist && value.kind == ListValue::Kind::Bare && startsWithTypographicQuote(value.text))
    failBadValue(statement, value.text, {nullptr, type, 0});
  return finishValue();
}

const ListValue* ListScanner::finishValue() {
  if (!endsValue(next))
    statement.fail(IoStatus::BadValue, "expected a blank or '%c' before '%s'", separator,
                   Excerpt(rest()).text());
  return statement.hasFailed() ? nullptr : &value;
}

void ListScanner::takeBare() {
  value.kind = ListValue::Kind::Bare;
  // A string or a complex value that is wrong for the item is shown whole, but never sought in later records.
  const bool isEnclosed = !isString && (isQuote(*next) || *next == '(');
  const char* closing = isEnclosed ? std::find(next + 1, end, *next == '(' ? ')' : *next) : end;
  value.text = {next, wordEnd(closing == end ? next : closing)};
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
      if (nextRecord()) continue;
      if (statement.status == IoStatus::EndOfFile) statement.message.add(": a string has no closing quote");
      return false;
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
  const char* stop = std::find(next, last, ')');
  // The first parenthesis may be that of NaN(...).
  if (stop != last && std::find(next, stop, '(') != stop) ++stop;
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

const ListValue* ListScanner::takeQuantity(ItemType type, const UnitReader& reader, UnitReach reach) {
  if (takeRepeat(type)) return statement.hasFailed() ? nullptr : &value;
  if (statement.settings.units == UnitsMode::Latex && takeLatex(reader)) return finishValue();
  Number number;
  if (*next == '(' && type == ItemType::Complex) {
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
  const bool isEnclosed = last != first;
  int depth = 0;
  // The `2` of `[m]2` and the `/h` of `[km]/h` are neither dropped nor left for the next item.
  if (isEnclosed) last = unitWordEnd(last, depth);
  for (const char* word = first; !isEnclosed; word = skipBlanks(last, end)) {
    bool isAttached = word == next;
    if (!isAttached && (endsValue(word) || isQuote(*word))) break;
    const bool isReciprocal = word == first && startsReciprocal(word, end);
    if (!isAttached && !isReciprocal && depth <= 0 &&
        (startsNumber(word) || (isNamelist && startsName(word))))
      break;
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
