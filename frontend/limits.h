// The limits on source text, all well above real use. Past one, the statement or file is refused at once.
#pragma once

namespace ufort::limits {

/// Parentheses and brackets within one statement.
constexpr unsigned parenthesisNesting = 256;
/// Constructs, procedures and interfaces within each other.
constexpr unsigned constructNesting = 1000;
/// Operators and selectors in one chain. Later phases recurse this deep.
constexpr unsigned expressionDepth = 50000;
constexpr unsigned includeDepth = 64;
/// INCLUDE lines in one compilation; bounds files that each include the next twice.
constexpr unsigned includeCount = 100000;
constexpr unsigned nameLength = 255;

} // namespace ufort::limits
