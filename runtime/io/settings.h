// The properties and modes that specifiers with keyword values choose, such as ACCESS='DIRECT'.
// Enumerators follow the order of the keywords in specifiers.h. `Unset` behaves as the default.
#pragma once

#include "runtime/abi/io.h"

#include <cstddef>
#include <cstdint>

namespace ufort::runtime {

enum class Access : uint8_t { Unset, Sequential, Direct, Stream, Append };
enum class Action : uint8_t { Unset, ReadWrite, Read, Write };
enum class Advance : uint8_t { Unset, Yes, No };
enum class Asynchronous : uint8_t { Unset, No, Yes };
enum class Blank : uint8_t { Unset, Null, Zero };
enum class Convert : uint8_t { Unset, LittleEndian, BigEndian, Native, Swap };
enum class DecimalMode : uint8_t { Unset, Point, Comma };
enum class Delim : uint8_t { Unset, None, Apostrophe, Quote };
enum class Encoding : uint8_t { Unset, Default, Utf8 };
enum class Form : uint8_t { Unset, Formatted, Unformatted };
enum class Pad : uint8_t { Unset, Yes, No };
enum class Position : uint8_t { Unset, AsIs, Rewind, Append };
enum class Round : uint8_t { Unset, ProcessorDefined, Nearest, Compatible, Up, Down, Zero };
enum class Sign : uint8_t { Unset, ProcessorDefined, Suppress, Plus };
enum class Status : uint8_t { Unset, Unknown, Old, New, Scratch, Replace, Keep, Delete };
enum class UnitsMode : uint8_t { Unset, No, Yes, Latex, Header };

inline constexpr size_t settingCount = static_cast<size_t>(Specifier::Units) + 1;

struct Settings {
  Access access{};
  Action action{};
  Advance advance{};
  Asynchronous asynchronous{};
  Blank blank{};
  Convert convert{};
  DecimalMode decimal{};
  Delim delim{};
  Encoding encoding{};
  Form form{};
  Pad pad{};
  Position position{};
  Round round{};
  Sign sign{};
  Status status{};
  UnitsMode units{};

  uint8_t& operator[](Specifier specifier) { return bytes()[static_cast<size_t>(specifier)]; }

  // Takes from `defaults` whatever is unset here.
  void inherit(Settings defaults) {
    Settings own = *this;
    for (size_t index = 0; index < settingCount; ++index)
      own.bytes()[index] |= own.bytes()[index] == 0 ? defaults.bytes()[index] : 0;
    *this = own;
  }

  char decimalSymbol() const { return decimal == DecimalMode::Comma ? ',' : '.'; }
  char separator() const { return decimal == DecimalMode::Comma ? ';' : ','; }
  bool hasUnits() const { return units > UnitsMode::No; }

private:
  uint8_t* bytes() { return reinterpret_cast<uint8_t*>(this); }
};
static_assert(sizeof(Settings) == settingCount);

} // namespace ufort::runtime
