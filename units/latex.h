// Quantities in LaTeX: `9.8\,\mathrm{m/s^{2}}`, and siunitx's `\qty{9.8}{\metre\per\second\squared}`.
#pragma once

#include "units/result.h"
#include "units/text.h"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace ufort::units {

/// A unit name for use inside `\mathrm`: `\mu m` for `µm`, `\%` for `%`.
std::string nameToLatex(std::string_view name);

/// `1.5\times10^{-10}` for `1.5e-10`.
std::string numberToLatex(std::string_view number);

/// Turns a unit in LaTeX into plain unit text, to be read with `slashTakesRest`.
Result<std::string> unitFromLatex(std::string_view latex);

/// Skips blanks and `\,`, `\;`, `~` and their kin.
void skipLatexSpace(Cursor& cursor);

/// The text between the braces at the cursor, if there are any and they balance.
std::optional<std::string_view> takeLatexGroup(Cursor& cursor);

/// Takes the number at the cursor, if there is one, and returns it as `1.5e-3`, `Inf` or `NaN`.
std::string takeLatexNumber(Cursor& cursor);

/// Takes the unit at the cursor, if there is one: `\mathrm{m}\,\mathrm{s}^{-1}`, `\si{\metre}`, `^\circ`.
std::string_view takeLatexUnit(Cursor& cursor);

struct LatexParts {
  std::string number;    // empty if there is none; a complex one is `(1.0,2.0)`
  std::string_view unit; // still in LaTeX; empty if there is none
};

/// Takes a number, a unit, or both, in either style. The cursor stays where it is if there is neither.
LatexParts takeLatexQuantity(Cursor& cursor);

} // namespace ufort::units
