// What formatted, list-directed and namelist I/O need to know about units.
//
// An item's unit is a table that the compiler built (see units/io_table.h). Output needs only the inline
// functions here. Input goes through `UnitReader`, a table of functions, so that a program that reads
// no units does not link the catalogue: only `ufort_unit_reader` refers to it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace ufort::runtime {

struct Item;
struct Number;
enum class Round : uint8_t;

/// The bytes of an item's table. A unitless item has none.
using UnitTable = const char*;

/// `m/s^2`.
inline std::string_view unitText(UnitTable table) { return table; }

/// `\mathrm{m/s^{2}}`, which follows the number and `\,`.
inline std::string_view unitLatex(UnitTable table) { return table + unitText(table).size() + 1; }

/// How numbers in one unit become values of one item. Valid until the next `UnitReader::find`.
struct InputConversion;

/// A quantity in LaTeX. The views are valid until the next `UnitReader::scanLatex`.
struct LatexQuantity {
  std::size_t length;      // of the quantity in the record; 0 if none starts there
  std::string_view number; // as Fortran writes it: `1.5e-3` for `1.5\times10^{-3}`, or `(1.0,2.0)`
  std::string_view unit;   // for `find`; empty if there is none
};

/// A function that fails leaves the variable alone, and `message` then says why.
struct UnitReader {
  /// Interprets the unit text found in the data, in UTF-8 or Latin-1, with or without its quotes or
  /// brackets. Null if it is empty, unknown or unrelated. Recent answers are cached.
  InputConversion* (*find)(UnitTable table, std::string_view text);
  /// The same, if the answer is cached. Otherwise null, which is not a failure.
  InputConversion* (*recall)(UnitTable table, std::string_view text);

  /// `item` is real, or integer, and then the result must be whole. An imaginary part takes no offset.
  bool (*store)(InputConversion* conversion, const Number& number, const Item& item, bool isImaginary,
                Round mode);

  /// Reads `9.8\,\mathrm{m/s^{2}}`, `\qty{9.8}{\m\per\s}`, a bare number and the like from the start of
  /// `rest`.
  LatexQuantity (*scanLatex)(std::string_view rest);

  /// For IOMSG: names the text found and the unit wanted.
  std::string_view (*message)();
};

} // namespace ufort::runtime

/// Generated code passes this to the I/O statement that reads an item with a unit.
extern "C" const ufort::runtime::UnitReader ufort_unit_reader;
