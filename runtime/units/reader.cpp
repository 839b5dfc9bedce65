// Converts the values of unit input. The work for a unit text is done once, and the work for a value is
// one wide multiplication of its decimal digits, rounded once.
#include "runtime/units/interpret.h"
#include "runtime/units/table.h"
#include "units/decimal.h"
#include "units/latex.h"

#include <array>
#include <cmath>
#include <cstring>
#include <limits>
#include <memory>
#include <string>

namespace ufort::runtime {

using units::Number;

struct InputConversion {
  UnitTable table;
  std::string text;
  units::Conversion formula;
  bool hasOffset = formula.hasOffset();
  std::int64_t wholeScale = 0; // if the formula is a multiplication by a whole number

  // The scale times the powers of ten that recent values had.
  struct ScaledPower {
    std::int64_t exponent = std::numeric_limits<std::int64_t>::min();
    Number value;
  };
  std::array<ScaledPower, 64> powers;

  const Number& scaleFor(std::int64_t exponent) {
    ScaledPower& slot = powers[static_cast<std::size_t>(exponent) % powers.size()];
    if (slot.exponent != exponent)
      slot = {exponent, formula.scale * pow(Number(10), units::Rational(exponent))};
    return slot.value;
  }
};

namespace {

struct State {
  // Open addressing; emptied when half full.
  std::array<std::unique_ptr<InputConversion>, 256> cache;
  std::size_t cached = 0;
  std::string message;
  std::string latexNumber;
  std::string latexUnit;
};

// Never destroyed, so that a program needs no constructor or destructor for it.
State& state() {
  static State* instance = nullptr;
  if (!instance) instance = new State;
  return *instance;
}

std::unique_ptr<InputConversion>& slotFor(UnitTable table, std::string_view text) {
  auto& cache = state().cache;
  auto hash = reinterpret_cast<std::size_t>(table);
  for (const char c : text) hash = hash * 31 + static_cast<unsigned char>(c);
  for (;; ++hash) {
    std::unique_ptr<InputConversion>& slot = cache[hash % cache.size()];
    if (!slot || (slot->table == table && slot->text == text)) return slot;
  }
}

bool fits(units::Int128 value, int bytes) {
  const units::Int128 limit = units::Int128{1} << (8 * bytes - 1);
  return value >= -limit && value < limit;
}

[[gnu::noinline]] InputConversion* learn(UnitTable table, std::string_view text) {
  const units::Result<units::Conversion> formula = interpretUnit(table, text);
  if (!formula) {
    state().message = formula.error().message;
    return nullptr;
  }
  if (++state().cached > state().cache.size() / 2) {
    state().cache = {};
    state().cached = 1;
  }
  std::unique_ptr<InputConversion>& slot = slotFor(table, text);
  slot.reset(new InputConversion{table, std::string(text), *formula});
  if (const auto whole = formula->scale.toInteger();
      whole && fits(*whole, 8) && formula->scale.isWhole() && !slot->hasOffset)
    slot->wholeScale = static_cast<std::int64_t>(*whole);
  return slot.get();
}

InputConversion* find(UnitTable table, std::string_view text) {
  InputConversion* const known = slotFor(table, text).get();
  return known ? known : learn(table, text);
}

[[gnu::cold]] bool refuse(const InputConversion& conversion, std::string_view number,
                          const std::string& reason) {
  state().message = "cannot convert " +
                    units::quote(units::toUtf8(std::string(number) + ' ' + conversion.text)) + " to " +
                    units::quote(unitText(conversion.table)) + ": " + reason;
  return false;
}

template <class T> bool store(T value, void* variable) {
  std::memcpy(variable, &value, sizeof value);
  return true;
}

units::Decimal scan(std::string_view number) {
  units::Decimal decimal = units::scanDecimal(number, units::ExponentStyle::Fortran);
  if (decimal.length != number.size()) decimal.length = 0;
  return decimal;
}

Number scaledValue(InputConversion& conversion, const units::Decimal& decimal, std::string_view number) {
  if (decimal.truncated) return Number::parse(number) * conversion.formula.scale;
  const units::Int128 digits = decimal.digits;
  return Number::fromInteger(decimal.negative ? -digits : digits) * conversion.scaleFor(decimal.exponent);
}

template <class Real>
bool storeSpecial(const InputConversion& conversion, std::string_view number, void* variable) {
  units::Cursor cursor{number};
  const bool negative = !cursor.take("+") && cursor.takeMinus();
  const std::string name = units::lowerCase(cursor.rest());
  if (name == "nan" || name.starts_with("nan("))
    return store(std::numeric_limits<Real>::quiet_NaN(), variable);
  if (name != "inf" && name != "infinity") return refuse(conversion, number, "the value is not a number");
  const Real infinity = std::numeric_limits<Real>::infinity();
  return store(negative != conversion.formula.scale.isNegative() ? -infinity : infinity, variable);
}

template <class Real> Real roundedProduct(const Number& x, std::uint64_t n) {
  if constexpr (sizeof(Real) == sizeof(float))
    return x.timesToFloat(n);
  else
    return x.timesToDouble(n);
}

template <class Real>
bool storeAs(InputConversion& conversion, std::string_view number, void* variable, bool withOffset) {
  const units::Decimal decimal = scan(number);
  if (decimal.length == 0) return storeSpecial<Real>(conversion, number, variable);
  Real value;
  if (withOffset || decimal.truncated) {
    const Number scaled = scaledValue(conversion, decimal, number);
    value = roundedProduct<Real>(withOffset ? scaled + conversion.formula.offset : scaled, 1);
  } else {
    value = roundedProduct<Real>(conversion.scaleFor(decimal.exponent), decimal.digits);
    if (decimal.negative) value = -value;
  }
  if (!std::isfinite(value)) return refuse(conversion, number, "the result is too large for the variable");
  return store(value, variable);
}

template <bool isImaginary>
bool storeReal(InputConversion* conversion, std::string_view number, void* variable, int kind) {
  const bool withOffset = !isImaginary && conversion->hasOffset;
  return kind == sizeof(float) ? storeAs<float>(*conversion, number, variable, withOffset)
                               : storeAs<double>(*conversion, number, variable, withOffset);
}

bool storeInteger(InputConversion* conversion, std::string_view number, void* variable, int kind) {
  const units::Decimal decimal = scan(number);
  if (decimal.length == 0) return refuse(*conversion, number, "the value is not a finite number");
  std::optional<units::Int128> whole;
  if (conversion->wholeScale != 0 && decimal.exponent == 0 && !decimal.truncated) {
    whole = units::Int128{decimal.digits} * conversion->wholeScale * (decimal.negative ? -1 : 1);
  } else {
    const Number value = scaledValue(*conversion, decimal, number) + conversion->formula.offset;
    whole = value.toInteger();
    if (whole && Number::fromInteger(*whole) != value)
      return refuse(*conversion, number, value.text() + " is not a whole number");
  }
  if (!whole || !fits(*whole, kind))
    return refuse(*conversion, number, "the result is too large for the variable");
  switch (kind) {
  case 1: return store(static_cast<std::int8_t>(*whole), variable);
  case 2: return store(static_cast<std::int16_t>(*whole), variable);
  case 4: return store(static_cast<std::int32_t>(*whole), variable);
  default: return store(static_cast<std::int64_t>(*whole), variable);
  }
}

LatexQuantity scanLatex(std::string_view rest) {
  units::Cursor cursor{rest};
  units::LatexParts parts = units::takeLatexQuantity(cursor);
  if (parts.number.empty()) return {};
  state().latexNumber = std::move(parts.number);
  // A command marks the text as LaTeX for `find`, which the `m/s` of `\qty{3}{m/s}` would not.
  const bool isMarked = parts.unit.empty() || parts.unit.find('\\') != parts.unit.npos;
  if (!isMarked) state().latexUnit.assign("\\unit{").append(parts.unit).push_back('}');
  return {cursor.position, state().latexNumber, isMarked ? parts.unit : state().latexUnit};
}

std::string_view message() { return state().message; }

} // namespace
} // namespace ufort::runtime

extern "C" constinit const ufort::runtime::UnitReader ufort_unit_reader = {
    ufort::runtime::find,         ufort::runtime::storeReal<false>, ufort::runtime::storeReal<true>,
    ufort::runtime::storeInteger, ufort::runtime::scanLatex,        ufort::runtime::message};
