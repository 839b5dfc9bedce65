// The identity of a unit, and the algebra of units. How a unit prints is a separate matter: see spelling.h.
#pragma once

#include "units/number.h"
#include "units/rational.h"

#include <array>
#include <compare>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace ufort::units {

/// What catalogue units are made of. The first seven are in the order of UNIT_DIMENSION.
enum class Base : std::uint8_t {
  Metre,
  Kilogram,
  Second,
  Ampere,
  Kelvin,
  Mole,
  Candela,
  Radian,
  Decibel,
  Reflectivity, // dBZ
  Neper,
  CelsiusReading,
  FahrenheitReading,
};

/// Something that no product of other factors is equal to. Primes and pi carry a catalogue unit's exact
/// size: a kilometre is `Metre * 2^3 * 5^3`. So units are vectors over the rationals, sizes included.
struct Factor {
  /// Objects hold these numbers, so new ones go at the end.
  enum class Kind : std::uint8_t { Base, Declared, Prime, Pi, Sign, Epoch, Level };
  static constexpr Kind lastKind = Kind::Level;
  Kind kind;
  std::uint64_t id; // a Base, any number that the client chooses for a declared unit, the prime, or a scale

  bool isSize() const { return kind == Kind::Prime || kind == Kind::Pi || kind == Kind::Sign; }
  /// See scales.h.
  bool isScale() const { return kind == Kind::Epoch || kind == Kind::Level; }
  friend auto operator<=>(const Factor&, const Factor&) = default;
};

struct Power {
  Factor factor;
  Rational exponent;

  friend bool operator==(const Power&, const Power&) = default;
};

/// A product of powers. Two units are equivalent exactly when they are equal. The default is unitless.
class Unit {
public:
  Unit() = default;
  explicit Unit(Factor factor, Rational exponent = 1);
  static Unit base(Base base) { return Unit({Factor::Kind::Base, static_cast<std::uint64_t>(base)}); }
  static Unit declared(std::uint64_t id) { return Unit({Factor::Kind::Declared, id}); }
  /// The plain number `digits * 10^exponent` as a unit; `digits` is not zero.
  static Unit decimal(std::uint64_t digits, std::int64_t exponent = 0);
  static Unit pi() { return Unit({Factor::Kind::Pi, 0}); }
  static Unit minusOne() { return Unit({Factor::Kind::Sign, 1}); }

  /// Sorted by factor, with no zero exponent.
  std::span<const Power> powers() const { return list; }
  Rational exponentOf(Factor factor) const;
  bool isUnitless() const { return list.empty(); }
  /// False once an exponent has overflowed, here or in an operand.
  bool isValid() const;

  /// The unit without its size: `m/s` for `km/h`.
  Unit dimension() const;
  /// The size alone: 5/18 for `km/h`.
  Number size() const;
  /// Whether this is exactly degC or degF.
  bool isReading() const;
  /// Whether its values are points on a scale, and not amounts: a reading, a time since an epoch or a level.
  bool isPoint() const;
  /// The seven SI exponents, with readings as temperature; nothing if there is a declared factor.
  std::optional<std::array<Rational, 7>> siExponents() const;

  Unit pow(Rational exponent) const;
  friend Unit operator*(const Unit& a, const Unit& b);
  friend Unit operator/(const Unit& a, const Unit& b) { return a * b.pow(-1); }
  friend bool operator==(const Unit&, const Unit&) = default;
  std::size_t hash() const;

private:
  std::vector<Power> list;
};

/// The unit with each scale of points replaced by the unit of its differences: K for degC, dB for dBm.
Unit differenceOf(const Unit& unit);

} // namespace ufort::units
