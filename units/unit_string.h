// Unit strings, such as "kg m s-2", "J/(kg K)" and "201.168 m": what they mean, or what is wrong with them.
#pragma once

#include "units/spelling.h"
#include "units/unit.h"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <variant>

namespace ufort::units {

/// A mistake in a piece of text.
struct TextError {
  std::string message;   // whole, with any suggestion: "unknown unit 'hpa'; did you mean 'hPa'?"
  std::size_t begin = 0; // the bytes at fault; none if something is missing there
  std::size_t end = 0;
  std::string replacement; // for those bytes, if one is likely to be what was meant
};

/// A value, or the mistake that prevented it.
template <class T> class [[nodiscard]] Result {
public:
  Result(T value) : state(std::move(value)) {}
  Result(TextError error) : state(std::move(error)) {}

  explicit operator bool() const { return state.index() == 0; }
  T& operator*() { return *std::get_if<0>(&state); }
  const T& operator*() const { return *std::get_if<0>(&state); }
  T* operator->() { return &**this; }
  const T* operator->() const { return &**this; }
  const TextError& error() const { return *std::get_if<1>(&state); }

private:
  std::variant<T, TextError> state;
};

struct CatalogueUnit {
  Unit unit;
  Spelling spelling;

  /// Whether the string has a number other than 1, as "201.168 m" does. A name for one prints as itself.
  bool hasNumber() const;
  /// Whether the string is `delta_degC` or `delta_degF`: known to be a difference, which K is not.
  bool isDifference() const;
};

/// Reads a UTF-8 string of catalogue names. degC and degF are readings alone, and differences in a compound.
Result<CatalogueUnit> parseUnit(std::string_view text);

} // namespace ufort::units
