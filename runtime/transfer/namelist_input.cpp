// Resolves each `designator =` to the items that its values go to.
#include "runtime/abi/descriptor.h"
#include "runtime/transfer/list_input.h"
#include "runtime/transfer/namelist.h"
#include "runtime/transfer/namelist_search.h"

#include <cinttypes>

namespace ufort::runtime {
namespace {

constexpr size_t longestShownDesignator = 80;

// What a designator names, as far as it has been read.
struct Target {
  const NamelistEntry* entry = nullptr;
  char* address = nullptr;
  int64_t size = 0;
  Axis axes[maximumRank];
  size_t rank = 0;
  // From a single array element to the array's end. As in gfortran, further values go on to these.
  std::optional<Axis> following;
};

// `first:last:step`, or one subscript.
struct Range {
  int64_t first;
  int64_t last;
  int64_t step = 1;
  bool isSection = false;
};

class NamelistReader {
public:
  explicit NamelistReader(Statement& statement)
      : statement(statement), list(statement), input(list.input()) {}

  void read() {
    statement.objectName.clear();
    if (!statement.hasFailed() && findGroup(statement, input))
      while (findName() && readAssignment()) {
      }
    list.finish();
  }

private:
  Statement& statement;
  ListReader list;
  ListScanner& input;

  char peek() {
    input.moveTo(skipBlanks(input.rest().begin(), input.rest().end()));
    return input.rest().empty() ? '\0' : input.rest().front();
  }

  bool accept(char wanted) {
    if (peek() != wanted) return false;
    input.moveTo(input.rest().begin() + 1);
    return true;
  }

  std::string_view takeName() {
    std::string_view rest = input.rest();
    input.moveTo(std::find_if_not(rest.begin(), rest.end(), isNameCharacter));
    return {rest.begin(), input.rest().begin()};
  }

  bool fail(const char* problem) {
    return statement.fail(IoStatus::BadValue, "in namelist %s, %s '%s'", statement.namelistName, problem,
                          statement.objectName.terminated());
  }

  bool findName();
  bool readAssignment();
  bool readDesignator(Target& target);
  bool selectMember(Target& target);
  bool readRange(int64_t lower, int64_t upper, Range& range);
  bool readSubscripts(Target& target);
  bool readSubstring(Target& target);
  bool readValues(const NamelistEntry& entry, Item first, std::span<const Axis> axes);
};

// Returns false at the end of the group.
bool NamelistReader::findName() {
  while (input.skipSpace() && (accept(',') || accept(';'))) {
  }
  if (statement.hasFailed() || accept('/')) return false;
  if (accept('&') || accept('$')) {
    std::string_view word = takeName();
    if (word.empty() || equalIgnoringCase(word, "end")) return false;
    statement.objectName.assign(word);
    return fail("there is no closing '/' before the start of");
  }
  if (isLetter(peek())) return true;
  const bool followsValues = !statement.objectName.empty();
  if (!followsValues) statement.objectName.assign(Excerpt(input.rest()).text());
  input.blameNextWord();
  return fail(followsValues ? "there are too many values for" : "expected a name and '=' at");
}

bool NamelistReader::readAssignment() {
  std::string_view rest = input.rest();
  rest = {rest.data(), std::min(rest.size(), longestShownDesignator)};
  statement.objectName.assign(trimEnd({rest.begin(), std::find(rest.begin(), rest.end(), '=')}));
  Target target;
  if (!readDesignator(target) || !input.skipSpace()) return false;
  if (!accept('=')) return fail("expected '=' after the name in");
  input.startValues();
  if (target.rank == 0 && target.following) target.axes[target.rank++] = *target.following;
  readValues(*target.entry, {target.address, target.entry->type, target.size, target.entry->specialKind},
             {target.axes, target.rank});
  return !statement.hasFailed() && (!input.hasRepeatsLeft() || fail("the repeat count is too large for"));
}

bool NamelistReader::readDesignator(Target& target) {
  do {
    if (!selectMember(target)) return false;
    if (target.entry->rank > 0 && !readSubscripts(target)) return false;
  } while (accept('%'));
  if (!accept('(')) return true;
  return target.entry->type == ItemType::Character ? readSubstring(target)
                                                   : fail("a scalar has subscripts in");
}

bool NamelistReader::selectMember(Target& target) {
  peek();
  std::string_view name = takeName();
  const NamelistEntry* parent = target.entry;
  bool isMissing = forEachMember(statement, parent, [&](const NamelistEntry& member) {
    target.entry = &member;
    return !equalIgnoringCase(name, member.name);
  });
  if (isMissing && parent) return fail("there is no such component as");
  if (isMissing && peek() != '=' && peek() != '(' && peek() != '%')
    return fail("a value is malformed, or is a string without quotes:");
  if (isMissing) return fail("there is no variable");
  target.address = parent ? target.address + target.entry->offset : target.entry->address;
  target.size = target.entry->size;
  target.following.reset();
  return true;
}

bool NamelistReader::readRange(int64_t lower, int64_t upper, Range& range) {
  auto readBound = [this](int64_t& bound) {
    peek();
    const char* stop = scanInteger(input.rest().begin(), input.rest().end(), sizeof bound, bound);
    if (stop) input.moveTo(stop);
    return stop != nullptr;
  };
  range = {lower, upper};
  bool hasFirst = readBound(range.first);
  range.isSection = accept(':');
  if (range.isSection)
    readBound(range.last);
  else
    range.last = range.first;
  if (range.isSection ? accept(':') && (!readBound(range.step) || range.step == 0) : !hasFirst)
    return fail("a subscript is malformed in");
  if (range.step > 0 ? range.first > range.last : range.first < range.last)
    return fail("there are no elements in");
  if (std::min(range.first, range.last) < lower || std::max(range.first, range.last) > upper)
    return statement.fail(IoStatus::BadValue,
                          "in namelist %s, '%s' goes outside the bounds %" PRId64 ":%" PRId64,
                          statement.namelistName, statement.objectName.terminated(), lower, upper);
  return true;
}

bool NamelistReader::readSubscripts(Target& target) {
  std::span<const Axis> declared = axesOf(statement, *target.entry);
  bool hasSubscripts = accept('(');
  size_t outerRank = target.rank;
  Axis following{1, 1, declared.front().stride};
  int64_t passed = 1; // the elements in the dimensions so far, while those are evenly spaced
  for (const Axis& axis : declared) {
    int64_t upper = axis.lower + axis.extent - 1;
    Range range{axis.lower, upper, 1, true};
    if (hasSubscripts && !readRange(axis.lower, upper, range)) return false;
    if (hasSubscripts && !accept(&axis == &declared.back() ? ')' : ','))
      return fail("the number of subscripts is wrong in");
    target.address += (range.first - axis.lower) * axis.stride;
    passed = axis.stride == passed * following.stride ? passed : 0;
    following.extent += (upper - range.first) * passed;
    passed *= axis.extent;
    if (!range.isSection) continue;
    if (outerRank != 0) return fail("more than one part is an array in");
    int64_t extent = (range.last - range.first) / range.step + 1;
    target.axes[target.rank++] = {1, extent, extent > 1 ? range.step * axis.stride : 0};
  }
  target.following = following;
  return true;
}

bool NamelistReader::readSubstring(Target& target) {
  Range range{};
  const int64_t kind = std::max<int64_t>(target.entry->specialKind, 1);
  if (!readRange(1, target.size / kind, range)) return false;
  if (range.step != 1 || !accept(')')) return fail("the substring is malformed in");
  target.address += (range.first - 1) * kind;
  target.size = (range.last - range.first + 1) * kind;
  target.following.reset();
  return true;
}

bool NamelistReader::readValues(const NamelistEntry& entry, Item first, std::span<const Axis> axes) {
  auto readRun = [&](const Items& run) {
    if (entry.type != ItemType::Derived) return list.read(run, entry.unit);
    for (int64_t index = 0; index < run.count; ++index) {
      bool goesOn = entry.defined.procedure
                        ? list.readDefined(run[index].address, entry.defined)
                        : forEachMember(statement, &entry, [&](const NamelistEntry& component) {
                            return readValues(component, component.at(run[index].address + component.offset),
                                              axesOf(statement, component));
                          });
      if (!goesOn) return false;
    }
    return true;
  };
  return entry.unit.exists() ? asOneRun(first, axes, readRun) : forEachRun(first, axes, readRun);
}

} // namespace

void readNamelist(Statement& statement) { NamelistReader(statement).read(); }

} // namespace ufort::runtime
