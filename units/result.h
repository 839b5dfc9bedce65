// How the readers of unit text report a mistake.
#pragma once

#include <cstddef>
#include <string>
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

} // namespace ufort::units
