// What formatted, list-directed and namelist I/O need to know about units.
//
// An item's unit is a table that the compiler built (see units/io_table.h). Output needs only the inline
// functions here. Input goes through `UnitReader`, a table of functions, so that a program that reads
// no units does not link the catalogue: only `ufort_unit_reader` refers to it.
#pragma once

#include <cstddef>
#include <string_view>

namespace ufort::runtime {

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

  /// Converts straight from the decimal digits, so `1.1 km` is exactly 1100 m. `number` is a sign, digits
  /// with an optional point, and an optional exponent (`e5`, `D-3`, `+5`); or an infinity or a NaN.
  /// `kind` is the size of the variable in bytes.
  bool (*storeReal)(InputConversion* conversion, std::string_view number, void* variable, int kind);
  /// For the imaginary part of a complex item, which takes no offset.
  bool (*storeImaginary)(InputConversion* conversion, std::string_view number, void* variable, int kind);
  /// `number` may be real, as in `1.5 m`; the result must be whole and fit.
  bool (*storeInteger)(InputConversion* conversion, std::string_view number, void* variable, int kind);

  /// Reads `9.8\,\mathrm{m/s^{2}}`, `\qty{9.8}{\m\per\s}`, a bare number and the like from the start of
  /// `rest`.
  LatexQuantity (*scanLatex)(std::string_view rest);

  /// For IOMSG: names the text found and the unit wanted.
  std::string_view (*message)();
};

} // namespace ufort::runtime

/// Generated code passes this to the I/O statement that reads an item with a unit.
extern "C" const ufort::runtime::UnitReader ufort_unit_reader;
