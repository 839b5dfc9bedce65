#include "units/unit.h"

#include "units/primes.h"
#include "units/scales.h"

#include <algorithm>

namespace ufort::units {
namespace {

constexpr Factor factorOf(Base base) { return {Factor::Kind::Base, static_cast<std::uint64_t>(base)}; }

bool isReadingFactor(Factor factor) {
  return factor == factorOf(Base::CelsiusReading) || factor == factorOf(Base::FahrenheitReading);
}

Unit primePower(std::uint64_t prime, Rational exponent) {
  return Unit({Factor::Kind::Prime, prime}, exponent);
}

} // namespace

Unit::Unit(Factor factor, Rational exponent) {
  if (!exponent.isZero()) list.push_back({factor, exponent});
}

Unit Unit::decimal(std::uint64_t digits, std::int64_t exponent) {
  Unit result = primePower(2, exponent) * primePower(5, exponent);
  for (const std::uint64_t prime : primeFactors(digits)) result = result * primePower(prime, 1);
  return result;
}

Rational Unit::exponentOf(Factor factor) const {
  const auto found = std::ranges::lower_bound(list, factor, {}, &Power::factor);
  return found != list.end() && found->factor == factor ? found->exponent : Rational();
}

bool Unit::isValid() const {
  return std::ranges::all_of(list, [](const Power& power) { return power.exponent.isValid(); });
}

Unit Unit::dimension() const {
  Unit result = *this;
  std::erase_if(result.list, [](const Power& power) { return power.factor.isSize(); });
  return result;
}

Number Unit::size() const {
  Number result = 1;
  for (const auto& [factor, exponent] : list) {
    if (!factor.isSize()) continue;
    const Number base = factor.kind == Factor::Kind::Pi     ? Number::pi()
                        : factor.kind == Factor::Kind::Sign ? Number(-1)
                                                            : Number::fromInteger(factor.id);
    result = result * units::pow(base, exponent);
  }
  return result;
}

bool Unit::isReading() const {
  return list.size() == 1 && isReadingFactor(list[0].factor) && list[0].exponent == 1;
}

bool Unit::isPoint() const {
  return isReading() || (list.size() == 1 && list[0].factor.isScale() && list[0].exponent == 1);
}

std::optional<std::array<Rational, 7>> Unit::siExponents() const {
  std::array<Rational, 7> exponents;
  const Unit plain = differenceOf(*this);
  for (const auto& [factor, exponent] : plain.list) {
    if (factor.kind == Factor::Kind::Declared) return std::nullopt;
    if (factor.kind == Factor::Kind::Base && factor.id < exponents.size()) exponents[factor.id] = exponent;
  }
  return exponents;
}

Unit Unit::pow(Rational exponent) const {
  Unit result = *this;
  for (Power& power : result.list) power.exponent = power.exponent * exponent;
  std::erase_if(result.list, [](const Power& power) { return power.exponent.isZero(); });
  return result;
}

Unit operator*(const Unit& a, const Unit& b) {
  Unit product;
  product.list.reserve(a.list.size() + b.list.size());
  auto right = b.list.begin();
  for (Power power : a.list) {
    while (right != b.list.end() && right->factor < power.factor) product.list.push_back(*right++);
    if (right != b.list.end() && right->factor == power.factor)
      power.exponent = power.exponent + (right++)->exponent;
    if (!power.exponent.isZero()) product.list.push_back(power);
  }
  product.list.insert(product.list.end(), right, b.list.end());
  return product;
}

std::size_t Unit::hash() const {
  std::uint64_t hash = 0;
  const auto mix = [&](std::uint64_t part) { hash = (hash ^ (hash >> 29) ^ part) * 0x9e3779b97f4a7c15; };
  for (const auto& [factor, exponent] : list) {
    mix(factor.id * 4 + static_cast<std::uint64_t>(factor.kind));
    mix(exponent.numerator());
    mix(exponent.denominator());
  }
  return hash;
}

Unit differenceOf(const Unit& unit) {
  Unit result = unit;
  for (const auto& [factor, exponent] : unit.powers()) {
    if (!isReadingFactor(factor) && !factor.isScale()) continue;
    Unit step = factor.isScale() ? stepOf(factor) : Unit::base(Base::Kelvin);
    if (factor == factorOf(Base::FahrenheitReading)) step = step * Unit::decimal(5) / Unit::decimal(9);
    result = result * (step / Unit(factor)).pow(exponent);
  }
  return result;
}

} // namespace ufort::units
