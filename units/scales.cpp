#include "units/scales.h"

#include <chrono>
#include <cstdio>

namespace ufort::units {
namespace {

constexpr Instant second = 1'000'000;
constexpr Instant minute = 60 * second;
constexpr Instant hour = 60 * minute;
constexpr Instant day = 24 * hour;

struct Step {
  std::string_view symbol;
  std::uint64_t digits;
  int exponent;

  Unit unit() const { return Unit::base(Base::Second) * Unit::decimal(digits, exponent); }
};

// An epoch's id is its instant, above the place of its step in this list.
constexpr int stepBits = 4;
constexpr Step steps[] = {{"s", 1, 0},   {"min", 60, 0}, {"h", 3600, 0}, {"d", 86400, 0},
                          {"ms", 1, -3}, {"us", 1, -6},  {"ns", 1, -9},  {"week", 604800, 0}};

const Step& stepOfEpoch(Factor epoch) { return steps[epoch.id % (1 << stepBits) % std::size(steps)]; }
Instant instantOf(Factor epoch) { return static_cast<Instant>(epoch.id) >> stepBits; }

std::optional<Factor> soleFactor(const Unit& unit, Factor::Kind kind) {
  const auto powers = unit.powers();
  if (powers.size() != 1 || powers[0].exponent != 1 || powers[0].factor.kind != kind) return std::nullopt;
  return powers[0].factor;
}

Unit watt() {
  return Unit::base(Base::Kilogram) * Unit::base(Base::Metre).pow(2) / Unit::base(Base::Second).pow(3);
}
Unit volt() { return watt() / Unit::base(Base::Ampere); }
Unit pascal() { return watt() * Unit::base(Base::Second) / Unit::base(Base::Metre).pow(3); }

struct Level {
  Unit reference;
  /// Power goes as the square of a voltage or a pressure, so those gain 20 dB in a decade.
  int decibelsPerDecade;
  Reference root;
};

Level levelOf(Factor factor) {
  using enum Reference;
  switch (static_cast<Reference>(factor.id / 2)) {
  case Watt: break;
  case Milliwatt: return {watt() * Unit::decimal(1, -3), 10, Watt};
  case Volt: return {volt(), 20, Volt};
  case LineVoltage: return {volt() * Unit::decimal(775, -3), 20, Volt};
  case Microvolt: return {volt() * Unit::decimal(1, -6), 20, Volt};
  case Hearing: return {pascal() * Unit::decimal(20, -6), 20, Hearing};
  }
  return {watt(), 10, Watt};
}

int decibelsPerStep(Factor level) { return level.id % 2 == 0 ? 1 : 10; }

// Takes up to `most` digits. Is -1 if there is none.
int takeDigits(Cursor& cursor, int most) {
  int value = -1;
  for (; most > 0 && isDigit(cursor.peek()); --most, ++cursor.position)
    value = 10 * std::max(value, 0) + (cursor.peek() - '0');
  return value;
}

// Takes a field that follows its mark. Is `otherwise` if there is none.
int takeField(Cursor& cursor, char mark, int otherwise) {
  if (cursor.peek() != mark || !isDigit(cursor.peek(1))) return otherwise;
  ++cursor.position;
  return takeDigits(cursor, 2);
}

std::optional<Instant> takeDate(Cursor& cursor) {
  const int sign = cursor.take("-") ? -1 : 1;
  const bool isPacked = Cursor(cursor).takeWhile(isDigit).size() == 8;
  const int year = takeDigits(cursor, 4);
  const int month = isPacked ? takeDigits(cursor, 2) : takeField(cursor, '-', 1);
  const int dayOfMonth = isPacked ? takeDigits(cursor, 2) : takeField(cursor, '-', 1);
  const std::chrono::year_month_day date = std::chrono::year(sign * year) / month / dayOfMonth;
  if (year < 0 || isDigit(cursor.peek()) || !date.ok()) return std::nullopt;
  return std::chrono::sys_days(date).time_since_epoch().count() * day;
}

// An hour with no minutes must be marked or last: in the calculator, a number may start something else.
bool takeTimeMark(Cursor& cursor) {
  Cursor next = cursor;
  const bool isMarked = next.take("T");
  if ((!isMarked && !next.skipBlanks()) || !isDigit(next.peek())) return false;
  Cursor after = next;
  after.takeWhile(isDigit);
  after.skipBlanks();
  if (!isMarked && after.peek() != ':' && !after.atEnd()) return false;
  cursor = next;
  return true;
}

std::optional<Instant> takeTimeOfDay(Cursor& cursor) {
  const int hours = takeDigits(cursor, 2);
  const bool isPacked = isDigit(cursor.peek());
  const int minutes = isPacked ? takeDigits(cursor, 2) : takeField(cursor, ':', 0);
  const int seconds = isPacked ? std::max(takeDigits(cursor, 2), 0) : takeField(cursor, ':', 0);
  Instant time = hours * hour + minutes * minute + seconds * second;
  if (cursor.take(".")) {
    Instant place = second;
    for (const char digit : cursor.takeWhile(isDigit)) {
      if ((place /= 10) == 0 && digit != '0') return std::nullopt;
      time += place * (digit - '0');
    }
  }
  if (time > day || minutes > 59 || seconds > 59 || isDigit(cursor.peek())) return std::nullopt;
  return time;
}

// How far the zone is ahead of UTC. UDUNITS lets its sign be left out.
std::optional<Instant> takeZone(Cursor& cursor, bool followsTime) {
  Cursor next = cursor;
  next.skipBlanks();
  if (next.takeAny({"Z", "UTC", "GMT", "utc"})) cursor = next;
  const int sign = next.take("-") ? -1 : next.take("+") ? 1 : 0;
  if (!followsTime || !isDigit(next.peek())) return 0;
  const bool isPacked = Cursor(next).takeWhile(isDigit).size() > 2;
  const int hours = takeDigits(next, Cursor(next).takeWhile(isDigit).size() == 3 ? 1 : 2);
  if (sign == 0 && next.peek() != ':') return 0;
  const int minutes = isPacked ? takeDigits(next, 2) : takeField(next, ':', 0);
  cursor = next;
  if (hours > 14 || minutes > 59) return std::nullopt;
  return (sign < 0 ? -1 : 1) * (hours * hour + minutes * minute);
}

} // namespace

bool takeSince(Cursor& cursor) {
  Cursor next = cursor;
  const bool isSpaced = next.skipBlanks();
  const std::string word = lowerCase(isSpaced ? next.takeWhile(isLetter) : "");
  if (word.empty() ? !next.take("@") : word != "since" && word != "after" && word != "from" && word != "ref")
    return false;
  // A program may have declared a unit of one of those names.
  if (next.skipBlanks(); !word.empty() && !isDigit(next.peek(next.peek() == '-'))) return false;
  cursor = next;
  return true;
}

Result<Instant> takeInstant(Cursor& cursor) {
  const std::size_t begin = cursor.position;
  const auto refuse = [&](const char* expected) {
    cursor.takeWhile([](char c) { return isDigit(c) || c == '-' || c == ':' || c == '/' || c == '.'; });
    return TextError{quote(cursor.since(begin)) + " is not " + expected, begin, cursor.position};
  };
  const std::optional<Instant> date = takeDate(cursor);
  if (!date ||
      (std::string_view("./-").find(cursor.peek()) != std::string_view::npos && isDigit(cursor.peek(1))))
    return refuse("a date of the Gregorian calendar, such as 2000-01-31");
  const bool hasTime = takeTimeMark(cursor);
  const std::optional<Instant> time = hasTime ? takeTimeOfDay(cursor) : 0;
  if (!time) return refuse("a time such as 2000-01-31 23:59:59, in whole microseconds");
  const std::optional<Instant> zone = takeZone(cursor, hasTime);
  if (!zone) return refuse("a time in a zone such as +01:00");
  return *date + *time - *zone;
}

std::string instantText(Instant instant) {
  const auto days = std::chrono::floor<std::chrono::days>(std::chrono::microseconds(instant));
  const std::chrono::year_month_day date{std::chrono::sys_days(days)};
  const Instant time = instant - days.count() * day;
  const auto field = [&](Instant size, Instant count) { return static_cast<int>(time / size % count); };
  char buffer[64];
  std::snprintf(buffer, sizeof buffer, "%.4d-%02u-%02uT%02d:%02d:%02d.%06d", static_cast<int>(date.year()),
                static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()), field(hour, 24),
                field(minute, 60), field(second, 60), field(1, second));
  const std::string text = buffer;
  return text.substr(0, time == 0            ? text.find('T')
                        : time % second == 0 ? text.find('.')
                                             : text.find_last_not_of('0') + 1);
}

std::optional<Unit> timeSince(const Unit& step, Instant epoch) {
  for (std::uint64_t index = 0; index < std::size(steps); ++index)
    if (steps[index].unit() == step)
      return Unit({Factor::Kind::Epoch, static_cast<std::uint64_t>(epoch) << stepBits | index});
  return std::nullopt;
}

std::optional<Instant> epochOf(const Unit& unit) {
  const std::optional<Factor> factor = soleFactor(unit, Factor::Kind::Epoch);
  return factor ? std::optional(instantOf(*factor)) : std::nullopt;
}

std::string withSince(std::string_view text) {
  const std::size_t at = text.find('@');
  if (at == text.npos) return std::string(text);
  std::string epoch(text.substr(at + 1));
  std::ranges::replace(epoch, 'T', ' ');
  return std::string(text.substr(0, at)) + " since " + epoch;
}

bool isLevel(const Unit& unit) { return soleFactor(unit, Factor::Kind::Level).has_value(); }

Unit referenceOf(const Unit& level) { return levelOf(level.powers()[0].factor).reference; }

std::optional<LevelFormula> levelFormula(const Unit& level, const Reduced& linear) {
  const std::optional<Factor> factor = soleFactor(level, Factor::Kind::Level);
  if (!factor) return std::nullopt;
  const std::optional<Conversion> fromReference = conversionBetween(reduce(referenceOf(level)), linear);
  if (!fromReference || fromReference->hasOffset() || fromReference->scale.isNegative()) return std::nullopt;
  const Number perDecade = levelOf(*factor).decibelsPerDecade / decibelsPerStep(*factor);
  return LevelFormula{perDecade, perDecade * log10(fromReference->scale)};
}

Unit stepOf(Factor scale) {
  if (scale.kind == Factor::Kind::Epoch) return stepOfEpoch(scale).unit();
  return Unit::base(Base::Decibel) * Unit::decimal(decibelsPerStep(scale));
}

std::string_view stepName(Factor scale) {
  if (scale.kind == Factor::Kind::Epoch) return stepOfEpoch(scale).symbol;
  return decibelsPerStep(scale) == 1 ? "dB" : "bel";
}

Reduced reduceScale(Factor scale) {
  const Number size = stepOf(scale).size();
  if (scale.kind == Factor::Kind::Epoch)
    return {Unit({Factor::Kind::Epoch, 0}), {size, Number(instantOf(scale)) / second}};
  const Level level = levelOf(scale);
  const Factor root = levelFactor(level.root);
  const Unit ratio = level.reference / levelOf(root).reference;
  return {Unit(root), {size, ratio.isUnitless() ? 0 : level.decibelsPerDecade * log10(ratio.size())}};
}

} // namespace ufort::units
