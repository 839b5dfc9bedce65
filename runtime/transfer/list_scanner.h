// Splits list-directed and namelist input into values: separators, null values, repeat counts, and units.
#pragma once

#include "runtime/numbers/scan.h"
#include "runtime/transfer/input_record.h"

namespace ufort::runtime {

// The views last until the scanner moves on.
struct ListValue {
  enum class Kind : uint8_t { Null, Bare, Quoted, Complex };
  Kind kind = Kind::Null;
  bool isRepeat = false; // of the previous value
  bool isUnitSeparate = false;
  std::string_view text; // without its quotes; or the real part
  std::string_view imaginary;
  std::string_view unit;
};

// Fails the statement if the value is quoted, or complex, and the item is of another type, or the reverse.
bool checkForm(Statement& statement, const ListValue& value, const Item& item);

// `1/s` and its like are the only unit texts that start with a digit and need no brackets.
inline bool startsReciprocal(const char* next, const char* end) {
  return end - next > 2 && next[0] == '1' && next[1] == '/' &&
         (isLetter(next[2]) || next[2] == '(' || (!isAscii(next[2]) && blankLength(next + 2, end) == 0));
}

// How far the unit after a number may reach.
enum class UnitReach : uint8_t { Attached, OneWord, Words };

class ListScanner {
public:
  enum class Found : uint8_t { Value, Null, End };

  explicit ListScanner(Statement& statement);

  // Moves to the next value. The list ends at a slash, on failure, and at what can only be a namelist's next
  // name.
  Found locate(ItemType type) {
    if (repeatsLeft > 0) return Found::Value;
    next = skipSpaces(next, end);
    if (followsValue && next != end && *next == separator) {
      followsValue = false;
      next = skipSpaces(next + 1, end);
    }
    return next != end && isDigit(*next) ? Found::Value : locateSlowly(type);
  }

  // The common case: takes a number that stands alone. If the value is anything else, nothing changes.
  // `scan` returns where the number ends, or null.
  template <typename Scan> bool takePlain(const Scan& scan) {
    if (repeatsLeft > 0) return false;
    const char* stop = scan(next, end);
    if (!stop || (stop != end && *stop != ' ' && *stop != separator)) return false;
    next = stop;
    valueStart = nullptr;
    return followsValue = true;
  }

  // These take the value that `locate` found, and give null on failure.
  const ListValue* take(ItemType type);
  const ListValue* takeQuantity(ItemType type, const UnitReader& reader, UnitReach reach);
  // Whether the latest value has a unit that a blank sets apart from its number.
  bool hasSeparateUnit() const { return value.isUnitSeparate && !value.isRepeat; }
  // Lets the latest value's unit be read again, as the next value.
  void giveBackUnit();

  // For a namelist's own syntax.
  std::string_view rest() const { return {next, end}; }
  void moveTo(const char* place) { next = place; }
  // Moves over blanks, comments and line ends. False at the end of the file.
  bool skipSpace();
  bool nextRecord();
  void startValues() { followsValue = false; }
  // Makes the word at the position the subject of `explainFailure`.
  void blameNextWord();
  bool hasRepeatsLeft() const { return repeatsLeft > 0; }

  // Says in the message of a failed statement if the punctuation of the latest value may be the cause.
  void explainFailure();
  void finish();

  RecordPlace place() const;
  void resume(const RecordPlace& place);

private:
  Statement& statement;
  InputRecord record;
  const char* next;
  const char* end;
  char separator;
  bool isNamelist;
  bool followsValue = false; // so that a separator does not stand for a null value
  int64_t repeatsLeft = 0;
  ListValue value;
  const char* valueStart = nullptr; // of the latest that was not plain, while it is in this record
  bool isString = false;

  Found locateSlowly(ItemType type);
  bool endsValue(const char* place) const;
  const char* wordEnd(const char* place) const;
  const char* designatorEnd(const char* place) const;
  bool startsName(const char* place) const;
  bool isNameOfLaterEquals();
  bool startsValue(ItemType type);
  bool startsNumber(const char* place) const;
  bool takeRepeat(ItemType type);
  bool takeQuoted();
  bool takeComplex();
  bool takePart(char closing);
  void takeBare();
  const ListValue* finishValue();
  bool takeLatex(const UnitReader& reader);
  void takeUnit(UnitReach reach);
  const char* unitWordEnd(const char* place, int& depth) const;
};

} // namespace ufort::runtime
