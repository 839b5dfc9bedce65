// Parses a format into a flat list of edits. The compiler uses this too, to check constant formats.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace ufort::runtime {

enum class EditKind : uint8_t {
  // Data edit descriptors.
  I,
  B,
  O,
  Z,
  F,
  E,
  EN,
  ES,
  EX,
  D,
  G,
  L,
  A,
  // Its string is given as a Literal's is. `digits` is the place in the text of its list's '(', or `absent`.
  DT,
  // `width` characters of the format's text at `offset`, in which the quote `value` is doubled.
  Literal,
  // These act on `value`. A mode's value is the place of its keyword, as in `Settings`.
  TabTo,
  TabLeft,
  TabRight,
  Scale,
  BlankMode,
  DecimalMode,
  RoundMode,
  SignMode,
  Slash,
  Colon,
  Dollar,
  GroupStart,
  GroupEnd, // `value` is the index of the group's start
  End,      // `value` is the index to revert to, or `absent` if there is no data edit from there on
};

inline constexpr int32_t absent = -1;
inline constexpr int32_t unlimitedRepeat = -1;
inline constexpr int maximumFormatDepth = 64;
inline constexpr int32_t maximumFormatNumber = 100'000'000;

struct Edit {
  EditKind kind;
  int32_t repeat = 1;
  int32_t width = absent;
  int32_t digits = absent; // d, or m
  int32_t exponentDigits = absent;
  int32_t unitWidth = absent; // 0 for a bare U
  int32_t value = 0;
  uint32_t offset = 0; // in the format's text

  bool isData() const { return kind <= EditKind::DT; }
  bool isMode() const { return kind >= EditKind::Scale && kind <= EditKind::SignMode; }
};

struct ParsedFormat {
  std::span<Edit> edits;
  size_t length = 0; // of the text, up to the closing parenthesis or the mistake
  const char* error = nullptr;
};

// The number of edits for which `parseFormat` needs room.
inline size_t maximumEdits(std::string_view text) { return text.size() + 1; }

// Ignores whatever follows the closing parenthesis.
ParsedFormat parseFormat(std::string_view text, Edit* storage);

const char* descriptorName(EditKind dataEdit);

} // namespace ufort::runtime
