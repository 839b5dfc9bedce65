// The scales, other than temperature's, whose zero is a convention: times since an epoch, and levels.
//
// Each is one factor of a unit. The factor's id says all about it, and is the same in every compilation.
#pragma once

#include "units/conversion.h"
#include "units/result.h"
#include "units/text.h"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace ufort::units {

/// Microseconds after the start of 1970, in the proleptic Gregorian calendar and with no leap seconds.
using Instant = std::int64_t;

/// 1582-10-15. Before that day, UDUNITS and CF's standard calendar have Julian dates.
inline constexpr Instant gregorianReform = Instant{-141427} * 86400 * 1'000'000;

/// Takes the `since` or `@` at the cursor, with the blanks around it.
bool takeSince(Cursor& cursor);
/// Takes a date, with any time of day and zone: `2000-01-01`, `1970-1-1 0:00:00 -6:00`, `2024-02-29T12:00Z`.
Result<Instant> takeInstant(Cursor& cursor);
/// `2000-01-01`, or `2000-01-01T12:30:00` unless it is midnight.
std::string instantText(Instant instant);

/// Nothing unless the step is one of the units from the nanosecond to the week.
std::optional<Unit> timeSince(const Unit& step, Instant epoch);
/// Nothing unless the unit is a time since an epoch.
std::optional<Instant> epochOf(const Unit& unit);
/// `days since 2000-01-01` for the unit text `days@2000-01-01`. Other text comes back as it is.
std::string withSince(std::string_view text);

/// What the zero of a level stands for. Objects hold these numbers, so new ones go at the end.
enum class Reference : std::uint8_t { Watt, Milliwatt, Volt, LineVoltage, Microvolt, Hearing };

constexpr Factor levelFactor(Reference reference, bool isInBels = false) {
  return {Factor::Kind::Level, 2 * static_cast<std::uint64_t>(reference) + isInBels};
}

/// A level is `perDecade * log10(linear value) - shift`.
struct LevelFormula {
  Number perDecade;
  Number shift;

  Number toLevel(const Number& linear) const { return perDecade * log10(linear) - shift; }
  Number toLinear(const Number& level) const { return pow(Number(10), (level + shift) / perDecade); }
};

bool isLevel(const Unit& unit);
/// Nothing unless `level` is one, and `linear` is related to what it is a level of.
std::optional<LevelFormula> levelFormula(const Unit& level, const Reduced& linear);
/// The unit whose 1 is the level's zero: mW for dBm.
Unit referenceOf(const Unit& level);

// These take a factor of the kind Epoch or Level.

/// The unit of the scale's differences, and a unit string for that.
Unit stepOf(Factor scale);
std::string_view stepName(Factor scale);
/// The root is the scale of seconds since 1970, or of decibels above the SI's unit.
Reduced reduceScale(Factor scale);

} // namespace ufort::units
