// Between groups anything may stand, such as "R&D's settings", so a quote opens a string only where a value
// of another group can start. In free text it has to be closed on its own line.
#include "runtime/transfer/namelist_search.h"

namespace ufort::runtime {
namespace {

enum class Place : uint8_t { FreeText, BeforeValues, AmongValues };

class GroupSearch {
public:
  GroupSearch(Statement& statement, ListScanner& input) : statement(statement), input(input) {}
  bool run();

private:
  Statement& statement;
  ListScanner& input;
  Place place = Place::FreeText;

  bool takeMarker();
  bool skipString();
  void skipWord();
};

bool isMarker(char c) { return c == '&' || c == '$'; }

// Returns whether the group is the one that is wanted.
bool GroupSearch::takeMarker() {
  const char* end = input.rest().end();
  const char* first = input.rest().begin() + 1;
  const std::string_view name(first, std::find_if_not(first, end, isNameCharacter));
  const char* after = name.end();
  input.moveTo(after);
  const bool isGroup = !name.empty() && isLetter(name.front()) &&
                       (after == end || blankLength(after, end) != 0 ||
                        std::string_view(",;/!&$").find(*after) != std::string_view::npos);
  if (isGroup && equalIgnoringCase(name, statement.namelistName)) return true;
  place = isGroup && !equalIgnoringCase(name, "end") ? Place::BeforeValues : Place::FreeText;
  return false;
}

bool GroupSearch::skipString() {
  const char quote = input.rest().front();
  input.moveTo(input.rest().begin() + 1);
  for (;;) {
    const std::string_view rest = input.rest();
    const size_t closing = rest.find(quote);
    const bool isOnThisLine =
        closing != rest.npos && std::string_view(rest.data(), closing).find_first_of("\r\n") == rest.npos;
    if (place != Place::AmongValues && !isOnThisLine) return true;
    if (closing != rest.npos) {
      input.moveTo(rest.begin() + closing + 1);
      return true;
    }
    if (!input.nextRecord()) break;
  }
  // The end of the file would tell the program that the group is absent, and that its defaults hold.
  if (statement.status != IoStatus::EndOfFile) return false;
  statement.status = IoStatus::Success;
  return statement.fail(IoStatus::BadValue,
                        "cannot find namelist %s: a string in another group has no closing quote",
                        statement.namelistName);
}

void GroupSearch::skipWord() {
  const char* next = input.rest().begin();
  const char* end = input.rest().end();
  while (next != end && blankLength(next, end) == 0 && !isMarker(*next) && *next != '!') {
    const char passed = *next;
    const bool startsWord = next == input.rest().begin();
    next += characterLength(next, end);
    if (passed == '=' && place == Place::BeforeValues) place = Place::AmongValues;
    // The slash of `m/s` does not end a group.
    if (passed == '/' && (startsWord || next == end || blankLength(next, end) != 0 || *next == '!'))
      place = Place::FreeText;
    if (passed == '=' || passed == ',' || passed == ';' || passed == '*') break;
  }
  input.moveTo(next);
}

bool GroupSearch::run() {
  while (input.skipSpace()) {
    const char first = input.rest().front();
    if (isMarker(first)) {
      if (takeMarker()) return true;
    } else if (isQuote(first)) {
      if (!skipString()) return false;
    } else {
      skipWord();
    }
  }
  return false;
}

} // namespace

bool findGroup(Statement& statement, ListScanner& input) { return GroupSearch(statement, input).run(); }

} // namespace ufort::runtime
