// The grammar of unit text, apart from what the names mean.
//
//     product  = power { (blank | "*" | "." | "·" | "-") power } { ("/" | "per") power }
//     power    = (name [("since" | "@") date] | number | "(" product ")" | "[" product "]") [exponent]
//     exponent = ("^" | "**") (decimal | "(" decimal ["/" decimal] ")") | ["-"] digits | superscripts
//
// A number comes before any name in its product.
#pragma once

#include "units/rational.h"
#include "units/result.h"
#include "units/text.h"

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>
#include <vector>

namespace ufort::units {

inline constexpr std::size_t maxUnitLength = 4096;
inline constexpr int maxUnitNesting = 32;
/// The largest numerator or denominator of an exponent, and the largest power of ten in a number.
inline constexpr int maxWrittenExponent = 10000;

/// A name or a number, with the power that it has in the whole unit.
struct WrittenTerm {
  std::string_view name;
  Rational exponent = 1;
  std::size_t begin = 0;
  bool isDivisor = false; // whether it follows a slash
  /// If it is a time since an epoch, the name is all of `days since 2000-01-01`, and starts with the step.
  std::optional<std::int64_t> epoch = std::nullopt;
  std::size_t stepLength = 0;

  bool isNumber() const { return isDigit(name.front()) || name.front() == '.'; }
};

using WrittenUnit = std::vector<WrittenTerm>;

struct SyntaxOptions {
  /// LaTeX's rule: `J/kg K` is `J/(kg K)`. Otherwise it is an error.
  bool slashTakesRest = false;
  /// Accepts the names that end in digits or have them inside, so that `co2` is not `co^2`. The catalogue's
  /// own, such as `cmH2O`, need no mention.
  std::function<bool(std::string_view)> isDeclared;
  /// For a unit inside an expression: accepts the names that are not units, such as `sqrt`.
  std::function<bool(std::string_view)> isReserved;
};

/// Reads all of `text`.
Result<WrittenUnit> readUnitSyntax(std::string_view text, const SyntaxOptions& options = {});

/// Reads the unit at the cursor, for as long as names follow: the `m/s` of `m/s * 2 h`.
Result<WrittenUnit> readLeadingUnit(Cursor& cursor, const SyntaxOptions& options);

/// Whether the next thing, after any blanks and opening parentheses, is a name that is not reserved.
bool startsUnit(Cursor cursor, const SyntaxOptions& options);

} // namespace ufort::units
